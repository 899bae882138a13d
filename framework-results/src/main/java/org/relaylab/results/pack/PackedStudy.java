package org.relaylab.results.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.io.FileTrees;
import org.relaylab.documents.text.ShellWords;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.folder.StoredInputs;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.summary.Summariser;

/** A result folder with the copies of its inputs, as it travels in an {@link Archive}. */
public final class PackedStudy {
    /** What relaylab writes into a result folder, besides the inputs. The author's own notes there stay private. */
    private static final List<String> RESULTS = List.of(
            "experiment.yaml",
            "manifest.json",
            "summary.csv",
            "comparison.csv",
            "summary.tex",
            "report.html",
            "figures",
            "trials");

    private final ResultFolder folder;
    private final Description description;
    private final Node.Mapping experiment;

    private PackedStudy(ResultFolder folder) {
        this.folder = folder;
        description = StoredInputs.withCopiesOnly(folder.description());
        experiment = Values.mapping(
                Documents.yaml(description.experiment(), Location.of(folder.experimentFile())),
                "an experiment",
                "`allocators: [joint]`");
    }

    /** Packs a finished result folder. Returns the inputs that went into the file. */
    public static List<Manifest.Input> pack(ResultFolder folder, Path to) throws IOException {
        Description description = folder.description();
        Location at = Location.of(folder.path());
        if (description.manifest().inputs().anyMatch(StoredInputs::isAbsolute)) {
            throw at.mistake(
                    "an older relaylab wrote this folder, so it has no copies of its inputs. Pack the folder that"
                            + " this command makes: relaylab merge "
                            + ShellWords.quote(folder.path().toString()) + " --out NEW");
        }
        if (Summariser.summarise(description.plan(), folder.store()).isPartial()) {
            throw at.mistake("some trials are not computed yet. Finish the run, or merge all shards, and pack again");
        }
        requireInputs(folder, description, "Run the experiment into this folder again");
        Path root = folder.path().toAbsolutePath().normalize();
        List<Path> files = new ArrayList<>();
        for (Path result :
                RESULTS.stream().map(root::resolve).filter(Files::exists).toList()) {
            FileTrees.files(result).stream()
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .forEach(files::add);
        }
        List<Manifest.Input> inputs = StoredInputs.copied(StoredInputs.withCopiesOnly(description));
        for (Manifest.Input input : inputs) {
            files.addAll(FileTrees.files(StoredInputs.copyOf(input, root)));
        }
        Archive.write(root, files, to);
        return inputs;
    }

    /** Unpacks and checks a study, in place of a folder. It loads no plugin and runs no program. */
    public static PackedStudy unpack(Path file, Path into) {
        Archive.unpack(file, into);
        PackedStudy study = new PackedStudy(ResultFolder.read(into));
        requireInputs(study.folder, study.description, "Get the file again from its author");
        // A ZIP file keeps no permissions, and any input may be a program.
        StoredInputs.copied(study.description)
                .forEach(input -> StoredInputs.copyOf(input, into).toFile().setExecutable(true));
        return study;
    }

    private static void requireInputs(ResultFolder folder, Description description, String advice) {
        Mistakes mistakes = new Mistakes();
        for (Manifest.Input input : StoredInputs.copied(description)) {
            Path copy = StoredInputs.copyOf(input, folder.path());
            if (!StoredInputs.matches(input, copy)) {
                mistakes.add(Location.of(copy)
                        .mistake((Files.exists(copy) ? "this has changed" : "this was removed")
                                + " since the results were computed. " + advice));
            }
        }
        mistakes.throwIfAny();
    }

    /** Returns what its folder says of it. */
    public Description description() {
        return description;
    }

    /** Returns the author's trials. */
    public TrialStore store() {
        return folder.store();
    }

    /** Returns its experiment, which names only the copies of its inputs. */
    public Node.Mapping experiment() {
        return experiment;
    }

    /** Returns the code that it would run besides relaylab's own, in a line for each plugin and program. */
    public List<String> code() {
        List<Node> jars = experiment.get("plugins").map(Node::items).orElse(List.of());
        requireInside(jars.stream().map(Values::path));
        return Stream.concat(
                        jars.stream().map(jar -> "the plugin " + YamlWriter.inline(jar)),
                        commands(experiment).map(command -> "the program " + YamlWriter.inline(command)))
                .distinct()
                .toList();
    }

    private static Stream<Node> commands(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .flatMap(entry -> isCommand(entry.key()) ? Stream.of(entry.value()) : commands(entry.value()));
        }
        return node instanceof Node.Sequence ? node.items().stream().flatMap(PackedStudy::commands) : Stream.empty();
    }

    /** A key may be spelt in many ways, and a sweep's key is a path. */
    private static boolean isCommand(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").endsWith("command");
    }

    /** Refuses files that did not come with the study. */
    public void requireInside(Stream<Path> files) {
        Path root = folder.path().toAbsolutePath().normalize();
        files.filter(file -> !file.startsWith(root)).findFirst().ifPresent(file -> {
            throw experiment
                    .at()
                    .mistake("this names " + file + ", which is outside the study. Ask its author to pack it again");
        });
    }
}
