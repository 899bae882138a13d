package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relaylab.api.Network;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.text.JsonLine;

/** The key {@code listeners} of a network in JSON. */
final class ListenersJson {
    private static final TableObject.Form FORM = new TableObject.Form(
            GainTable.Kind.GAINS,
            List.of("source", "relays"),
            List.of(),
            "{\"source\": [40, 25], \"relays\": [[90, 15]]}");

    private final Map<String, TableObject> listeners = new LinkedHashMap<>();

    /** Reads the value at the parser's token. */
    void read(JsonParser parser, JsonReader reader, Mistakes mistakes) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw reader.here()
                    .mistake("`listeners` must be an object with a key for each listener. Write it like {\"primary\": "
                            + FORM.example() + "}");
        }
        for (int count = 1; parser.nextToken() != JsonToken.END_OBJECT; count++) {
            Location at = reader.here();
            NetworkFile.requireFew(count, "listeners", at);
            String name = parser.currentName().strip();
            parser.nextToken();
            TableObject listener =
                    TableObject.read(FORM, "a listener", "listeners." + name + ".", parser, reader, mistakes);
            if (name.isEmpty() || listeners.put(name, listener) != null) {
                mistakes.add(at.mistake("the listener's name '" + name + "' is "
                        + (name.isEmpty() ? "empty" : "used twice") + ". Give each listener a name of its own"));
            }
        }
    }

    /** Returns a network with the listeners that were read, or refuses those that do not fit it. */
    Network addTo(Network network, double[][] sourceRelay) {
        Network heard = network;
        for (String name : listeners.keySet()) {
            double[][] relays = table(name, "relays").matrix(network.relays(), network.subcarriers());
            double[] source = table(name, "source").vector(network.subcarriers());
            heard = heard.withListener(name, Network.of(sourceRelay, relays, source));
        }
        return heard;
    }

    private GainTable table(String name, String key) {
        TableObject listener = Objects.requireNonNull(listeners.get(name));
        return listener.table(key)
                .orElseThrow(() -> listener.at()
                        .mistake("the listener '" + name + "' has no \"" + key + "\". Write it like " + FORM.example()
                                + ", with zeros for a link that does not exist"));
    }

    /** Writes the key, if there are listeners. */
    static void write(JsonGenerator out, Network network) throws IOException {
        if (network.listeners().isEmpty()) {
            return;
        }
        out.writeObjectFieldStart("listeners");
        for (String name : network.listeners()) {
            Network listener = network.listener(name);
            out.writeObjectFieldStart(name);
            JsonLine.writeNumbersField(out, "source", network.subcarriers(), listener::direct);
            out.writeFieldName("relays");
            GainTable.write(out, network.relays(), network.subcarriers(), listener::relayDestination);
            out.writeEndObject();
        }
        out.writeEndObject();
    }
}
