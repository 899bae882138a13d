package org.relaylab.files.arrays;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes what {@code numpy.savez} does: a ZIP archive of NPY files, not compressed. */
final class NpzFormat implements ArrayFormat {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public String legalName(String wanted) {
        // The name must not become a path when the archive is unpacked.
        return wanted.replaceAll("[/\\\\:\\p{Cntrl}]|^\\.|^$", "_");
    }

    @Override
    public Entry numbers(Cells cells) {
        return (name, out) -> {
            out.write(Npy.header(cells.areIntegers() ? "i8" : "f8", cells.shape()));
            cells.writeTo(out, false);
        };
    }

    @Override
    public Entry strings(List<String> values) {
        List<byte[]> encoded = values.stream()
                .map(value -> value.getBytes(Charset.forName("UTF-32LE")))
                .toList();
        int width = encoded.stream().mapToInt(bytes -> bytes.length).reduce(Integer.BYTES, Math::max);
        return (name, out) -> {
            out.write(Npy.header("U" + width / Integer.BYTES, values.size()));
            for (byte[] bytes : encoded) {
                out.write(Arrays.copyOf(bytes, width));
            }
        };
    }

    @Override
    public void write(Map<String, Entry> entries, OutputStream out) throws IOException {
        try (ZipOutputStream archive = new ZipOutputStream(out)) {
            for (Map.Entry<String, Entry> variable : entries.entrySet()) {
                Tally tally = new Tally();
                variable.getValue().write(variable.getKey(), tally);
                ZipEntry entry = new ZipEntry(variable.getKey() + Npy.EXTENSION);
                entry.setMethod(ZipEntry.STORED);
                entry.setTimeLocal(FIXED_TIME);
                entry.setSize(tally.length);
                entry.setCrc(tally.checksum.getValue());
                archive.putNextEntry(entry);
                variable.getValue().write(variable.getKey(), archive);
            }
        }
    }

    /** A stored entry's length and checksum come before its bytes. */
    private static final class Tally extends OutputStream {
        private final CRC32 checksum = new CRC32();
        private long length;

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            checksum.update(bytes, offset, count);
            length += count;
        }
    }
}
