package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.documents.Limits;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.YamlWriter;
import org.relaylab.files.text.TypedText;
import org.relaylab.host.options.Binder;

/**
 * A dotted path into an experiment, such as {@code power.perNode} or {@code allocators.mine.pairing}.
 *
 * @param steps its keys; in {@code allocators} and {@code metrics} the second is a label, which may itself have dots
 */
record KeyPath(List<String> steps, Location at) {
    private static final List<String> LABELLED = List.of("allocators", "metrics");

    static KeyPath parse(String dotted, Node.Mapping experiment, Location at) {
        List<String> steps = new ArrayList<>(
                Arrays.stream(dotted.split("\\.", -1)).map(String::strip).toList());
        if (steps.contains("") || steps.size() > Limits.NESTING) {
            throw at.mistake("'" + dotted + "' is not a key. Write a dotted path, such as power.perNode");
        }
        String top = Keys.require(steps.get(0), at);
        steps.set(0, top);
        if (LABELLED.contains(top) && steps.size() > 1) {
            List<String> labels = LabelledPlugins.labels(experiment, top);
            int end = steps.size();
            while (end > 2 && Spelling.indexOf(String.join(".", steps.subList(1, end)), labels) < 0) {
                end--;
            }
            String label = labels.get(
                    Spelling.require("label in `" + top + "`:", String.join(".", steps.subList(1, end)), labels, at));
            steps.subList(2, end).clear();
            steps.set(1, label);
        }
        return new KeyPath(List.copyOf(steps), at);
    }

    String top() {
        return steps.get(0);
    }

    /** Returns whether its value may differ between sweep points. */
    boolean mayVary() {
        boolean insideOne = steps.size() > 1 && LABELLED.contains(top());
        return (insideOne || !Keys.UNSWEEPABLE.contains(top())) && !endsIn("label");
    }

    /** Returns the path of what setting this one replaces: for a {@code type}, the whole plugin. */
    KeyPath replaced() {
        return endsIn("type") ? new KeyPath(steps.subList(0, steps.size() - 1), at) : this;
    }

    boolean endsIn(String key) {
        return steps.size() > (LABELLED.contains(top()) ? 2 : 1)
                && TypedText.fold(steps.get(steps.size() - 1)).equals(key);
    }

    /** Returns whether this is another path, or lies inside it. */
    boolean isWithin(KeyPath other) {
        return steps.size() >= other.steps.size()
                && IntStream.range(0, other.steps.size())
                        .allMatch(i -> (i == 1 && LABELLED.contains(top()))
                                ? steps.get(i).equals(other.steps.get(i))
                                : TypedText.fold(steps.get(i)).equals(TypedText.fold(other.steps.get(i))));
    }

    /** Returns whether setting this one undoes another: the same value, or another form of {@code power}. */
    boolean overrides(KeyPath other) {
        if (top().equals("power") && other.top().equals("power")) {
            return steps.size() == 1 || !(isNodeBudget() && other.isNodeBudget()) || other.isWithin(this);
        }
        return replaced().isWithin(other.replaced()) && other.replaced().isWithin(replaced());
    }

    /** Returns whether setting this one to a map gives a value to another, which lies inside it. */
    boolean fixes(KeyPath inner, Node value) {
        Optional<Node> reached = Optional.of(value).filter(whole -> inner.isWithin(this));
        for (int depth = steps.size(); depth < inner.steps.size(); depth++) {
            String step = inner.steps.get(depth);
            boolean label = depth == 1 && LABELLED.contains(top());
            reached = reached.flatMap(node -> label
                    ? node.items().stream()
                            .filter(item -> LabelledPlugins.labelOf(item).equals(step))
                            .findFirst()
                    : Binder.asMap(node).get(step));
        }
        return reached.isPresent();
    }

    /** Returns the experiment with this key set. */
    Node.Mapping set(Node.Mapping experiment, Node value) {
        if (steps.size() == 1) {
            return experiment.with(top(), value);
        }
        if (LABELLED.contains(top())) {
            List<Node> items = new ArrayList<>(LabelledPlugins.written(experiment, top()));
            int index = Spelling.require("label", steps.get(1), LabelledPlugins.labels(experiment, top()), at);
            items.set(index, set(items.get(index), 2, value));
            return experiment.with(top(), new Node.Sequence(at, items));
        }
        Node before = experiment.get(top()).orElse(Node.Mapping.empty(at));
        if (top().equals("power")) {
            before = powerToKeep(before);
        } else if (top().equals("trials") && before instanceof Node.Scalar) {
            before = Node.Mapping.empty(at);
        } else if (top().equals("frames")) {
            before = FramesKey.asMap(before);
        }
        return experiment.with(top(), set(before, 1, value));
    }

    /** Like {@link #set}, but an allocator or a metric keeps its label when its plugin is replaced. */
    Node.Mapping sweep(Node.Mapping experiment, Node value) {
        if (!LABELLED.contains(top()) || replaced().steps.size() != 2) {
            return set(experiment, value);
        }
        KeyPath label = new KeyPath(List.of(top(), steps.get(1), "label"), at);
        return endsIn("type")
                ? set(label.set(experiment, new Node.Scalar(at, steps.get(1))), value)
                : set(experiment, Binder.asMap(value).with("label", steps.get(1)));
    }

    /** Finds this key in an effective experiment. The entry's key is the whole path, spelt as it should be. */
    Optional<Node.Entry> find(Node.Mapping effective) {
        Node node = effective;
        List<String> spelt = new ArrayList<>();
        for (String step : steps) {
            List<Node> children = node.items();
            List<String> names;
            if (spelt.size() == 1 && LABELLED.contains(top())) {
                names = children.stream().map(LabelledPlugins::labelOf).toList();
            } else if (node instanceof Node.Sequence) {
                names = IntStream.range(0, children.size())
                        .mapToObj(Integer::toString)
                        .toList();
            } else {
                names = Binder.asMap(node).entries().stream()
                        .map(Node.Entry::key)
                        .toList();
                children = Binder.asMap(node).entries().stream()
                        .map(Node.Entry::value)
                        .toList();
            }
            int index = Spelling.indexOf(step, names);
            if (index < 0) {
                return Optional.empty();
            }
            spelt.add(names.get(index));
            node = children.get(index);
        }
        return Optional.of(new Node.Entry(at, String.join(".", spelt), node));
    }

    private Node set(Node node, int depth, Node value) {
        if (depth == steps.size()) {
            return value;
        }
        String step = steps.get(depth);
        if (node instanceof Node.Sequence) {
            List<Node> items = new ArrayList<>(node.items());
            if (!step.matches("\\d{1,6}") || Integer.parseInt(step) >= items.size()) {
                throw at.mistake("'" + this + "' leads into a list of " + items.size()
                        + ". Follow it with a place in that list, counted from 0");
            }
            items.set(Integer.parseInt(step), set(items.get(Integer.parseInt(step)), depth + 1, value));
            return new Node.Sequence(node.at(), items);
        }
        Node.Mapping map =
                node instanceof Node.Scalar && node.text().isEmpty() ? Node.Mapping.empty(at) : Binder.asMap(node);
        if (depth == steps.size() - 1 && endsIn("type")) {
            // The old type's options go; a label and an allocator's protocol and objective are not among them.
            boolean labelled = depth == 2 && LABELLED.contains(top());
            List<String> kept =
                    top().equals("allocators") ? List.of("label", "protocol", "objective") : List.of("label");
            map = new Node.Mapping(
                    at,
                    map.entries().stream()
                            .filter(entry -> labelled && Spelling.indexOf(entry.key(), kept) >= 0)
                            .toList());
        }
        if (depth == steps.size() - 2 && TypedText.fold(step).equals("where")) {
            requireMentioned(steps.get(depth + 1), map);
        }
        return map.with(step, set(map.get(step).orElse(Node.Mapping.empty(at)), depth + 1, value));
    }

    /** Any name may stand under {@code where}, so a mistyped one would silently change nothing. */
    private void requireMentioned(String name, Node.Mapping plugin) {
        List<String> words = List.of(YamlWriter.inline(plugin).split("[^\\p{L}\\d_]+", -1));
        if (Spelling.indexOf(name, words) < 0) {
            throw at.mistake("'" + this + "' would change nothing, since the formula has no name '" + name + "'."
                    + Spelling.suggestion(name, words) + " Use one of its names");
        }
    }

    /** One form of {@code power} replaces another, but a node's budget leaves the others' as they were. */
    private Node powerToKeep(Node before) {
        if (!(before instanceof Node.Mapping old) || !isNodeBudget()) {
            return Node.Mapping.empty(at);
        }
        return old.get("perNode")
                .map(each -> Node.Mapping.empty(at).with("source", each).with("relays", each))
                .orElse(old.without("total"));
    }

    private boolean isNodeBudget() {
        return steps.size() > 1 && Spelling.indexOf(steps.get(1), List.of("source", "relays", "destination")) >= 0;
    }

    @Override
    public String toString() {
        return String.join(".", steps);
    }
}
