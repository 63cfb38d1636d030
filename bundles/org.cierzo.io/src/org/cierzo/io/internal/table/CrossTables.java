package org.cierzo.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;

/** A frequency table is often written with its speeds down one side and its directions along the other. */
public final class CrossTables {
    private static final int MOST_ROWS = 400;
    private static final int LEAST_SECTORS = 4;
    private static final Pattern RANGE =
            Pattern.compile("(\\d+(?:[.,]\\d+)?) ?(?:-|–|to|\\.\\.) ?(\\d+(?:[.,]\\d+)?)(?: ?m/s)?");
    private static final Pattern COMPASS = Pattern.compile("[NSEW]{1,3}");

    private CrossTables() {}

    /** Such a table with a row for each pair; any other text as it is. */
    public static TableText unfolded(TableText text, ImportSource source) {
        for (char delimiter : new char[] {'\t', ';', ',', ' '}) {
            List<Row> rows = Records.head(text.head(), delimiter, MOST_ROWS);
            for (int top = 0; top < Math.min(rows.size() - 2, 20) && rows.size() < MOST_ROWS; top++) {
                Row header = rows.get(top);
                List<Row> body = rows.subList(top + 1, rows.size());
                List<String> along = header.cells().stream().skip(1).toList();
                List<String> down = body.stream().map(row -> row.cell(0)).toList();
                boolean directionsAlong = areDirections(along) && areSpeeds(down);
                if (!Cells.isValue(header.cell(0)) && (directionsAlong || areSpeeds(along) && areDirections(down))) {
                    return unfolded(text, header, body, directionsAlong, source);
                }
            }
        }
        return text;
    }

    private static TableText unfolded(
            TableText text, Row header, List<Row> body, boolean directionsAlong, ImportSource source) {
        String unit = Stream.of(header.cell(0).split("[^\\p{L}/]+|/(?![sh]\\b)"))
                .filter(word -> Units.SPEED.containsKey(Header.squash(word)))
                .findFirst()
                .orElse("m/s");
        StringBuilder pairs = new StringBuilder("direction\tspeed (" + unit + ")\tweight\n");
        for (Row row : body) {
            for (int i = 1; i < Math.max(row.cells().size(), header.cells().size()); i++) {
                String cell = Cells.isMissing(row.cell(i)) ? "0" : row.cell(i);
                if (!Numerals.isNumber(cell) || i >= header.cells().size()) {
                    throw new InputException(
                            text.file(), row.line(), "'" + cell + "' is no frequency under one of the titles");
                }
                String direction = directionsAlong ? header.cell(i) : row.cell(0);
                pairs.append(direction.replace(',', '.'))
                        .append('\t')
                        .append(Text.plain(speed(directionsAlong ? row.cell(0) : header.cell(i))))
                        .append('\t')
                        .append(cell.replace(',', '.').replace("%", ""))
                        .append('\n');
            }
        }
        source.warn(
                "it is read as the shares of the year by speed and direction, each speed as the middle of its bin; shares within each sector, or upper edges, would give a wrong energy");
        return TableText.of(text.file(), text.name(), pairs.toString());
    }

    private static boolean areDirections(List<String> cells) {
        double[] degrees = cells.stream().mapToDouble(CrossTables::number).toArray();
        int count = degrees.length;
        return count >= LEAST_SECTORS
                && (cells.stream().allMatch(COMPASS.asMatchPredicate())
                        || IntStream.of(count, count - 1)
                                .anyMatch(sectors -> IntStream.range(0, count)
                                        .allMatch(i -> Math.abs(degrees[i] - degrees[0] - 360.0 * i / sectors) < 0.6)));
    }

    private static boolean areSpeeds(List<String> cells) {
        double[] speeds = cells.stream().mapToDouble(CrossTables::speed).toArray();
        return speeds.length > 1
                && speeds[speeds.length - 1] < 200
                && IntStream.range(1, speeds.length).allMatch(i -> speeds[i] > speeds[i - 1]);
    }

    private static double speed(String cell) {
        Matcher range = RANGE.matcher(cell);
        return range.matches() ? (number(range.group(1)) + number(range.group(2))) / 2 : number(cell);
    }

    private static double number(String cell) {
        return Numerals.parse(cell.replace(',', '.'), '.').orElse(Double.NaN);
    }
}
