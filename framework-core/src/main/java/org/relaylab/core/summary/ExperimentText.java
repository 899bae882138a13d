package org.relaylab.core.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.core.document.BadInputException;
import org.relaylab.core.document.Documents;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Node;

/** What a result folder's effective experiment says of its plugins. No plugin is loaded, since `report` needs none. */
public final class ExperimentText {
    /** Stands in where the experiment is not at hand. It names no plugin. */
    public static final ExperimentText UNKNOWN = new ExperimentText(Node.Mapping.empty(Location.of("no experiment")));

    private final Node.Mapping experiment;

    private ExperimentText(Node.Mapping experiment) {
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

    /** Returns an option of a metric as it is written, such as "4 bit/s/Hz". It is empty if `sweep` or `follow` sets it. */
    public Optional<String> optionOfMetric(int metric, String label, String key) {
        boolean varies = Stream.of("sweep", "follow")
                .flatMap(setter -> experiment.get(setter).stream())
                .anyMatch(paths -> option(paths, "metrics." + label).isPresent()
                        || option(paths, "metrics." + label + "." + key).isPresent());
        return item("metrics", metric)
                .filter(item -> !varies)
                .flatMap(item -> option(item, key))
                .flatMap(value -> value instanceof Node.Scalar scalar ? Optional.of(scalar.text()) : Optional.empty());
    }

    /** Returns whether a trial of an allocator runs a program: its own, or one of a plugin that all allocators share. */
    boolean runsProgram(int allocator) {
        return Stream.concat(item("allocators", allocator).stream(), Stream.of(experiment.without("allocators")))
                .anyMatch(ExperimentText::hasCommand);
    }

    private static boolean hasCommand(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .anyMatch(entry -> entry.key().equals("command")
                            || entry.key().endsWith(".command")
                            || hasCommand(entry.value()));
        }
        return node instanceof Node.Sequence sequence
                && sequence.items().stream().anyMatch(ExperimentText::hasCommand);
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
        return option(plugin, "type").orElse(plugin) instanceof Node.Scalar name
                ? Optional.of(name.text())
                : Optional.empty();
    }
}
