package org.cierzo.io.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cierzo.core.InputException;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook that imports again, with a sheet for each part of a park. */
public final class WorkbookExporter implements Exporter {
    static final String SETTINGS = "Cierzo settings";
    static final String CRS = "coordinate system";

    private static final int LONGEST_NAME = 31;
    private static final int MOST_ROWS = 1 << 20;

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        ParkSnapshot park = source.park();
        ParkTables tables = new ParkTables(park, source::note);
        Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
        for (Role role : List.of(
                Role.TURBINES, Role.WIND, Role.BOUNDARY, Role.FORBIDDEN, Role.SUBSTATIONS, Role.HV_LINE, Role.ROAD)) {
            sheets.put(Text.capitalised(Text.id(role)).replace("Hv-", "HV "), tables.of(role));
        }
        List<List<?>> settings = new ArrayList<>(List.of(List.of("setting", "value")));
        park.crs().ifPresent(code -> settings.add(List.of(CRS, code)));
        Map<String, String> stored = new TreeMap<>(park.settings());
        // Unsaid, an import would take true north.
        park.crs().ifPresent(any -> stored.putIfAbsent(Keys.NORTH, "grid"));
        stored.forEach((key, value) -> settings.add(List.of(key, value)));
        sheets.put(SETTINGS, settings);
        park.turbineTypes().forEach(type -> sheets.put(sheetName(type.name(), sheets.keySet()), tables.of(type)));
        sheets.values().removeIf(List::isEmpty);
        if (park.site().terrain().elevation().isPresent()
                || !park.infrastructure().cables().isEmpty()) {
            source.note("Grids, cables and tracks are left out");
        }
        try (Workbook book = new Workbook(out, "Cierzo", "1.0")) {
            for (Map.Entry<String, List<List<?>>> sheet : sheets.entrySet()) {
                fill(book.newWorksheet(sheet.getKey()), sheet.getValue());
            }
        }
    }

    private static String sheetName(String wanted, Set<String> taken) {
        String name = wanted.replaceAll("[\\\\/?*:\\[\\]']", "-");
        for (int copy = 1; ; copy++) {
            String ending = copy == 1 ? "" : " " + copy;
            String tried = name.substring(0, Math.min(name.length(), LONGEST_NAME - ending.length()))
                            .strip()
                    + ending;
            if (taken.stream().noneMatch(tried::equalsIgnoreCase)) {
                return tried;
            }
        }
    }

    private static void fill(Worksheet sheet, List<List<?>> rows) {
        if (rows.size() > MOST_ROWS) {
            throw new InputException(
                    "the " + Text.lower(sheet.getName()) + " has more rows than a sheet; write it as CSV");
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Object cell = rows.get(row).get(column);
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (!cell.equals("")) {
                    sheet.value(row, column, cell.toString());
                }
            }
        }
        sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
    }
}
