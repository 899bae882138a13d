package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;

/** Applies {@code --set KEY=VALUE} to an experiment. */
final class Overrides {
    private Overrides() {}

    static Node.Mapping apply(Node.Mapping experiment, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw Location.of("--set " + assignment)
                    .mistake("expected KEY=VALUE, such as --set trials=100 or --set 'power.perNode=10 dBm'");
        }
        String key = assignment.substring(0, equals).strip();
        Location at = Location.of("--set " + key);
        Node value = Documents.value(assignment.substring(equals + 1), at);
        KeyPath typed = KeyPath.parse(key, experiment, at);
        if (typed.top().equals("sweep")) {
            return typed.steps().size() == 1
                    ? experiment.with("sweep", value)
                    : sweeping(experiment, KeyPath.parse(key.substring(key.indexOf('.') + 1), experiment, at), value);
        }
        if (typed.top().equals("follow")) {
            return typed.steps().size() == 1
                    ? experiment.with("follow", value)
                    : following(experiment, KeyPath.parse(key.substring(key.indexOf('.') + 1), experiment, at), value);
        }
        return setting(
                withoutFollowers(experiment, follower -> typed.overrides(follower) || typed.fixes(follower, value)),
                typed,
                value);
    }

    private static Node.Mapping setting(Node.Mapping experiment, KeyPath typed, Node value) {
        Location at = typed.at();
        // Each point would overwrite a setting inside a swept plugin, so there it joins the sweep, as one value.
        if (Sweep.entries(experiment).stream()
                .anyMatch(entry -> names(
                        entry, experiment, swept -> typed.isWithin(swept.replaced()) && !typed.overrides(swept)))) {
            return sweeping(experiment, typed, new Node.Sequence(at, List.of(value)));
        }
        List<Node.Entry> stillSwept = Sweep.entries(experiment).stream()
                .filter(entry ->
                        !names(entry, experiment, swept -> typed.overrides(swept) || typed.fixes(swept, value)))
                .toList();
        return typed.set(experiment.with("sweep", new Node.Mapping(at, stillSwept)), value);
    }

    /** Makes a key follow another, in place of any that it followed. */
    private static Node.Mapping following(Node.Mapping experiment, KeyPath path, Node leader) {
        List<Node.Entry> entries = new ArrayList<>(Followers.entries(withoutFollowers(experiment, path::overrides)));
        entries.add(new Node.Entry(path.at(), path.toString(), leader));
        return experiment.with("follow", new Node.Mapping(path.at(), entries));
    }

    private static Node.Mapping withoutFollowers(Node.Mapping experiment, Predicate<KeyPath> which) {
        List<Node.Entry> others = Followers.entries(experiment).stream()
                .filter(entry -> !names(entry, experiment, which))
                .toList();
        return experiment.with("follow", new Node.Mapping(experiment.at(), others));
    }

    /** Replaces what the sweep says of a key, in its old place, or adds it at the end. */
    private static Node.Mapping sweeping(Node.Mapping experiment, KeyPath path, Node values) {
        List<Node.Entry> entries = new ArrayList<>();
        int place = -1;
        for (Node.Entry entry : Sweep.entries(experiment)) {
            if (!names(entry, experiment, path::overrides)) {
                entries.add(entry);
            } else if (place < 0) {
                place = entries.size();
            }
        }
        entries.add(place < 0 ? entries.size() : place, new Node.Entry(path.at(), path.toString(), values));
        return experiment.with("sweep", new Node.Mapping(path.at(), entries));
    }

    /** A key that is no path is left for its reader to report, with the file's other mistakes. */
    private static boolean names(Node.Entry entry, Node.Mapping experiment, Predicate<KeyPath> which) {
        return new Mistakes()
                .read(() -> KeyPath.parse(entry.key(), experiment, entry.at()))
                .filter(which)
                .isPresent();
    }
}
