package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.internal.XmlElement;

/** What GDAL and ArcGIS keep beside a raster: NAME.aux.xml, which overrides the raster's own labels, a .prj and a mask. */
public final class SideFiles {
    private final Path raster;
    private final Optional<XmlElement> auxiliary;

    public SideFiles(Path raster) {
        this.raster = raster;
        auxiliary = appended("aux.xml").map(XmlElement::read);
    }

    /** The coordinate system that the .aux.xml file states. */
    public Optional<String> system() {
        return auxiliary
                .flatMap(root ->
                        root.child("SRS").or(() -> root.all("WKT").stream().findFirst()))
                .map(XmlElement::text)
                .filter(text -> !text.isBlank());
    }

    /** Keeps a mask and overviews from being imported on their own. */
    public SideFiles readWith(ImportSource source) {
        Stream.of("msk", "ovr", "xml")
                .flatMap(ending -> appended(ending).stream())
                .forEach(source::alsoRead);
        return this;
    }

    Optional<String> prj() {
        return SafeFiles.beside(raster, "prj").map(file -> TextFiles.read(file, note -> {}));
    }

    /** The six numbers of a world file. GDAL's own order starts from a pixel's corner. */
    public Optional<double[]> world() {
        return auxiliary.flatMap(root -> root.child("GeoTransform")).map(element -> {
            double[] given = Stream.of(element.text().split(","))
                    .flatMapToDouble(number -> Text.parse(number).stream())
                    .toArray();
            if (given.length != 6) {
                throw element.error("<GeoTransform> needs six numbers");
            }
            double eastM = given[0] + (given[1] + given[2]) / 2;
            double northM = given[3] + (given[4] + given[5]) / 2;
            return new double[] {given[1], given[4], given[2], given[5], eastM, northM};
        });
    }

    BandLabels labels() {
        return auxiliary.stream()
                .flatMap(root -> root.all("PAMRasterBand").stream())
                .filter(band -> band.attribute("band").equals("1"))
                .findFirst()
                .map(band -> new BandLabels(
                        band.child("UnitType").map(unit -> unit.text().strip()).filter(unit -> !unit.isEmpty()),
                        band.child("Scale").map(SideFiles::number),
                        band.child("Offset").map(SideFiles::number),
                        band.child("NoDataValue")
                                .map(mark -> Text.parse(mark.text()).orElse(Double.NaN))))
                .orElse(BandLabels.NONE);
    }

    /** From the top row down, with zero for a cell that has no data. */
    Optional<float[]> mask(Lattice lattice) throws IOException {
        Optional<Path> file = appended("msk");
        return file.isEmpty()
                ? Optional.empty()
                : Optional.of(Tiff.with(file.get(), mask -> {
                    if (mask.number(Tiff.WIDTH, 0) != lattice.columns()
                            || mask.number(Tiff.HEIGHT, 0) != lattice.rows()) {
                        throw new InputException(file.get(), "this mask has another size than its grid");
                    }
                    return new TiffBand(mask, 0).values();
                }));
    }

    private Optional<Path> appended(String ending) {
        return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                .map(text -> raster.resolveSibling(raster.getFileName() + "." + text))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static double number(XmlElement element) {
        return Text.parse(element.text()).orElseThrow(() -> element.error("<" + element.name() + "> needs a number"));
    }
}
