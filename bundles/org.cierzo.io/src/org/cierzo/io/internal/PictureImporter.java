package org.cierzo.io.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.io.PictureFiles;
import org.cierzo.io.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Picture;

/** Places a picture by its ESRI world file: six numbers, of which the last two are the centre of the first pixel. */
public final class PictureImporter implements Importer {
    private static final int WORLD_FILE_VALUES = 6;

    @Override
    public Park read(ImportSource source) {
        PictureFiles.requirePicture(source.file());
        Path worldFile = worldFile(source.file());
        double[] world = values(worldFile, source);
        double cellM2 = Math.abs(world[0] * world[3] - world[1] * world[2]);
        if (!(cellM2 > 0) || !Shapes.isOnEarth(new Position(world[4], world[5]))) {
            throw new InputException(worldFile, "its numbers do not place a picture on a map");
        }
        if (Math.sqrt(cellM2) < 0.02 && Math.abs(world[4]) <= 360 && Math.abs(world[5]) <= 90) {
            throw new InputException(
                    worldFile, "it is in degrees of longitude and latitude; project the picture to metres");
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
        park.getSite().getPictures().add(picture);
        return park;
    }

    private static Path worldFile(Path picture) {
        String stem = SafeFiles.stem(picture);
        String ending = Text.lower(picture.getFileName().toString().replaceFirst(".*\\.", ""));
        String usual = ending.charAt(0) + ending.substring(ending.length() - 1) + "w";
        return Stream.of(usual, ending + "w", "wld")
                .flatMap(text -> Stream.of(text, text.toUpperCase(Locale.ROOT)))
                .map(text -> picture.resolveSibling(stem + "." + text))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        picture,
                        "nothing places it on the map; put its world file " + stem + "." + usual + " beside it"));
    }

    private static double[] values(Path worldFile, ImportSource source) {
        List<String> lines = TextFiles.read(worldFile, source::note).lines().toList();
        double[] values = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToDouble(i -> Text.parse(lines.get(i).replace(',', '.'))
                        .orElseThrow(() -> new InputException(
                                worldFile, i + 1L, "'" + lines.get(i).strip() + "' is not a number")))
                .toArray();
        if (values.length != WORLD_FILE_VALUES) {
            throw new InputException(worldFile, "a world file has six numbers, not " + values.length);
        }
        return values;
    }
}
