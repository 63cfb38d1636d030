package org.cierzo.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Role;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.internal.csv.CsvImporter;
import org.cierzo.io.internal.table.Numerals;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.table.TableNotes;
import org.cierzo.io.internal.table.TableReader;
import org.cierzo.io.internal.table.TableText;
import org.cierzo.model.Conductor;
import org.cierzo.model.Curve;
import org.cierzo.model.Park;
import org.cierzo.model.Transformer;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.cierzo.model.Wind;

/** Reads cells that were copied from a spreadsheet, by the rules for CSV files. */
public final class PastedTables {
    /** Stands for the file in messages. */
    private static final Path NAME = Path.of("The pasted table");

    private record Source(Path file, Optional<Role> role, Consumer<String> notes) implements ImportSource {
        @Override
        public void note(String message) {
            notes.accept(Text.capitalised(message));
        }

        @Override
        public void fact(String key, Object value) {
            // Nobody inspects a pasted table.
        }

        @Override
        public void alsoRead(Path other) {
            throw new IllegalStateException("a pasted table names no file");
        }

        @Override
        public void guessedTurbines() {
            throw new IllegalStateException("the role of a pasted table is given");
        }
    }

    private PastedTables() {}

    /** Without a header, the columns are direction, frequency, A and k. */
    public static Wind rose(String text, Consumer<String> notes) {
        Wind rose = read(text, "direction frequency A k", Role.WIND, Map.of(), notes)
                .getWind();
        List<Problem> problems = WindChecks.problems(Snapshots.of(rose).orElseThrow(() -> lacks("a wind rose")));
        ParkValidator.refuse(problems.stream().filter(Problem::isError));
        return rose;
    }

    /** Without a header, the columns are speed, power and thrust coefficient. The rotor settles the power's unit. */
    public static Curve curve(String text, double rotorDiameterM, Consumer<String> notes) {
        String sizeM = Text.plain(rotorDiameterM);
        Map<String, String> sizes = Map.of(ImportKeys.DIAMETER, sizeM, ImportKeys.HUB_HEIGHT, sizeM);
        Park park = read(text, "speed power ct", Role.TURBINE_TYPE, sizes, notes);
        return park.getTurbineTypes().stream()
                .map(TurbineType::getCurve)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> lacks("a turbine curve"));
    }

    /** Without a header, the columns are x and y. */
    public static List<Turbine> turbines(String text, Consumer<String> notes) {
        return some(read(text, "x y", Role.TURBINES, Map.of(), notes).getTurbines(), "a layout");
    }

    /** Without a header, the columns are section, ampacity, R, X and price per metre. Rows without a level serve for either. */
    public static List<Conductor> conductors(String text, boolean mv, Consumer<String> notes) {
        String titles = "section_mm2 ampacity_a resistance_ohm_per_km reactance_ohm_per_km price_per_m";
        Park park = read(text, titles, Role.CATALOGUE, Map.of(), notes);
        return some(
                mv || park.getHvConductors().isEmpty() ? park.getMvConductors() : park.getHvConductors(),
                "a catalogue of conductors");
    }

    /** Without a header, the columns are rating in kVA, load loss, no-load loss and price. */
    public static List<Transformer> transformers(String text, Consumer<String> notes) {
        return some(
                read(text, "rating_kva load_loss_kw no_load_loss_kw price", Role.CATALOGUE, Map.of(), notes)
                        .getTransformers(),
                "a catalogue of transformers");
    }

    /** Reads one cell or one typed number, with either decimal mark. */
    public static double number(String text) {
        return Numerals.typed(text.strip());
    }

    private static Park read(String text, String titles, Role role, Map<String, String> sizes, Consumer<String> notes) {
        Source source = new Source(NAME, Optional.of(role), notes);
        Table table = new TableReader(
                        TableText.of(NAME, NAME.toString(), text), Optional.empty(), TableNotes.of(source))
                .read(List.of(titles.split(" ")));
        return new CsvImporter(new Settings(sizes)).interpret(table, source);
    }

    private static <T> List<T> some(List<T> items, String what) {
        if (items.isEmpty()) {
            throw lacks(what);
        }
        return List.copyOf(items);
    }

    private static InputException lacks(String what) {
        return new InputException(NAME, "its columns are not those of " + what);
    }
}
