package org.relaylab.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.core.experiment.DrawnFiles;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Sha256;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.host.options.Binder;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.folder.StoredInputs;

/** Gives a result folder copies of the overlays that were added or changed since its run, so that they move with it. */
public final class OverlayCopies {
    private OverlayCopies() {}

    /** Makes the figures of the folder's edited experiment its own, unless it has a copy of every overlay already. */
    public static void renew(ResultFolder folder, Node.Mapping edited) throws IOException {
        Description old = folder.description();
        List<Manifest.Input> overlays = DrawnFiles.of(edited).stream()
                .map(file -> file.toAbsolutePath().normalize())
                .map(file -> new Manifest.Input(String.valueOf(file.getFileName()), file.toString(), Sha256.of(file)))
                .toList();
        Set<List<String>> held = StoredInputs.copied(old).stream()
                .map(input -> List.of(input.name(), input.sha256()))
                .collect(Collectors.toSet());
        if (overlays.stream().allMatch(input -> held.contains(List.of(input.name(), input.sha256())))) {
            return;
        }
        Node.Mapping stored = experiment(old, folder);
        String others = YamlWriter.inline(stored.without("figures"));
        String oldFigures = stored.get("figures").map(YamlWriter::inline).orElse("");
        Manifest manifest = old.manifest();
        Stream<Manifest.Input> stillNeeded = manifest.files().stream()
                .filter(input -> others.contains(input.path()) || !oldFigures.contains(input.path()));
        Description renewed = folder.store(new Description(
                YamlWriter.document(
                        stored.with("figures", DrawnFiles.marked(figures(edited))),
                        file -> file.toAbsolutePath().normalize().toString()),
                new Manifest(
                        manifest.format(),
                        manifest.relaylab(),
                        manifest.jdk(),
                        manifest.plugins(),
                        Stream.concat(stillNeeded, overlays.stream()).toList(),
                        manifest.partial()),
                old.plan(),
                old.shards()));
        // The user's other edits stay.
        String named =
                YamlWriter.document(edited.with("figures", figures(experiment(renewed, folder))), Path::toString);
        AtomicFile.text(folder.experimentFile(), out -> out.write(named));
    }

    private static Node figures(Node.Mapping experiment) {
        return experiment.get("figures").orElseThrow();
    }

    private static Node.Mapping experiment(Description description, ResultFolder folder) {
        return Binder.asMap(Documents.yaml(description.experiment(), Location.of(folder.experimentFile())));
    }
}
