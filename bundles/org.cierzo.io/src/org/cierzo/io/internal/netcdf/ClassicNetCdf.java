package org.cierzo.io.internal.netcdf;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.io.files.SafeFiles;

/**
 * Reads NetCDF-3, as Unidata's "File Format Specifications" have it: classic, with 64-bit offsets, and CDF-5. Unidata's own library is
 * not on Maven Central in any release since 2015.
 */
final class ClassicNetCdf {
    private static final int LONGEST_HEADER = 8 << 20;
    private static final int MOST_DIMENSIONS = 16;
    private static final int CHAR = 2;

    /** By type: byte, char, short, int, float, double, and CDF-5's unsigned byte, short and int, and its two of 64 bits. */
    private static final int[] BYTES = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};

    /** A length of 0 marks the dimension of the records. */
    private record Dimension(String name, long length) {}

    private record Entry(String name, List<Dimension> dims, Map<String, Object> attributes, int type, long begin) {
        boolean isByRecord() {
            return !dims.isEmpty() && dims.get(0).length() == 0;
        }

        /** In each record, or in all if it has none. */
        double bytes() {
            return dims.stream()
                    .skip(isByRecord() ? 1 : 0)
                    .mapToDouble(Dimension::length)
                    .reduce(BYTES[type], (a, b) -> a * b);
        }
    }

    private final Path file;
    private final FileChannel channel;
    private final ByteBuffer header;
    private final int version;

    ClassicNetCdf(Path file, FileChannel channel) throws IOException {
        this.file = file;
        this.channel = channel;
        header = bytes(0, (int) Math.min(channel.size(), LONGEST_HEADER));
        version = header.getInt() & 0xFF;
    }

    static boolean starts(FileChannel channel) throws IOException {
        ByteBuffer magic = ByteBuffer.allocate(4);
        return channel.read(magic, 0) == 4
                && new String(magic.array(), StandardCharsets.ISO_8859_1).matches("CDF[\\x01\\x02\\x05]");
    }

    List<NetCdfVariable> variables() throws IOException {
        try {
            long stated = version == 5 ? header.getLong() : header.getInt();
            List<Dimension> dims = list(() -> new Dimension(text(count()), size()));
            attributes();
            List<Entry> entries = list(() -> entry(dims));
            List<Entry> byRecord = Lists.filter(entries, Entry::isByRecord);
            // A lone record variable is not padded.
            long recordBytes = (long) Lists.sum(
                    byRecord, entry -> byRecord.size() == 1 ? entry.bytes() : 4 * Math.ceil(entry.bytes() / 4));
            // A file that was written as a stream does not count its records.
            long records = stated >= 0 || recordBytes == 0
                    ? stated
                    : (channel.size() - byRecord.get(0).begin()) / recordBytes;
            return entries.stream()
                    .filter(entry -> entry.type() != CHAR)
                    .map(entry -> variable(entry, records, recordBytes))
                    .toList();
        } catch (BufferUnderflowException e) {
            throw NetCdf.damaged(file);
        }
    }

    private NetCdfVariable variable(Entry entry, long records, long recordBytes) {
        List<Integer> shape = Lists.map(entry.dims(), dim ->
                (int) Math.max(0, Math.min(Integer.MAX_VALUE, dim.length() == 0 ? records : dim.length())));
        return new NetCdfVariable(
                file, entry.name(), Lists.map(entry.dims(), Dimension::name), shape, entry.attributes(), () -> {
                    int parts = entry.isByRecord() ? shape.get(0) : 1;
                    try {
                        if (entry.begin() < 0
                                || entry.begin() + (parts - 1.0) * recordBytes + entry.bytes() > channel.size()) {
                            throw new InputException(file, "the file is cut short");
                        }
                        int each = (int) (entry.bytes() / BYTES[entry.type()]);
                        double[] values = new double[parts * each];
                        for (int part = 0; part < parts; part++) {
                            ByteBuffer data = bytes(entry.begin() + part * recordBytes, (int) entry.bytes());
                            for (int i = 0; i < each; i++) {
                                values[part * each + i] = number(data, entry.type());
                            }
                        }
                        return values;
                    } catch (IOException e) {
                        throw new InputException(file, "cannot be read: " + SafeFiles.cause(e));
                    }
                });
    }

    private Entry entry(List<Dimension> all) {
        String name = text(count());
        int rank = count();
        List<Dimension> dims = new ArrayList<>();
        for (int i = 0; i < rank; i++) {
            long id = size();
            if (rank > MOST_DIMENSIONS
                    || id >= all.size()
                    || i > 0 && all.get((int) id).length() == 0) {
                throw NetCdf.damaged(file);
            }
            dims.add(all.get((int) id));
        }
        Map<String, Object> attributes = attributes();
        int type = type();
        // The stated size follows from the shape, and overflows for large variables.
        skip(version == 5 ? Long.BYTES : Integer.BYTES);
        return new Entry(name, dims, attributes, type, version == 1 ? header.getInt() : header.getLong());
    }

    private Map<String, Object> attributes() {
        Map<String, Object> attributes = new HashMap<>();
        list(() -> {
            String name = text(count());
            int type = type();
            int count = count();
            if (type == CHAR) {
                return attributes.put(name, text(count));
            }
            Object first = count == 0 ? null : number(header.duplicate(), type);
            skip((long) count * BYTES[type]);
            return attributes.put(name, first);
        });
        return attributes;
    }

    /** Each list starts with a tag, which is zero if it is empty. */
    private <T> List<T> list(Supplier<T> item) {
        header.getInt();
        return Stream.generate(item).limit(count()).collect(Collectors.toList());
    }

    private int type() {
        int type = header.getInt();
        if (type < 1 || type >= BYTES.length) {
            throw NetCdf.damaged(file);
        }
        return type;
    }

    private long size() {
        long size = version == 5 ? header.getLong() : header.getInt();
        if (size < 0) {
            throw NetCdf.damaged(file);
        }
        return size;
    }

    /** Of things in the header, each of which takes a byte at least. */
    private int count() {
        long count = size();
        if (count > header.remaining()) {
            throw NetCdf.damaged(file);
        }
        return (int) count;
    }

    private String text(int length) {
        String text = new String(header.array(), header.position(), length, StandardCharsets.UTF_8);
        skip(length);
        return text.replace("\0", "");
    }

    /** To the next multiple of four. */
    private void skip(long bytes) {
        long padded = (bytes + 3) / 4 * 4;
        if (padded > header.remaining()) {
            throw NetCdf.damaged(file);
        }
        header.position(header.position() + (int) padded);
    }

    private static double number(ByteBuffer data, int type) {
        return switch (type) {
            case 1 -> data.get();
            case 3 -> data.getShort();
            case 4 -> data.getInt();
            case 5 -> data.getFloat();
            case 6 -> data.getDouble();
            case 7 -> Byte.toUnsignedInt(data.get());
            case 8 -> Short.toUnsignedInt(data.getShort());
            case 9 -> Integer.toUnsignedLong(data.getInt());
            default -> data.getLong();
        };
    }

    private ByteBuffer bytes(long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw new InputException(file, "the file is cut short");
            }
        }
        return bytes.flip();
    }
}
