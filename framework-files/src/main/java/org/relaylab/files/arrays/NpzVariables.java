package org.relaylab.files.arrays;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A ZIP archive of NPY files. It is read by its directory, since NumPy's ZIP64 headers mislead a stream reader. */
final class NpzVariables implements FileVariables {
    private interface Reading<T> {
        T from(InputStream in, long mostBytes) throws IOException;
    }

    private final ZipFile archive;
    private final long fileBytes;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

    NpzVariables(Path path) throws IOException {
        fileBytes = Files.size(path);
        // With this fallback any bytes are a name; NumPy marks names that are not ASCII as UTF-8.
        archive = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        archive.stream()
                .filter(entry -> entry.getName().endsWith(Npy.EXTENSION))
                .forEach(entry -> entries.put(
                        entry.getName().substring(0, entry.getName().length() - Npy.EXTENSION.length()), entry));
    }

    @Override
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    @Override
    public NumericArray read(String name) throws IOException {
        return read(name, Npy::read);
    }

    @Override
    public ArrayRows rows(String name) throws IOException {
        ZipEntry entry = requireNonNull(entries.get(name));
        if (entry.getMethod() == ZipEntry.STORED) {
            Optional<ArrayRows> rows = read(name, (in, mostBytes) -> {
                Optional<ArrayRows> onDisk = Npy.rows(in, mostBytes, () -> archive.getInputStream(entry));
                // Single rows have no checksum, so the whole is checked once.
                in.transferTo(OutputStream.nullOutputStream());
                return onDisk;
            });
            if (rows.isPresent()) {
                return rows.get();
            }
        }
        return ArrayRows.of(read(name));
    }

    @Override
    public List<String> strings(String name) throws IOException {
        return read(name, (in, mostBytes) -> Npy.readStrings(in));
    }

    private <T> T read(String name, Reading<T> reading) throws IOException {
        ZipEntry entry = requireNonNull(entries.get(name));
        long stored = Math.min(entry.getCompressedSize(), fileBytes);
        long mostBytes = entry.getMethod() == ZipEntry.STORED ? stored : stored * Claim.BEST_COMPRESSION;
        try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
            T array = reading.from(in, Math.min(entry.getSize(), mostBytes));
            if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("its checksum is wrong");
            }
            return array;
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
