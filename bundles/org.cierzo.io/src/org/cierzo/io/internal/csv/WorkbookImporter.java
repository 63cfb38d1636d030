package org.cierzo.io.internal.csv;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.io.internal.geo.Footprint;
import org.cierzo.io.internal.table.Heading;
import org.cierzo.io.internal.table.Sheets;
import org.cierzo.io.internal.table.TableText;
import org.cierzo.model.Park;

/** Reads each sheet of a workbook that holds a table that Cierzo knows. */
public record WorkbookImporter(Settings settings) implements Importer {
    @Override
    public Park read(ImportSource source) throws IOException {
        List<TableText> sheets = Sheets.read(source.file());
        String wanted = settings.values().getOrDefault("import.sheet", "");
        String names = Lists.join(sheets, TableText::name, ", ");
        List<TableText> chosen = Lists.filter(
                sheets,
                sheet -> sheets.size() == 1 || wanted.isEmpty() || sheet.name().equalsIgnoreCase(wanted));
        CsvImporter tables = new CsvImporter(settings);
        if (chosen.size() == 1) {
            return tables.interpret(tables.table(chosen.get(0), source), source);
        }
        Park park = Parks.empty();
        Optional<TableText> stored = Lists.find(chosen, sheet -> sheet.name().equals(WorkbookExporter.SETTINGS));
        boolean any = false;
        for (TableText sheet : chosen) {
            if (Heading.of(sheet.head()).filter(Heading::hasKnownTitles).isPresent()
                    && !stored.equals(Optional.of(sheet))) {
                add(tables.interpret(tables.table(sheet, source), source), park, sheet);
                any = true;
            } else if (!stored.equals(Optional.of(sheet))) {
                source.note("the sheet '" + sheet.name() + "' is left out, since it has no titles that Cierzo knows");
            }
        }
        if (!any) {
            String lack = wanted.isEmpty() ? "has titles that Cierzo knows" : "is called '" + wanted + "'";
            String cause = "no sheet " + lack + "; pick one of " + names + " with --set import.sheet=NAME";
            throw new InputException(source.file(), sheets.isEmpty() ? "the workbook is empty" : cause);
        }
        stored.ifPresent(sheet -> readSettings(sheet, park));
        return park;
    }

    private static void readSettings(TableText sheet, Park park) {
        Map<String, String> values = Parks.settings(park);
        sheet.head()
                .lines()
                .skip(1)
                .map(line -> line.split("\t"))
                .filter(cells -> cells.length == 2)
                .forEach(cells -> values.put(cells[0], cells[1]));
        Optional.ofNullable(values.remove(WorkbookExporter.CRS)).ifPresent(park::setCrs);
        Parks.setSettings(park, values);
    }

    private static void add(Park part, Park park, TableText sheet) {
        boolean mixed = Footprint.of(part).isPresent()
                && Footprint.of(park).isPresent()
                && !Objects.equals(part.getCrs(), park.getCrs());
        if (mixed || part.getWind() != null && park.getWind() != null) {
            throw new InputException(
                    sheet.file(),
                    "an earlier sheet has " + (mixed ? "another kind of coordinates" : "a wind too")
                            + "; pick a sheet with --set import.sheet=NAME");
        }
        Optional.ofNullable(part.getCrs()).ifPresent(park::setCrs);
        Optional.ofNullable(part.getWind()).ifPresent(park::setWind);
        park.getSettings().addAll(part.getSettings());
        park.getTurbineTypes().addAll(part.getTurbineTypes());
        park.getTurbines().addAll(part.getTurbines());
        park.getSubstations().addAll(part.getSubstations());
        park.getHvLines().addAll(part.getHvLines());
        park.getRoads().addAll(part.getRoads());
        park.getSite().getParcels().addAll(part.getSite().getParcels());
        park.getSite().getForbiddenZones().addAll(part.getSite().getForbiddenZones());
        park.getMvConductors().addAll(part.getMvConductors());
        park.getHvConductors().addAll(part.getHvConductors());
        park.getTransformers().addAll(part.getTransformers());
    }
}
