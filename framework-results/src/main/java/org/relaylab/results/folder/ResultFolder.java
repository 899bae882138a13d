package org.relaylab.results.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.Location;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.documents.text.ShellWords;
import org.relaylab.results.store.StorageException;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.summary.Summariser;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.SummaryCsv;

/** A result folder, opened to read or, by one process at a time, to write. */
public final class ResultFolder implements AutoCloseable {
    private static final String TRIALS = "trials";
    private static final String FORMAT = TRIALS + "/format";
    /** The description as a whole, under a checksum. The files beside it are copies for people to read. */
    private static final String DESCRIPTION = TRIALS + "/description.json.gz";

    /** A stranger's small file could otherwise unpack to fill the memory. */
    private static final int MOST_DESCRIPTION_BYTES = 1 << 28;

    private static final String EXPERIMENT = "experiment.yaml";
    private static final String SUMMARY = "summary.csv";
    private static final String COMPARISON = "comparison.csv";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    private final Path path;
    private final TrialStore store;
    private final @Nullable FolderLock lock;

    private ResultFolder(Path path, @Nullable FolderLock lock) {
        this.path = path;
        this.store = new TrialStore(path.resolve(TRIALS));
        this.lock = lock;
    }

    /** Opens a folder that holds results, to read. A run may be writing to it. */
    public static ResultFolder read(Path path) {
        if (!Files.isRegularFile(path.resolve(FORMAT))) {
            throw Location.of(path)
                    .mistake((Files.exists(path) ? "this is not a result folder" : "there is no such folder")
                            + ". Name one that `relaylab run` wrote, such as results/fig4");
        }
        try {
            requireKnownFormat(path);
        } catch (IOException e) {
            throw Location.of(path).failure("cannot be read", e);
        }
        return new ResultFolder(path, null);
    }

    /** Opens a folder to write, making it if need be. Refuses one that holds something else, or is in use. */
    public static ResultFolder write(Path path) {
        Location at = Location.of(path);
        try {
            if (Files.exists(path.resolve(FORMAT))) {
                requireKnownFormat(path);
            } else if (Files.exists(path) && !isEmpty(path)) {
                throw at.mistake(
                        "this already holds something that is not relaylab's results. Choose an empty or a new folder with --out");
            }
            Files.createDirectories(path.resolve(TRIALS));
            return new ResultFolder(
                    path,
                    FolderLock.acquire(path.resolve(FORMAT), Manifest.FORMAT + "\n")
                            .orElseThrow(
                                    () -> at.mistake(
                                            "this folder is in use by another run. Wait for that to end, or choose another folder with --out")));
        } catch (IOException e) {
            throw at.failure("results cannot be written here", e);
        }
    }

    private static boolean isEmpty(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> all = Files.walk(path.toRealPath(), 2)) {
            return all.skip(1)
                    .allMatch(each -> each.endsWith(".DS_Store") || (each.endsWith(TRIALS) && Files.isDirectory(each)));
        }
    }

    private static void requireKnownFormat(Path path) throws IOException {
        Path file = path.resolve(FORMAT);
        String format = FolderLock.isHeld(file) ? "" : new String(Files.readAllBytes(file), UTF_8).strip();
        if (!format.isEmpty() && !format.equals(Integer.toString(Manifest.FORMAT))) {
            throw Location.of(path)
                    .mistake("its format is not " + Manifest.FORMAT + ", the one that this relaylab knows"
                            + (format.matches("\\d{1,4}") ? ", but " + format : "")
                            + ". Open it with a newer relaylab");
        }
    }

    /** Returns the folder, as the user named it. */
    public Path path() {
        return path;
    }

    /** Returns its effective experiment. */
    public Path experimentFile() {
        return path.resolve(EXPERIMENT);
    }

    /** Returns its trials. */
    public TrialStore store() {
        return store;
    }

    /** Returns whether a run has begun in it. */
    public boolean isDescribed() {
        return Files.exists(path.resolve(DESCRIPTION));
    }

    /** Reads what it says of its experiment. */
    public Description description() {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(path.resolve(DESCRIPTION)))) {
            ObjectNode stored = JSON.readValue(in.readNBytes(MOST_DESCRIPTION_BYTES), ObjectNode.class);
            return JSON.treeToValue(Migration.upgrade(stored, JSON), Description.class);
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException || e instanceof ZipException
                    ? "it is damaged"
                    : IoErrors.cause(e);
            throw Location.of(path.resolve(DESCRIPTION))
                    .mistake("cannot be read: " + cause
                            + ". Run the experiment into this folder again: that repairs it, and reuses the trials")
                    .because(e);
        }
    }

    /**
     * Makes it the folder of an experiment, with copies of its inputs. The tables of an earlier one go, so that none
     * outlives its inputs.
     */
    public void begin(Description given) {
        // What cannot be changed now is tried again by summarise, which then says so.
        Consumer<String> later = warning -> {};
        try {
            change(SUMMARY, Files::deleteIfExists, later);
            change(COMPARISON, Files::deleteIfExists, later);
            Description description = store(given);
            AtomicFile.text(experimentFile(), out -> out.write(description.experiment()));
            writeManifest(description.manifest().withPartial(true), later);
        } catch (IOException e) {
            throw new StorageException(path, e);
        }
    }

    /** Stores a description with copies of the inputs that it names by absolute paths, and returns it with their names here. */
    public Description store(Description given) throws IOException {
        Description description = StoredInputs.store(given, path);
        AtomicFile.bytes(path.resolve(DESCRIPTION), out -> {
            try (OutputStream zipped = new GZIPOutputStream(out)) {
                JSON.writeValue(zipped, description);
            }
        });
        return description;
    }

    /** Summarises the stored trials, and writes the tables. A file that cannot be replaced is only a warning. */
    public Summary summarise(Description description, Consumer<String> warnings) {
        Summary summary = Summariser.summarise(description.plan(), store);
        try {
            replace(SUMMARY, out -> SummaryCsv.writeMeans(summary, out), warnings);
            replace(COMPARISON, out -> SummaryCsv.writeComparison(summary, out), warnings);
            writeManifest(description().manifest().withPartial(summary.isPartial()), warnings);
        } catch (IOException e) {
            throw new StorageException(path, e);
        }
        return summary;
    }

    private void writeManifest(Manifest manifest, Consumer<String> warnings) throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        String json = JSON.writer(
                        new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines))
                .writeValueAsString(manifest);
        replace("manifest.json", out -> out.write(json + "\n"), warnings);
    }

    private void replace(String name, AtomicFile.Content<Writer> content, Consumer<String> warnings)
            throws IOException {
        change(name, file -> AtomicFile.text(file, content), warnings);
    }

    /** Changes a file that people open. Windows refuses that while a program such as Excel has it open. */
    private void change(String name, AtomicFile.Content<Path> change, Consumer<String> warnings) throws IOException {
        Path file = path.resolve(name);
        try {
            change.writeTo(file);
        } catch (FileSystemException e) {
            if (!Files.exists(file) || !Files.isWritable(path)) {
                throw e;
            }
            warnings.accept(file + " cannot be replaced, so it does NOT hold these results"
                    + (e.getReason() == null ? "" : " (" + e.getReason().strip() + ")")
                    + ". All trials are stored. If it is open in a program such as Excel, close it. Then run:"
                    + " relaylab report "
                    + ShellWords.quote(path.toAbsolutePath().toString()));
        }
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw new StorageException(path, e);
        }
    }
}
