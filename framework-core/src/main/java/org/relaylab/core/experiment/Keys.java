package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.host.options.Binder;
import org.relaylab.model.networks.Power;

/** The keys of an experiment. */
final class Keys {
    static final List<String> ALL = List.of(
            "name",
            "plugins",
            "seed",
            "sampling",
            "trials",
            "frames",
            "networks",
            "network",
            "geometry",
            "listeners",
            "pathLoss",
            "channel",
            "protocol",
            "power",
            "limits",
            "objective",
            "minRate",
            "state",
            "allocators",
            "baseline",
            "metrics",
            "keep",
            "timeLimit",
            "sweep",
            "follow",
            "figures");

    /** The keys that {@code networks} stands in for. */
    static final List<String> RADIO = List.of("geometry", "pathLoss", "channel");

    /** The keys that hold one value for all sweep points. */
    static final List<String> UNSWEEPABLE = List.of(
            "name", "plugins", "sampling", "allocators", "baseline", "metrics", "keep", "sweep", "follow", "figures");

    private static final Node.Mapping DEFAULTS = (Node.Mapping) Documents.value(
            "{seed: 1, trials: 1000, geometry: square, pathLoss: power-law, channel: sui-6, protocol: af, metrics: rate, timeLimit: 10 min}",
            Location.of("the defaults"));

    private Keys() {}

    /** Returns the value of a key that has a default. */
    static Node valueOf(Node.Mapping experiment, String key) {
        Node fallback = DEFAULTS.get(key).orElseThrow().movedTo(experiment.at().atLine(0));
        return experiment
                .get(key)
                .map(value ->
                        RADIO.contains(key) || key.equals("protocol") ? Binder.withDefaultType(value, fallback) : value)
                .orElse(fallback);
    }

    /** Refuses unknown keys, and says where one belongs if it is only out of place. */
    static void requireKnown(Node.Mapping experiment) {
        Mistakes mistakes = new Mistakes();
        List<Node.Entry> others = new ArrayList<>();
        for (Node.Entry entry : experiment.entries()) {
            misplaced(entry.key(), entry.at()).ifPresentOrElse(mistakes::add, () -> others.add(entry));
        }
        mistakes.check(() -> Values.requireKeys(new Node.Mapping(experiment.at(), others), "the experiment", ALL));
        mistakes.throwIfAny();
    }

    /** Returns the key that the user meant. */
    static String require(String typed, Location at) {
        misplaced(typed, at).ifPresent(mistake -> {
            throw mistake;
        });
        return ALL.get(Spelling.require("key", typed, ALL, at));
    }

    private static Optional<BadInputException> misplaced(String key, Location at) {
        String owner = Spelling.indexOf(key, HostKeys.NETWORK) >= 0
                ? "network"
                : Spelling.indexOf(key, Power.KEYS) >= 0
                        ? "power"
                        : Spelling.indexOf(key, FramesKey.KEYS) >= 0 ? "frames" : "";
        return owner.isEmpty()
                ? Optional.empty()
                : Optional.of(at.mistake("unknown key '" + key + "' here: it belongs inside `" + owner + "`. Write `"
                        + owner + ": {" + key + ": ...}`, or in a sweep or --set, " + owner + "." + key));
    }
}
