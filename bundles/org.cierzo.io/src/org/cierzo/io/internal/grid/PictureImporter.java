package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.Position;
import org.cierzo.io.files.PictureFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Picture;

/** Places a picture by its .aux.xml file, its GeoTIFF tags or its world file. */
public final class PictureImporter implements Importer {

    @Override
    public Park read(ImportSource source) throws IOException {
        PictureFiles.requirePicture(source.file());
        boolean tiff = GeoTiff.isTiff(source.file());
        SideFiles beside = new SideFiles(source.file()).readWith(source);
        Optional<double[]> tagged = tiff ? GeoTiff.world(source.file()) : Optional.empty();
        Optional<String> keyed = tiff ? GeoTiff.keys(source.file()).system() : Optional.empty();
        double[] world = beside.world().or(() -> tagged).orElseGet(() -> WorldFiles.read(source));
        double cellM2 = Math.abs(world[0] * world[3] - world[1] * world[2]);
        if (!(cellM2 > 0) || !Shapes.isOnEarth(new Position(world[4], world[5]))) {
            throw new InputException(source.file(), "its numbers do not place a picture on a map");
        }
        Picture picture = ParkFactory.eINSTANCE.createPicture();
        picture.setName(SafeFiles.stem(source.file()));
        picture.setFile(source.file().toAbsolutePath().normalize().toString());
        picture.setEastPerColumnM(world[0]);
        picture.setNorthPerColumnM(world[1]);
        picture.setEastPerRowM(world[2]);
        picture.setNorthPerRowM(world[3]);
        picture.setX(world[4] - (world[0] + world[2]) / 2);
        picture.setY(world[5] - (world[1] + world[3]) / 2);
        Park park = Parks.empty();
        park.setCrs(beside.system().or(() -> keyed).orElse(null));
        park.getSite().getPictures().add(picture);
        return park;
    }
}
