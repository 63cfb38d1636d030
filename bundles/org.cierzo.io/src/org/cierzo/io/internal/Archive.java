package org.cierzo.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/** A zip file that is only read, and never unpacked to the disk. */
public final class Archive implements AutoCloseable {
    private static final int HELD_MB = 64;
    private static final int STREAMED_MB = 1024;

    private final Path file;
    private final ZipFile zip;

    /** @param kind what it should be, for the message */
    public Archive(Path file, String kind) throws IOException {
        this.file = file;
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw new InputException(file, "this is not " + kind + ", or it is cut short");
        }
    }

    /** Those with an ending, in any letter case. What macOS adds is left out. */
    public List<String> names(String ending) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> Text.lower(name).endsWith(ending) && !name.startsWith("__MACOSX"))
                .toList();
    }

    /** Names are listed byte by byte, since old archives do not say their encoding. */
    public static String inUtf8(String name) {
        return name.chars().allMatch(letter -> letter < 256)
                ? Optional.of(new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
                        .filter(decoded -> decoded.indexOf('\uFFFD') < 0)
                        .orElse(name)
                : name;
    }

    public Optional<byte[]> bytes(String name) {
        return entry(name, HELD_MB).map(entry -> {
            try (InputStream stream = open(entry)) {
                return stream.readAllBytes();
            } catch (IOException e) {
                throw damaged(e);
            }
        });
    }

    /** See {@link XmlElement#read(Path, InputStream, Predicate)}. */
    public Optional<XmlElement> xml(String name, Predicate<XmlElement> taker) {
        return entry(name, STREAMED_MB).map(entry -> {
            try (InputStream stream = open(entry)) {
                return XmlElement.read(file, stream, taker);
            } catch (IOException e) {
                throw damaged(e);
            }
        });
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Optional<ZipEntry> entry(String name, int mostMb) {
        Optional<ZipEntry> found = zip.stream()
                .filter(entry -> entry.getName().equalsIgnoreCase(name))
                .map(ZipEntry.class::cast)
                .findFirst();
        if (found.isPresent() && found.get().getSize() > (long) mostMb << 20) {
            throw new InputException(file, "its part " + name + " unpacks to more than the limit of " + mostMb + " MB");
        }
        return found;
    }

    /** A part gives no more than it claims to have. */
    private InputStream open(ZipEntry entry) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
    }

    private InputException damaged(IOException e) {
        return new InputException(file, "the archive is damaged: " + e.getMessage());
    }
}
