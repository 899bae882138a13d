package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.SizeLimits;

/** The swept keys with their values. Points are their product, the last key changing fastest. */
record Sweep(List<Key> keys) {
    record Key(KeyPath path, List<Node> values) {}

    private static final int MOST_KEYS = 50;
    /** As in 3,4 or 1:8. The first could also be one decimal number. */
    private static final Pattern BARE_LIST = Pattern.compile("[,;]|\\d ?: ?\\d");

    /** Reads the keys that are sound, and notes the mistakes of the others. */
    static Sweep read(Node.Mapping experiment, Mistakes mistakes) {
        List<Key> keys = new ArrayList<>();
        for (Node.Entry entry : mistakes.read(() -> entries(experiment)).orElse(List.of())) {
            Sweep before = new Sweep(List.copyOf(keys));
            mistakes.read(() -> before.admit(key(entry, experiment))).ifPresent(keys::add);
        }
        return new Sweep(List.copyOf(keys));
    }

    private Key admit(Key key) {
        KeyPath path = key.path();
        for (Key earlier : keys) {
            if (path.overrides(earlier.path()) || earlier.path().overrides(path)) {
                throw path.at()
                        .mistake("'" + path + "' and '" + earlier.path() + "' sweep the same thing. Keep one of them");
            }
        }
        if ((long) points() * key.values().size() > SizeLimits.SWEEP_POINTS) {
            throw tooLarge(path.at());
        }
        return key;
    }

    /** Returns the sweep's entries, with keys that were nested joined by dots. */
    static List<Node.Entry> entries(Node.Mapping experiment) {
        Node sweep = experiment.get("sweep").orElse(Node.Mapping.empty(experiment.at()));
        return dottedEntries(Values.mapping(sweep, "`sweep`", "{power.perNode: [0 dBm, 10 dBm]}"), "the sweep");
    }

    /** The same for any map of dotted keys. */
    static List<Node.Entry> dottedEntries(Node.Mapping map, String what) {
        List<Node.Entry> entries = flatten("", map).limit(MOST_KEYS + 1).toList();
        if (entries.size() > MOST_KEYS) {
            throw map.at().mistake(what + " has more than " + MOST_KEYS + " keys, which is the limit. Use fewer");
        }
        return entries;
    }

    private static Stream<Node.Entry> flatten(String prefix, Node.Mapping map) {
        return map.entries().stream()
                .flatMap(entry -> entry.value() instanceof Node.Mapping inner
                                && !inner.entries().isEmpty()
                                && SweepRange.KEYS.stream()
                                        .allMatch(key -> inner.get(key).isEmpty())
                        ? flatten(prefix + entry.key() + ".", inner)
                        : Stream.of(new Node.Entry(entry.at(), prefix + entry.key(), entry.value())));
    }

    private static Key key(Node.Entry entry, Node.Mapping experiment) {
        KeyPath path = KeyPath.parse(entry.key(), experiment, entry.at());
        if (!path.mayVary()) {
            throw entry.at()
                    .mistake(
                            "'" + path
                                    + "' is the same at every point, so it cannot be swept. List all allocators and metrics"
                                    + " under their own keys; one of them can be swept as allocators.LABEL, and an option as allocators.LABEL.option");
        }
        if (entry.value() instanceof Node.Scalar bare
                && BARE_LIST.matcher(bare.text()).find()) {
            throw bare.at()
                    .mistake("the sweep of '" + path + "' has '" + bare.text()
                            + "', which is no list. Write [3, 4] in square brackets, or {from: 1, to: 8, step: 1}");
        }
        List<Node> values = entry.value() instanceof Node.Mapping range
                ? SweepRange.values(range)
                : entry.value().items();
        if (values.isEmpty()) {
            throw entry.at().mistake("the sweep of '" + path + "' has no values. List some, or remove the key");
        }
        return new Key(path, values);
    }

    static BadInputException tooLarge(Location at) {
        return at.mistake("the sweep has more than " + Digits.count(SizeLimits.SWEEP_POINTS, "point")
                + ", which is the limit. Use larger steps or fewer keys");
    }

    int points() {
        return stride(-1);
    }

    /**
     * Returns every point once, in the order that meets a bad value soonest: the first point, then each key's last
     * value, then its other values, each with all other keys at their first, and then the rest.
     */
    IntStream inOrderOfChecking() {
        int longest = keys.stream().mapToInt(key -> key.values().size()).max().orElse(0);
        IntStream ends = IntStream.range(0, keys.size()).map(key -> stride(key - 1) - stride(key));
        IntStream values = IntStream.range(1, longest)
                .flatMap(index -> IntStream.range(0, keys.size())
                        .filter(key -> index < keys.get(key).values().size())
                        .map(key -> index * stride(key)));
        return Stream.of(IntStream.of(0), ends, values, IntStream.range(0, points()))
                .flatMapToInt(points -> points)
                .distinct();
    }

    /** Returns how many points lie between two neighbouring values of a key. */
    private int stride(int key) {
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
