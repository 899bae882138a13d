package org.relaylab.results.summary;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;

/** What a result folder's effective experiment says of its plugins. No plugin is loaded, since `report` needs none. */
public final class ExperimentText {
    /** Stands in where the experiment is not at hand. It names no plugin. */
    public static final ExperimentText UNKNOWN = new ExperimentText(Node.Mapping.empty(Location.of("no experiment")));

    private final Node.Mapping experiment;

    public ExperimentText(Node.Mapping experiment) {
        this.experiment = experiment;
    }

    /** Reads an effective experiment. One that cannot be read names no plugin, and costs no report. */
    public static ExperimentText of(String yaml) {
        try {
            return Documents.yaml(yaml, Location.of("experiment.yaml")) instanceof Node.Mapping read
                    ? new ExperimentText(read)
                    : UNKNOWN;
        } catch (BadInputException e) {
            return UNKNOWN;
        }
    }

    /** Returns the name of an allocator's plugin, whatever its label is. */
    public Optional<String> allocatorType(int allocator) {
        return item("allocators", allocator).flatMap(ExperimentText::type);
    }

    Optional<String> boundOfMetric(int metric) {
        return item("metrics", metric).flatMap(item -> option(item, "bound")).flatMap(ExperimentText::type);
    }

    /** Returns an option of a metric in words: "4 bit/s/Hz", or "the value of minRate" if it follows that. A swept one has none. */
    public Optional<String> optionOfMetric(int metric, String label, String key) {
        String whole = "metrics." + label;
        String path = whole + "." + key;
        if (Stream.of(entry("sweep", whole), entry("sweep", path), entry("follow", whole))
                .anyMatch(Optional::isPresent)) {
            return Optional.empty();
        }
        return entry("follow", path)
                .flatMap(ExperimentText::text)
                .map(leader -> "the value of " + leader)
                .or(() -> item("metrics", metric)
                        .flatMap(item -> option(item, key))
                        .flatMap(ExperimentText::text));
    }

    private Optional<Node> entry(String key, String path) {
        return experiment.get(key).flatMap(paths -> option(paths, path));
    }

    /** Returns whether a trial of an allocator runs a program: its own, or one of a plugin that all allocators share. */
    boolean runsProgram(int allocator) {
        return Stream.concat(item("allocators", allocator).stream(), Stream.of(experiment.without("allocators")))
                .flatMap(ExperimentText::commands)
                .findAny()
                .isPresent();
    }

    /** Returns the command of each program that a part of an experiment runs. */
    public static Stream<Node> commands(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .flatMap(entry -> isCommand(entry.key()) ? Stream.of(entry.value()) : commands(entry.value()));
        }
        return node instanceof Node.Sequence ? node.items().stream().flatMap(ExperimentText::commands) : Stream.empty();
    }

    /** A key may be spelt in many ways, and a sweep's key is a path. */
    private static boolean isCommand(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").endsWith("command");
    }

    private Optional<Node> item(String key, int index) {
        return experiment.get(key).map(Node::items).orElse(List.of()).stream()
                .skip(index)
                .findFirst();
    }

    private static Optional<Node> option(Node plugin, String key) {
        return plugin instanceof Node.Mapping options ? options.get(key) : Optional.empty();
    }

    private static Optional<String> type(Node plugin) {
        return text(option(plugin, "type").orElse(plugin));
    }

    private static Optional<String> text(Node node) {
        return node instanceof Node.Scalar scalar ? Optional.of(scalar.text()) : Optional.empty();
    }
}
