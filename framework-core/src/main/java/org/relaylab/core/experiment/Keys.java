package org.relaylab.core.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.relaylab.core.document.Node;
import org.relaylab.core.options.Binder;

/** The keys of an experiment. */
final class Keys {
    static final List<String> ALL = List.of(
            "name",
            "plugins",
            "seed",
            "trials",
            "networks",
            "network",
            "geometry",
            "pathLoss",
            "channel",
            "protocol",
            "power",
            "allocators",
            "baseline",
            "metrics",
            "timeLimit",
            "sweep",
            "figures");

    /** The keys that {@code networks} stands in for. */
    static final List<String> RADIO = List.of("geometry", "pathLoss", "channel");

    /** The keys that hold one value for all sweep points. */
    static final List<String> UNSWEEPABLE =
            List.of("name", "plugins", "allocators", "baseline", "metrics", "sweep", "figures");

    private static final Map<String, String> DEFAULTS = Map.of(
            "seed",
            "1",
            "trials",
            "1000",
            "geometry",
            "square",
            "pathLoss",
            "power-law",
            "channel",
            "sui-6",
            "protocol",
            "af",
            "metrics",
            "rate",
            "timeLimit",
            "10 min");

    private Keys() {}

    /** Returns the value of a key that has a default. */
    static Node valueOf(Node.Mapping experiment, String key) {
        Node fallback = new Node.Scalar(experiment.at().atLine(0), requireNonNull(DEFAULTS.get(key)));
        return experiment
                .get(key)
                .map(value ->
                        RADIO.contains(key) || key.equals("protocol") ? Binder.withDefaultType(value, fallback) : value)
                .orElse(fallback);
    }

    /** Returns an allocator's or a metric's name in the results. */
    static String labelOf(Node plugin) {
        Node.Mapping map = Binder.asMap(plugin);
        return map.get("label")
                .or(() -> map.get("type"))
                .map(Node::text)
                .orElse("")
                .strip();
    }
}
