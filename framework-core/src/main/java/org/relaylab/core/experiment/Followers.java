package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;

/** The key {@code follow}: keys that take the value of another key at every sweep point. */
record Followers(List<Follower> all) {
    private static final String EXAMPLE = "{metrics.outage.target: minRate}";

    record Follower(KeyPath key, KeyPath leader) {}

    /** Reads the entries that are sound, and notes the mistakes of the others. */
    static Followers read(Node.Mapping experiment, Sweep sweep, Mistakes mistakes) {
        List<Follower> all = new ArrayList<>();
        for (Node.Entry entry : mistakes.read(() -> entries(experiment)).orElse(List.of())) {
            mistakes.read(() -> admit(follower(entry, experiment), sweep, all)).ifPresent(all::add);
        }
        return new Followers(List.copyOf(all));
    }

    /** Returns the entries of {@code follow}, with keys that were nested joined by dots. */
    static List<Node.Entry> entries(Node.Mapping experiment) {
        return experiment
                .get("follow")
                .map(follow -> Sweep.dottedEntries(Values.mapping(follow, "`follow`", EXAMPLE), "`follow`"))
                .orElse(List.of());
    }

    private static Follower follower(Node.Entry entry, Node.Mapping experiment) {
        KeyPath key = KeyPath.parse(entry.key(), experiment, entry.at());
        if (!key.mayVary()) {
            throw entry.at()
                    .mistake("'" + key + "' is the same at every point, so it cannot follow another key. Remove it"
                            + " from `follow`");
        }
        if (!(entry.value() instanceof Node.Scalar leader) || leader.text().isBlank()) {
            throw entry.at()
                    .mistake("'" + key + "' must follow one other key. Write it like `follow: " + EXAMPLE + "`");
        }
        return new Follower(key, KeyPath.parse(leader.text(), experiment, leader.at()));
    }

    private static Follower admit(Follower next, Sweep sweep, List<Follower> earlier) {
        KeyPath key = next.key();
        Stream.concat(
                        sweep.keys().stream().map(Sweep.Key::path),
                        earlier.stream().map(Follower::key))
                .filter(other -> key.overrides(other) || other.isWithin(key.replaced()))
                .findFirst()
                .ifPresent(other -> {
                    throw key.at()
                            .mistake("'" + key + "' follows '" + next.leader()
                                    + "', but `sweep` or `follow` also sets '" + other + "'. Keep one of them");
                });
        for (Follower other : Stream.concat(earlier.stream(), Stream.of(next)).toList()) {
            requireNoChain(next, other);
            requireNoChain(other, next);
        }
        return next;
    }

    /** Without chains there are no circles, and the order of the entries does not matter. */
    private static void requireNoChain(Follower follower, Follower other) {
        KeyPath leader = follower.leader();
        if (leader.isWithin(other.key()) || other.key().isWithin(leader)) {
            throw leader.at()
                    .mistake("'" + follower.key() + "' follows '" + leader + "', which `follow` itself sets."
                            + " Follow a key that has its own value");
        }
    }

    /** Returns a sweep point in which each follower has its leader's value. */
    Node.Mapping apply(Node.Mapping point) {
        Node.Mapping result = point;
        for (Follower follower : all) {
            result = follower.key().sweep(result, value(follower, point));
        }
        return result;
    }

    private static Node value(Follower follower, Node.Mapping point) {
        Location at = follower.key().at();
        Node value = follower.leader()
                .find(point)
                .orElseThrow(() -> at.mistake("'" + follower.key() + "' follows '" + follower.leader()
                        + "', which the experiment does not give. Give that key a value, or sweep it"))
                .value();
        // A value that does not fit is a mistake of the line under `follow`. But a file's name must keep its folder.
        return value.at().folder().equals(at.folder()) ? value.movedTo(at) : value;
    }

    /** Returns the key as the effective experiment writes it, unless nothing follows. */
    Optional<Node> effective() {
        List<Node.Entry> entries = all.stream()
                .map(each -> new Node.Entry(
                        each.key().at(),
                        each.key().toString(),
                        new Node.Scalar(each.leader().at(), each.leader().toString())))
                .toList();
        return entries.stream().findFirst().map(first -> new Node.Mapping(first.at(), entries));
    }
}
