package org.relaylab.core.experiment;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;

/** Reads the two lists whose plugins have labels: {@code allocators} and {@code metrics}. */
final class LabelledPlugins {
    private static final int MOST = 200;
    private static final int LONGEST_LABEL = 200;

    private LabelledPlugins() {}

    /** Returns the plugins under {@code allocators} or {@code metrics}, as they are written. */
    static List<Node> written(Node.Mapping experiment, String key) {
        return key.equals("metrics") || experiment.get(key).isPresent()
                ? items(experiment.get(key).orElseGet(() -> Keys.valueOf(experiment, key)), key)
                : List.of();
    }

    private static List<Node> items(Node list, String key) {
        List<Node> items = list.items();
        if (items.isEmpty() || items.size() > MOST) {
            throw list.at()
                    .mistake("`" + key + "` lists " + items.size() + ". List 1 to " + MOST
                            + "; `relaylab plugins` shows what there is");
        }
        return items;
    }

    /** Returns their names in the results. */
    static List<String> labels(Node.Mapping experiment, String key) {
        return written(experiment, key).stream().map(LabelledPlugins::labelOf).toList();
    }

    static String labelOf(Node plugin) {
        Node.Mapping map = Binder.asMap(plugin);
        String typed =
                map.get("label").or(() -> map.get("type")).map(Node::text).orElse("");
        return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
    }

    static Section<List<Scenario.LabelledAllocator>> allocators(
            Node list, Optional<ProblemSpec> shared, Binder binder) {
        return read(list, "allocators", item -> allocator(item, shared, binder));
    }

    /** Where the protocol had a mistake there is no problem; the allocator is still checked, and the result is not used. */
    static Section<Scenario.LabelledAllocator> allocator(Node item, Optional<ProblemSpec> shared, Binder binder) {
        Spec allocator =
                binder.plugin(item, Kind.ALLOCATOR, "allocators." + labelOf(item), "label", "protocol", "objective");
        String label = label(item, allocator);
        Node.Mapping effective = labelled(allocator, label);
        ProblemSpec problem = shared.orElse(ProblemSpec.of(allocator));
        Optional<Node> protocol = Binder.asMap(item).get("protocol");
        if (protocol.isPresent()) {
            Node written = shared.map(all -> Binder.withDefaultType(
                            protocol.get(), all.protocol().effective()))
                    .orElse(protocol.get());
            Spec own = binder.plugin(written, Kind.PROTOCOL, allocator.path() + ".protocol");
            problem = problem.withProtocol(own);
            effective = effective.with("protocol", own.effective());
        }
        Optional<Node> aim = Binder.asMap(item).get("objective");
        if (aim.isPresent() && !allocator.hasOption("objective")) {
            Node fallback = problem.objective().map(Spec::effective).orElse(ProblemSpec.plainObjective(item.at()));
            Spec own = binder.plugin(
                    Binder.withDefaultType(aim.get(), fallback), Kind.OBJECTIVE, allocator.path() + ".objective");
            problem = problem.withAim(own);
            effective = effective.with("objective", own.effective());
        }
        return new Section<>(new Scenario.LabelledAllocator(label, allocator, problem), Spec.shortest(effective));
    }

    static Section<List<Scenario.LabelledMetric>> metrics(Node list, Binder binder) {
        return read(list, "metrics", item -> {
            Spec metric = binder.plugin(item, Kind.METRIC, "metrics." + labelOf(item), "label");
            String label = label(item, metric);
            return new Section<>(new Scenario.LabelledMetric(label, metric), Spec.shortest(labelled(metric, label)));
        });
    }

    private static <T> Section<List<T>> read(Node list, String key, Function<Node, Section<T>> reader) {

        Set<String> labels = new HashSet<>();
        List<Section<T>> sections = Mistakes.readEach(items(list, key), item -> {
            Section<T> section = reader.apply(item);
            String label = labelOf(section.effective());
            if (!labels.add(label)) {
                throw item.at()
                        .mistake("two " + key + " have the label '" + label
                                + "'. Give each its own, as in {type: NAME, label: another}");
            }
            return section;
        });
        return new Section<>(
                sections.stream().map(Section::value).toList(),
                new Node.Sequence(
                        list.at(), sections.stream().map(Section::effective).toList()));
    }

    private static String label(Node item, Spec spec) {
        String label = Binder.asMap(item).get("label").map(Values::text).isPresent() ? labelOf(item) : spec.name();
        if (label.length() > LONGEST_LABEL || label.chars().anyMatch(Character::isISOControl)) {
            throw item.at()
                    .mistake("a label is one line of at most " + LONGEST_LABEL
                            + " characters, with no tabs or control codes. Write a plainer one");
        }
        return label;
    }

    private static Node.Mapping labelled(Spec spec, String label) {
        return label.equals(spec.name()) ? spec.asMap() : spec.asMap().with("label", label);
    }
}
