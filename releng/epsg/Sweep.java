import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.core.crs.Crs;

/** Cierzo's side of sweep.py. Each line has a system and its places; the answer has its code, its text and degrees. */
public final class Sweep {
    private Sweep() {}

    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .parallel()
                .map(line -> answer(line.split("\t")))
                .forEachOrdered(System.out::println);
    }

    private static String answer(String[] cells) {
        try {
            Crs system = Crs.of(cells[0]);
            StringBuilder answer = new StringBuilder(system.code().orElse("") + "\t" + system.wkt());
            for (int i = 1; i < cells.length; i += 2) {
                Position degrees =
                        system.toDegrees(new Position(Double.parseDouble(cells[i]), Double.parseDouble(cells[i + 1])));
                answer.append("\t" + degrees.x() + "\t" + degrees.y() + "\t"
                        + system.datumDoubt(degrees).orElse(""));
            }
            return answer.toString();
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
