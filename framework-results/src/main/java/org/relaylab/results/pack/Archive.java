package org.relaylab.results.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Sha256;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.documents.io.FileTrees;
import org.relaylab.documents.text.Digits;

/** A ZIP file that lists the SHA-256 of each of its files. It may be a stranger's, so nothing in it is trusted. */
public final class Archive {
    /** The list of checksums, in the form that {@code sha256sum} reads. */
    public static final String CHECKSUMS = "SHA256SUMS";

    private static final long MOST_BYTES = 4_000_000_000L;
    private static final int MOST_FILES = 100_000;
    private static final int MOST_CHECKSUM_BYTES = 32_000_000;
    private static final Pattern CHECKSUM = Pattern.compile("([0-9a-f]{64})  (.+)");
    /** A part of a name that could lead out of a folder, on some system, or could act on a terminal. */
    private static final Pattern UNSAFE = Pattern.compile("(?s)[. ]*|.*[\\\\:\\p{Cc}\\p{Zl}\\p{Zp}].*");
    /** What file managers add to a folder or a ZIP file by themselves. */
    private static final Pattern CLUTTER =
            Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.DS_Store|\\._[^/]*|Thumbs\\.db|desktop\\.ini)");
    /** One date for all files: a real one would tell the author's time zone, and make equal packs differ. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Location at;
    private final ZipFile zip;

    private Archive(Location at, ZipFile zip) {
        this.at = at;
        this.zip = zip;
    }

    /** Writes these files of a folder into a ZIP file. */
    public static void write(Path folder, Collection<Path> files, Path to) throws IOException {
        Location at = Location.of(to);
        SortedMap<String, Path> named = new TreeMap<>();
        long bytes = MOST_CHECKSUM_BYTES;
        for (Path file : files) {
            named.put(requireSafe(FileTrees.relativeName(folder, file), at), file);
            bytes += Files.size(file);
        }
        requireWithinLimits(named.size() + 1, bytes, at);
        AtomicFile.bytes(to, out -> {
            try (ZipOutputStream zipped = new ZipOutputStream(out)) {
                StringBuilder checksums = new StringBuilder();
                for (Map.Entry<String, Path> file : named.entrySet()) {
                    begin(file.getKey(), zipped);
                    Files.copy(file.getValue(), zipped);
                    checksums.append(Sha256.of(file.getValue()) + "  " + file.getKey() + "\n");
                }
                begin(CHECKSUMS, zipped);
                zipped.write(checksums.toString().getBytes(UTF_8));
            }
        });
    }

    private static void begin(String name, ZipOutputStream zipped) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        zipped.putNextEntry(entry);
    }

    /**
     * Unpacks a ZIP file in place of a folder, and names each file that is not as it was packed. Nothing is written before
     * all names and sizes are checked, and only plain files are made, never links.
     */
    public static void unpack(Path file, Path folder) {
        Location at = Location.of(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            new Archive(at, zip).unpackInto(folder);
        } catch (ZipException e) {
            throw at.mistake("this is no ZIP file, or not all of one. Name a file that `relaylab pack` wrote")
                    .because(e);
        } catch (IOException e) {
            throw at.failure("cannot be unpacked", e);
        }
    }

    private void unpackInto(Path folder) throws IOException {
        SortedMap<String, ZipEntry> entries = entries();
        ZipEntry list = entries.remove(CHECKSUMS);
        if (list == null || list.getSize() > MOST_CHECKSUM_BYTES) {
            throw at.mistake("this is no packed study, since it has no list " + CHECKSUMS
                    + " of its files. Name a file that `relaylab pack` wrote");
        }
        FileTrees.delete(folder);
        SortedMap<String, String> checksums = checksums(extract(CHECKSUMS, list, folder));
        Mistakes changes = new Mistakes();
        for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
            String name = entry.getKey();
            String checksum = checksums.remove(name);
            if (checksum == null && !CLUTTER.matcher(name).matches()) {
                changes.add(changed(name, "was added"));
            } else if (checksum != null && !checksum.equals(Sha256.of(extract(name, entry.getValue(), folder)))) {
                changes.add(changed(name, "has changed"));
            }
        }
        checksums.keySet().forEach(name -> changes.add(changed(name, "was removed")));
        changes.throwIfAny();
    }

    /** Returns the files by their names in the study. One that was unzipped and zipped again may lie in a top folder. */
    private SortedMap<String, ZipEntry> entries() {
        requireWithinLimits(zip.size(), 0, at);
        String top = zip.stream()
                .map(Archive::nameOf)
                .filter(name -> ("/" + name).endsWith("/" + CHECKSUMS))
                .min(Comparator.comparingInt(String::length))
                .map(list -> list.substring(0, list.length() - CHECKSUMS.length()))
                .orElse("");
        SortedMap<String, ZipEntry> entries = new TreeMap<>();
        long bytes = 0;
        for (ZipEntry entry : zip.stream().toList()) {
            String whole = nameOf(entry);
            if (whole.endsWith("/")
                    || (!whole.startsWith(top) && CLUTTER.matcher(whole).matches())) {
                continue;
            }
            String name = requireSafe(whole.startsWith(top) ? whole.substring(top.length()) : whole, at);
            bytes += Math.max(0, Math.min(entry.getSize(), MOST_BYTES + 1));
            if (entries.put(name, entry) != null) {
                throw changed(name, "was added a second time");
            }
        }
        requireWithinLimits(entries.size(), bytes, at);
        return entries;
    }

    /** Windows PowerShell writes backslashes. */
    private static String nameOf(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private SortedMap<String, String> checksums(Path list) throws IOException {
        SortedMap<String, String> checksums = new TreeMap<>();
        for (String line : new String(Files.readAllBytes(list), UTF_8).lines().toList()) {
            Matcher parts = CHECKSUM.matcher(line);
            if (!parts.matches()) {
                throw changed(CHECKSUMS, "has changed");
            }
            checksums.put(requireSafe(parts.group(2), at), parts.group(1));
        }
        return checksums;
    }

    /** Writes no more than the size that the entry states, since the limit was checked against that. */
    private Path extract(String name, ZipEntry entry, Path folder) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(requireNonNull(file.getParent()));
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long left = entry.getSize();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                left -= count;
                if (left < 0) {
                    throw changed(name, "has grown");
                }
                out.write(buffer, 0, count);
            }
        } catch (ZipException e) {
            throw changed(name, "was damaged").because(e);
        }
        return file;
    }

    private BadInputException changed(String name, String how) {
        return at.mistake(name + " " + how + " since the study was packed. Get the file again from its author");
    }

    private static String requireSafe(String name, Location at) {
        if (Stream.of(name.split("/", -1)).anyMatch(UNSAFE.asMatchPredicate())) {
            throw at.mistake("the name '" + name.replaceAll("\\p{Cc}", "?")
                    + "' could lead out of the study's folder. Its author must rename the file, and pack again");
        }
        return name;
    }

    private static void requireWithinLimits(int files, long bytes, Location at) {
        if (files > MOST_FILES || bytes > MOST_BYTES) {
            throw at.mistake("this is past the limit for a packed study, which is 4 GB in "
                    + Digits.count(MOST_FILES, "file") + " when unpacked. Share the result folder itself");
        }
    }
}
