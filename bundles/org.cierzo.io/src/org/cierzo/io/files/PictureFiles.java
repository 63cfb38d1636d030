package org.cierzo.io.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;

/** Reads picture files. Every failure is an {@link InputException} that names the file. */
public final class PictureFiles {
    /** A larger picture is thinned as it is read, which bounds the memory at 150 MB. */
    private static final int LONGEST_SIDE_PX = 6144;

    private static final long MOST_PIXELS = 1L << 30;

    /** A picture in which each pixel stands for {@code step} by {@code step} of the file's. */
    public record Pixels(BufferedImage image, int step) {}

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private PictureFiles() {}

    /** Checks the header alone. */
    public static void requirePicture(Path file) {
        with(file, reader -> reader);
    }

    public static Pixels read(Path file) {
        return with(file, reader -> {
            int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE_PX + 1;
            ImageReadParam thinning = reader.getDefaultReadParam();
            thinning.setSourceSubsampling(step, step, 0, 0);
            return new Pixels(reader.read(0, thinning), step);
        });
    }

    private static <T> T with(Path file, Reading<T> reading) {
        SafeFiles.requireFile(file);
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new InputException(file, "this is not a PNG, JPEG, GIF, BMP or TIFF picture");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                    throw new InputException(
                            file, "the picture has more than the limit of " + Text.count(MOST_PIXELS, "pixel"));
                }
                return reading.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The platform's decoders meet damage with all kinds of exception.
            throw new InputException(file, "the picture cannot be read: " + e.getMessage());
        }
    }

    /** Its width and height, from the header alone. */
    public static Position sizePx(Path file) {
        return with(file, reader -> new Position(reader.getWidth(0), reader.getHeight(0)));
    }
}
