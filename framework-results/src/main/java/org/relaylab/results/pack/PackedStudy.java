package org.relaylab.results.pack;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.YamlWriter;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.folder.StoredInputs;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.summary.ExperimentText;

/** A result folder with the copies of its inputs, as it travels in an {@link Archive}. */
public final class PackedStudy {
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

    /** Unpacks and checks a study, in place of a folder. It loads no plugin and runs no program. */
    public static PackedStudy unpack(Path file, Path into) {
        Archive.unpack(file, into);
        PackedStudy study = new PackedStudy(ResultFolder.read(into));
        StoredInputs.require(study.description, into, into, "Get the file again from its author");
        // A ZIP file keeps no permissions, and any input may be a program.
        StoredInputs.copied(study.description)
                .forEach(input -> StoredInputs.copyOf(input, into).toFile().setExecutable(true));
        return study;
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
                        ExperimentText.commands(experiment).map(command -> "the program " + YamlWriter.inline(command)))
                .distinct()
                .toList();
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
