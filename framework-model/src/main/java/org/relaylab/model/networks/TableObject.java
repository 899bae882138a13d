package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;

/** A JSON object that holds tables of numbers: a network's gains, one of its limits or one of its listeners. */
final class TableObject {
    private static final int MOST_KEYS = 100;

    /**
     * What such an object may hold.
     *
     * @param tables the keys whose values are tables
     * @param others the keys whose values are single
     */
    record Form(GainTable.Kind kind, List<String> tables, List<String> others, String example) {}

    private final Location at;
    private final List<Node.Entry> entries = new ArrayList<>();
    private final Map<String, GainTable> tables = new HashMap<>();

    private TableObject(Location at) {
        this.at = at;
    }

    /**
     * Reads the value at the parser's token, and notes what does not fit the form in {@code mistakes}.
     *
     * @param owner what messages call the object
     * @param prefix what messages put before the key of a table
     */
    static TableObject read(
            Form form, String owner, String prefix, JsonParser parser, JsonReader reader, Mistakes mistakes)
            throws IOException {
        TableObject object = new TableObject(reader.here());
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw object.at.mistake(owner + " must be an object in braces. Write it like " + form.example);
        }
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            if (object.entries.size() > MOST_KEYS) {
                throw object.at.mistake(owner + " has far too many keys. Write it like " + form.example);
            }
            Location keyAt = reader.here();
            String key = parser.currentName();
            parser.nextToken();
            int table = Spelling.indexOf(key, form.tables);
            Node value = Node.Mapping.empty(keyAt);
            if (table >= 0) {
                String name = form.tables.get(table);
                object.tables.put(name, GainTable.read(prefix + name, form.kind, parser, reader, mistakes));
            } else if (Spelling.indexOf(key, form.others) >= 0) {
                value = reader.tree();
            } else {
                parser.skipChildren();
            }
            object.entries.add(new Node.Entry(keyAt, key, value));
        }
        List<String> keys = new ArrayList<>(form.tables);
        keys.addAll(form.others);
        mistakes.check(() -> Values.requireKeys(object.mapping(), owner, keys));
        return object;
    }

    Location at() {
        return at;
    }

    Optional<GainTable> table(String key) {
        return Optional.ofNullable(tables.get(key));
    }

    Optional<Node> value(String key) {
        return mapping().get(key);
    }

    private Node.Mapping mapping() {
        return new Node.Mapping(at, entries);
    }
}
