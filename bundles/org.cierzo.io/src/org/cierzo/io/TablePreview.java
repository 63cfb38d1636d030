package org.cierzo.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.table.Header;
import org.cierzo.io.internal.table.Heading;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Sheets;
import org.cierzo.io.internal.table.TableReader;
import org.cierzo.io.internal.table.TableText;

/**
 * The start of a table, for choosing what its columns hold.
 *
 * @param titles the table's own; empty texts if it has no header
 */
public record TablePreview(List<String> titles, List<List<String>> rows) {
    /** The setting that gives the columns other titles. */
    public static final String TITLES = TableReader.TITLES;

    /** Titles that say what a column holds, and in which unit. */
    public static final List<String> CHOICES = List.of(
            ("name type x_m y_m x_km y_km x_ft y_ft longitude latitude hub_height_m hub_height_ft status part radius_m setback_m"
                            + " time date speed_ms speed_kmh speed_mph speed_knots direction_deg height_m turbulence mean_speed_ms weight frequency frequency_pct weibull_a_ms weibull_k power_w power_kw power_mw ct"
                            + " section_mm2 ampacity_a resistance_ohm_per_km reactance_ohm_per_km price_per_m price_per_km rating_kva rating_mva load_loss_kw no_load_loss_kw price")
                    .split(" "));

    private static final int ROWS = 5;

    /** Empty if the file is not one table. */
    public static Optional<TablePreview> of(Path file) {
        String name = Text.lower(file.toString());
        try {
            List<TableText> texts = name.endsWith(".xlsx")
                    ? Sheets.read(file)
                    : name.matches("(?s).*\\.(csv|tsv|txt|dat)") ? List.of(TableText.of(file, note -> {})) : List.of();
            return Lists.find(texts, any -> texts.size() == 1)
                    .flatMap(text -> Heading.of(text.head()))
                    .map(heading -> new TablePreview(
                            heading.header().cells(),
                            heading.data().stream().limit(ROWS).map(Row::cells).toList()));
        } catch (IOException | InputException e) {
            // The import itself gives the cause.
            return Optional.empty();
        }
    }

    /** What Cierzo takes a column for by its own title. */
    public Optional<String> meaning(int column) {
        return Header.of(titles.get(column))
                .map(header -> Text.id(header.column()).replace('-', ' '));
    }
}
