package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relaylab.core.document.Documents;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;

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
                    : withSweep(
                            experiment,
                            KeyPath.parse(key.substring(key.indexOf('.') + 1), experiment, at),
                            Optional.of(value));
        }
        // Each point would overwrite a setting inside a swept plugin, so there it joins the sweep, as one value.
        boolean insideSwept = sweptPaths(experiment).stream()
                .anyMatch(swept -> typed.isWithin(swept.replaced()) && !typed.overrides(swept));
        return insideSwept
                ? withSweep(experiment, typed, Optional.of(new Node.Sequence(at, List.of(value))))
                : typed.set(withSweep(experiment, typed, Optional.empty()), value);
    }

    /** Replaces what the sweep says of a key, in its old place, or takes it out. */
    private static Node.Mapping withSweep(Node.Mapping experiment, KeyPath path, Optional<Node> values) {
        List<Node.Entry> before = Sweep.entries(experiment);
        List<KeyPath> paths = sweptPaths(experiment);
        List<Node.Entry> after = new ArrayList<>();
        int place = -1;
        for (int i = 0; i < before.size(); i++) {
            if (!path.overrides(paths.get(i))) {
                after.add(before.get(i));
            } else if (place < 0) {
                place = i;
            }
        }
        if (values.isPresent()) {
            after.add(place < 0 ? after.size() : place, new Node.Entry(path.at(), path.toString(), values.get()));
        }
        return experiment.with("sweep", new Node.Mapping(path.at(), after));
    }

    private static List<KeyPath> sweptPaths(Node.Mapping experiment) {
        return Mistakes.readEach(
                Sweep.entries(experiment), entry -> KeyPath.parse(entry.key(), experiment, entry.at()));
    }
}
