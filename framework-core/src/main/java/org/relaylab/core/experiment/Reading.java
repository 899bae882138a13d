package org.relaylab.core.experiment;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;

/** Reads key after key of an experiment, gathering their mistakes and their effective values. */
record Reading(Node.Mapping given, Binder binder, SectionCache cache, Mistakes mistakes, Map<String, Node> effective) {
    Reading(Node.Mapping given, Binder binder, SectionCache cache) {
        this(given, binder, cache, new Mistakes(), new HashMap<>());
    }

    /** Reads a key again only if something that it depends on has changed since the last point. */
    <T> Optional<T> section(String key, Object inputs, Supplier<Section<T>> reader) {
        Optional<Section<T>> section = mistakes.read(() -> cache.read(key, inputs, reader));
        section.ifPresent(read -> effective.put(key, read.effective()));
        return section.map(Section::value);
    }

    <T> Optional<T> key(String key, Function<Node, Section<T>> reader) {
        return key(key, Keys.valueOf(given, key), reader);
    }

    <T> Optional<T> key(String key, Node value, Function<Node, Section<T>> reader) {
        return section(key, value, () -> reader.apply(value));
    }

    /** Reads a key that has no default. Where it is left out, the effective experiment leaves it out too. */
    <T> Optional<T> ifGiven(String key, Function<Node, Section<T>> reader) {
        return given.get(key).flatMap(value -> key(key, value, reader));
    }

    Optional<Spec> plugin(String key, Kind kind) {
        return key(key, node -> Section.of(binder.plugin(node, kind, key), Spec::effective));
    }
}
