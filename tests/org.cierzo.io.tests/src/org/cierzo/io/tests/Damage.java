package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.cierzo.core.InputException;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;

/** Cuts and garbles a file in seeded ways. */
final class Damage {
    private static final int ROUNDS = Integer.getInteger("cierzo.damage", 30);
    private static final byte[] LETTERS = "0919-.,e\n [{<\"\0\177".getBytes(StandardCharsets.US_ASCII);

    private Damage() {}

    /** Each form must import, or be refused in one line that names a file. Any other exception fails the test. */
    static void assertClearErrors(byte[] sound, Path damaged, Path imported) throws IOException {
        SplittableRandom random = new SplittableRandom(sound.length);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 3 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int i = round % 3 * (1 + random.nextInt(4)); i > 0; i--) {
                // Most of a format's structure is at its start.
                bytes[random.nextInt(random.nextBoolean() ? Math.min(400, bytes.length) : bytes.length)] =
                        random.nextInt(3) == 0 ? (byte) random.nextInt() : LETTERS[random.nextInt(LETTERS.length)];
            }
            Files.write(damaged, bytes);
            try {
                ParkValidator.problems(
                        Snapshots.of(TestParks.imported(Map.of("import.cell", "200"), imported)), TestParks.CATALOG);
            } catch (InputException e) {
                Checks.assertContains(e.getMessage(), SafeFiles.stem(imported));
                assertFalse(e.getMessage().contains("Exception"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0, "no damage was noticed");
    }
}
