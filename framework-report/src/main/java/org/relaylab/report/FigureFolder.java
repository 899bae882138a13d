package org.relaylab.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.figures.wording.Labels;

/** The folder of figures. It keeps a list of what it wrote, so that it can remove those files and no others. */
final class FigureFolder {
    private static final String LEDGER = ".written";
    private static final Pattern LEDGER_LINE = Pattern.compile("[0-9a-f]{8} (\\w[\\w.-]*)");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final int LONGEST_STEM = 80;

    private final Path folder;
    private final Consumer<String> warnings;
    private final List<String> earlier;
    private final Set<String> stems = new HashSet<>();
    private final Map<String, String> written = new TreeMap<>();

    FigureFolder(Path folder, Consumer<String> warnings) throws IOException {
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        this.warnings = warnings;
        Path ledger = folder.resolve(LEDGER);
        earlier = Files.isRegularFile(ledger) ? Files.readAllLines(ledger, StandardCharsets.ISO_8859_1) : List.of();
    }

    /** Returns a user's text as a stem that every file system and LaTeX take as a plain name. */
    static String plain(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w.]+|\\.{2,}", "-");
        plain = plain.substring(0, Math.min(plain.length(), LONGEST_STEM)).replaceAll("^[.-]+|[.-]+$", "");
        if (plain.isEmpty() || WINDOWS_DEVICE.matcher(plain).matches()) {
            plain = plain.isEmpty() ? "figure" : "figure-" + plain;
        }
        return plain;
    }

    /** Returns a plain stem that no other figure has. */
    String claim(String name) {
        String plain = plain(name);
        String stem = plain;
        for (int n = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); n++) {
            stem = plain + "-" + n;
        }
        if (!stem.equals(name)) {
            warnings.accept("the figure " + Labels.quoted(name) + " is in the files figures/" + stem
                    + ".*, as its own name is taken or not safe for a file.");
        }
        return stem;
    }

    /** Writes a file. If the user has edited or made one of that name, theirs gets another name first. */
    void write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        if (Files.isRegularFile(file) && !isUnchanged(name) && !Arrays.equals(content, Files.readAllBytes(file))) {
            Path kept = folder.resolve("edited-" + name);
            for (int n = 2; Files.exists(kept); n++) {
                kept = folder.resolve("edited-" + n + "-" + name);
            }
            Files.move(file, kept);
            warnings.accept("figures/" + name + " was not as relaylab wrote it, so it is kept as figures/"
                    + kept.getFileName() + ".");
        }
        AtomicFile.bytes(file, out -> out.write(content));
        written.put(name, ledgerLine(name, content));
    }

    /** Returns the names of the files written so far, sorted. */
    List<String> names() {
        return List.copyOf(written.keySet());
    }

    /** Removes the files of earlier runs that were not written again. One that the user has edited since is theirs. */
    void removeStale() throws IOException {
        for (String line : earlier) {
            Matcher entry = LEDGER_LINE.matcher(line);
            if (entry.matches() && isUnchanged(entry.group(1)) && !isWritten(folder.resolve(entry.group(1)))) {
                Files.delete(folder.resolve(entry.group(1)));
            }
        }
        AtomicFile.text(folder.resolve(LEDGER), out -> out.write(String.join("\n", written.values()) + "\n"));
    }

    /** Returns whether a file is still as an earlier run wrote it. */
    private boolean isUnchanged(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file)
                && earlier.stream().anyMatch(ledgerLine(name, Files.readAllBytes(file))::equalsIgnoreCase);
    }

    /** On Windows and macOS, a figure renamed from {@code Rate} to {@code rate} is still the same file. */
    private boolean isWritten(Path file) throws IOException {
        for (String name : written.keySet()) {
            if (Files.isSameFile(file, folder.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    private static String ledgerLine(String name, byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content);
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + " " + name;
    }
}
