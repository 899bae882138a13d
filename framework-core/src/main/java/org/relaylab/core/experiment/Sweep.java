package org.relaylab.core.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.core.document.BadInputException;
import org.relaylab.core.document.Digits;
import org.relaylab.core.document.Limits;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Values;

/** The swept keys with their values. Points are their product, the last key changing fastest. */
record Sweep(List<Key> keys) {
    record Key(KeyPath path, List<Node> values) {}

    static Sweep read(Node.Mapping experiment) {
        List<Key> keys = Mistakes.readEach(entries(experiment), entry -> key(entry, experiment));
        long points = 1;
        for (int i = 0; i < keys.size(); i++) {
            KeyPath path = keys.get(i).path();
            points *= keys.get(i).values().size();
            if (points > Limits.SWEEP_POINTS) {
                throw tooLarge(path.at());
            }
            for (Key earlier : keys.subList(0, i)) {
                if (path.overrides(earlier.path()) || earlier.path().overrides(path)) {
                    throw path.at()
                            .mistake("'" + path + "' and '" + earlier.path()
                                    + "' sweep the same thing. Keep one of them");
                }
            }
        }
        return new Sweep(keys);
    }

    /** Returns the sweep's entries, with keys that were nested joined by dots. */
    static List<Node.Entry> entries(Node.Mapping experiment) {
        return experiment
                .get("sweep")
                .map(sweep -> flatten("", Values.mapping(sweep, "`sweep`", "{power.perNode: [0 dBm, 10 dBm]}"))
                        .toList())
                .orElse(List.of());
    }

    private static Stream<Node.Entry> flatten(String prefix, Node.Mapping map) {
        return map.entries().stream()
                .flatMap(entry -> entry.value() instanceof Node.Mapping inner
                                && !inner.entries().isEmpty()
                                && Range.KEYS.stream()
                                        .allMatch(key -> inner.get(key).isEmpty())
                        ? flatten(prefix + entry.key() + ".", inner)
                        : Stream.of(new Node.Entry(entry.at(), prefix + entry.key(), entry.value())));
    }

    private static Key key(Node.Entry entry, Node.Mapping experiment) {
        KeyPath path = KeyPath.parse(entry.key(), experiment, entry.at());
        boolean insideOne = path.steps().size() > 1
                && (path.top().equals("allocators") || path.top().equals("metrics"));
        if ((Keys.UNSWEEPABLE.contains(path.top()) && !insideOne) || path.endsIn("label")) {
            throw entry.at()
                    .mistake(
                            "'" + path
                                    + "' is the same at every point, so it cannot be swept. List all allocators and metrics"
                                    + " under their own keys; one of them can be swept as allocators.LABEL, and an option as allocators.LABEL.option");
        }
        List<Node> values = entry.value() instanceof Node.Mapping range
                ? Range.values(range)
                : entry.value().items();
        if (values.isEmpty()) {
            throw entry.at().mistake("the sweep of '" + path + "' has no values. List some, or remove the key");
        }
        return new Key(path, values);
    }

    static BadInputException tooLarge(Location at) {
        return at.mistake("the sweep has more than " + Digits.count(Limits.SWEEP_POINTS, "point")
                + ", which is the limit. Use larger steps or fewer keys");
    }

    int points() {
        return stride(-1);
    }

    /** Returns how many points lie between two neighbouring values of a key. */
    int stride(int key) {
        return keys.subList(key + 1, keys.size()).stream()
                .mapToInt(later -> later.values().size())
                .reduce(1, Math::multiplyExact);
    }

    /** Returns which of a key's values a point has. */
    int valueIndex(int point, int key) {
        return point / stride(key) % keys.get(key).values().size();
    }

    /** Returns the experiment at one point. Whole plugins are set before the options inside them. */
    Node.Mapping apply(Node.Mapping experiment, int point) {
        Node.Mapping result = experiment;
        List<Integer> outerFirst = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        key -> keys.get(key).path().replaced().steps().size()))
                .toList();
        for (int key : outerFirst) {
            result = keys.get(key).path().sweep(result, keys.get(key).values().get(valueIndex(point, key)));
        }
        return result;
    }
}
