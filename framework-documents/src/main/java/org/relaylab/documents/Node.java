package org.relaylab.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.relaylab.files.text.TypedText;

/** A part of a document. Scalars stay text until it is known what they should be, so {@code 010} is never octal. */
public sealed interface Node {
    /** Returns where it was written. */
    Location at();

    /** Returns a scalar's text. */
    default String text() {
        throw at().mistake("expected a single value, but found " + (this instanceof Mapping ? "a map" : "a list")
                + ". Write one value, or use `sweep` to try several");
    }

    /** Returns a list's items. Anything else counts as a list of one. */
    default List<Node> items() {
        return List.of(this);
    }

    /** Returns the same content, as if written at another place. */
    Node movedTo(Location place);

    /**
     * A single value; its text is empty where a key has none.
     *
     * @param isText whether it is known to be text, even if it looks like a number
     */
    record Scalar(Location at, String text, boolean isText) implements Node {
        /** Makes a value that may be of any type. */
        public Scalar(Location at, String text) {
            this(at, text, false);
        }

        @Override
        public Node movedTo(Location place) {
            return new Scalar(place, text, isText);
        }
    }

    /** A value that was found to name a file, so that it can be written for another folder or machine. */
    record FileName(Location at, Path path) implements Node {
        @Override
        public String text() {
            return path.toString();
        }

        @Override
        public Node movedTo(Location place) {
            return new FileName(place, path);
        }
    }

    /** A list. */
    record Sequence(Location at, List<Node> items) implements Node {
        @Override
        public Node movedTo(Location place) {
            return new Sequence(
                    place, items.stream().map(item -> item.movedTo(place)).toList());
        }
    }

    /** A key with its value, and the key's place. */
    record Entry(Location at, String key, Node value) {}

    /** A map. Keys are found whatever their letter case, hyphens or underscores. */
    record Mapping(Location at, List<Entry> entries) implements Node {
        /** Returns a map with no entries. */
        public static Mapping empty(Location at) {
            return new Mapping(at, List.of());
        }

        /** Returns a key's value. */
        public Optional<Node> get(String key) {
            int index = indexOf(key);
            return index < 0 ? Optional.empty() : Optional.of(entries.get(index).value());
        }

        /** Returns this map with a key set, in its old place or at the end. */
        public Mapping with(String key, Node value) {
            List<Entry> changed = new ArrayList<>(entries);
            int index = indexOf(key);
            if (index < 0) {
                changed.add(new Entry(value.at(), key, value));
            } else {
                changed.set(index, new Entry(value.at(), key, value));
            }
            return new Mapping(at, List.copyOf(changed));
        }

        /** Returns this map with a key set to some text. */
        public Mapping with(String key, String text) {
            return with(key, new Scalar(at, text));
        }

        /** Returns this map without some keys. */
        public Mapping without(String... keys) {
            Set<String> dropped = Arrays.stream(keys).map(TypedText::fold).collect(Collectors.toSet());
            return new Mapping(
                    at,
                    entries.stream()
                            .filter(entry -> !dropped.contains(TypedText.fold(entry.key())))
                            .toList());
        }

        @Override
        public Mapping movedTo(Location place) {
            return new Mapping(
                    place,
                    entries.stream()
                            .map(entry ->
                                    new Entry(place, entry.key(), entry.value().movedTo(place)))
                            .toList());
        }

        private int indexOf(String key) {
            return Spelling.indexOf(key, entries.stream().map(Entry::key).toList());
        }
    }
}
