package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;

/** Reads the vector layers of an OGC GeoPackage. */
public record GeoPackageImporter(Settings settings) implements Importer {
    @Override
    public Park read(ImportSource source) throws IOException {
        GisLayers layers = new GisLayers(source, settings);
        List<String> names = new ArrayList<>();
        List<String> rasters = new ArrayList<>();
        try (SqliteFile database = SqliteFile.open(source.file())) {
            for (Map<String, Object> content : database.rows("gpkg_contents")) {
                String name = text(content, "table_name");
                if (text(content, "data_type").matches("(?i)tiles|2d-gridded-coverage")) {
                    rasters.add(name);
                } else if (text(content, "data_type").equalsIgnoreCase("features")) {
                    names.add(name);
                    if (layers.selection().takesLayer(List.of(name))) {
                        readLayer(source, database, name, layers);
                    }
                }
            }
        } catch (SQLException e) {
            throw new InputException(source.file(), "this is not a GeoPackage, or it is damaged: " + e.getMessage());
        }
        if (!rasters.isEmpty()) {
            String remedy = " is not read; save it as a GeoTIFF, as gdal_translate and QGIS do";
            if (names.isEmpty()) {
                throw new InputException(source.file(), "its raster '" + rasters.get(0) + "'" + remedy);
            }
            rasters.stream()
                    .filter(name -> layers.selection().takesLayer(List.of(name)))
                    .forEach(name -> source.warn("its raster '" + name + "'" + remedy));
        }
        if (!names.isEmpty()) {
            source.fact("layers", names);
        }
        return layers.park();
    }

    private static void readLayer(ImportSource source, SqliteFile database, String name, GisLayers layers)
            throws SQLException {
        Map<String, Object> column = database.rows("gpkg_geometry_columns").stream()
                .filter(row -> text(row, "table_name").equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(source.file(), "its layer '" + name + "' has no geometry"));
        if (!database.isTable(name)) {
            source.warn("its layer '" + name + "' is left out, since it is a query and not a table");
            return;
        }
        database.forEachRow(name, row -> {
            Map<String, Object> attributes = new LinkedHashMap<>(row);
            attributes.values().removeIf(byte[].class::isInstance);
            row.forEach((title, value) -> {
                if (title.equalsIgnoreCase(text(column, "column_name")) && value instanceof byte[] blob) {
                    WellKnownBinary shape = WellKnownBinary.read(source.file(), blob, attributes, List.of(name));
                    layers.count(shape.geometry());
                    layers.addWhole(shape.parts());
                }
            });
        });
        layers.endLayer(database.rows("gpkg_spatial_ref_sys").stream()
                .filter(row -> text(row, "srs_id").equals(text(column, "srs_id")))
                .findFirst()
                .flatMap(GeoPackageImporter::system));
    }

    /** The standard keeps the ids -1 and 0 for unknown metres and unknown degrees, and GDAL has a name for neither. */
    private static Optional<String> system(Map<String, Object> row) {
        if (text(row, "srs_id").matches("-1|0")
                || Text.lower(text(row, "srs_name")).startsWith("undefined")) {
            return Optional.empty();
        }
        Optional<String> code = Optional.of("EPSG:" + text(row, "organization_coordsys_id"))
                .filter(any -> text(row, "organization").equalsIgnoreCase("EPSG"));
        return code.filter(GeoPackageImporter::isKnown)
                .or(() -> Stream.of("definition_12_063", "definition")
                        .map(title -> text(row, title))
                        .filter(definition -> definition.contains("["))
                        .findFirst())
                .or(() -> code);
    }

    private static boolean isKnown(String code) {
        try {
            return Crs.of(code).code().isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    private static String text(Map<String, Object> row, String title) {
        return Objects.toString(row.get(title), "");
    }
}
