package org.cierzo.io.internal.grid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;

/** ESRI's world file beside a picture: six numbers, of which the last two are the centre of the first pixel. */
public final class WorldFiles {
    private static final int WORLD_FILE_VALUES = 6;

    private WorldFiles() {}

    public static double[] read(ImportSource source) {
        Path worldFile = worldFile(source.file());
        source.alsoRead(worldFile);
        return values(worldFile, source);
    }

    private static Path worldFile(Path picture) {
        String stem = SafeFiles.stem(picture);
        String ending = Text.lower(picture.getFileName().toString().replaceFirst(".*\\.", ""));
        String usual = ending.charAt(0) + ending.substring(ending.length() - 1) + "w";
        return Stream.of(usual, ending + "w", "wld")
                .flatMap(text -> Stream.of(text, text.toUpperCase(Locale.ROOT)))
                .map(text -> picture.resolveSibling(stem + "." + text))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        picture,
                        "nothing places it on the map; put its world file " + stem + "." + usual + " beside it"));
    }

    private static double[] values(Path worldFile, ImportSource source) {
        List<String> lines = TextFiles.read(worldFile, source::note).lines().toList();
        double[] values = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToDouble(i -> Text.parse(lines.get(i).replace(',', '.'))
                        .orElseThrow(() -> new InputException(
                                worldFile, i + 1L, "'" + lines.get(i).strip() + "' is not a number")))
                .toArray();
        if (values.length != WORLD_FILE_VALUES) {
            throw new InputException(worldFile, "a world file has six numbers, not " + values.length);
        }
        return values;
    }
}
