package org.cierzo.core.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The EPSG register, in the tables that releng/epsg/register.py writes. A row is parsed only when it is asked for. */
final class Epsg {
    /**
     * A geographic or projected system.
     *
     * @param conversion the code of its projection, which systems on several datums may share
     * @param definition its PROJ terms without the datum; empty if there are none
     * @param names its own first
     */
    record Entry(int code, int datum, String conversion, String definition, List<String> names) {
        boolean isCalled(String name) {
            String wanted = plain(name);
            return names.stream().anyMatch(own -> plain(own).equals(wanted));
        }
    }

    private static final String SYSTEMS = table("systems.tsv");
    private static final String DATUMS = table("datums.tsv");
    private static final String HEIGHTS = table("heights.tsv");

    private Epsg() {}

    /** Of a compound system, its horizontal part. */
    static Optional<Entry> system(int code) {
        return row(SYSTEMS, Integer.toString(code))
                .or(() -> row(HEIGHTS, Integer.toString(code)).flatMap(cells -> row(SYSTEMS, cells[1])))
                .map(Epsg::entry);
    }

    /** Those in use come first. */
    static Stream<Entry> systems() {
        return rows(SYSTEMS).map(Epsg::entry);
    }

    static List<Entry> systemsOn(Datum datum) {
        String cell = "\t" + datum.code() + "\t";
        return SYSTEMS.lines()
                .filter(line -> line.startsWith(cell, line.indexOf('\t')))
                .map(line -> entry(line.split("\t", -1)))
                .toList();
    }

    static Optional<Datum> datum(int code) {
        return row(DATUMS, Integer.toString(code)).map(Epsg::datum);
    }

    /** By the name that EPSG or ESRI gives to it or to its geographic system. The ellipsoid settles a tie. */
    static Optional<Datum> datum(String name, Ellipsoid ellipsoid) {
        String wanted = plain(name);
        return rows(DATUMS)
                .filter(cells ->
                        names(cells[5]).stream().anyMatch(own -> plain(own).equals(wanted)))
                .map(Epsg::datum)
                .min(Comparator.comparing(datum -> !datum.ellipsoid().isLike(ellipsoid)));
    }

    static Optional<Ellipsoid> ellipsoid(int code) {
        return rows(DATUMS)
                .filter(cells -> cells[1].equals(Integer.toString(code)))
                .findFirst()
                .map(cells -> datum(cells).ellipsoid());
    }

    /** Of a vertical or compound system: the metres upwards in one of its units. */
    static Optional<Double> heightUnitM(int code) {
        return row(HEIGHTS, Integer.toString(code)).map(cells -> Double.valueOf(cells[2]));
    }

    /** D_North_American_1983 and North American Datum 1983 come out alike. */
    static String plain(String name) {
        StringBuilder letters = new StringBuilder();
        for (int i = name.startsWith("D_") ? 2 : name.startsWith("GCS_") ? 4 : 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (Character.isLetterOrDigit(letter) || letter == '+') {
                letters.append(Character.toLowerCase(letter));
            }
        }
        return letters.toString().replace("datum", "").replace("ensemble", "");
    }

    private static Entry entry(String[] cells) {
        return new Entry(Integer.parseInt(cells[0]), Integer.parseInt(cells[1]), cells[2], cells[3], names(cells[4]));
    }

    private static Datum datum(String[] cells) {
        Ellipsoid earth = new Ellipsoid(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
        Stream<String> codes = Stream.of(cells[6].split(" ")).filter(cell -> !cell.isEmpty());
        List<DatumShift> shifts = codes.map(DatumShift::listed).toList();
        return new Datum(
                Integer.parseInt(cells[0]), names(cells[5]).get(0), earth, Double.parseDouble(cells[4]), shifts);
    }

    private static List<String> names(String cell) {
        return List.of(cell.split("\\|"));
    }

    private static Optional<String[]> row(String table, String code) {
        int start = table.indexOf("\n" + code + "\t") + 1;
        return start == 0
                ? Optional.empty()
                : Optional.of(table.substring(start, table.indexOf('\n', start)).split("\t", -1));
    }

    private static Stream<String[]> rows(String table) {
        return table.lines().filter(line -> !line.startsWith("#")).map(line -> line.split("\t", -1));
    }

    private static String table(String name) {
        try (InputStream bytes = Epsg.class.getResourceAsStream(name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
