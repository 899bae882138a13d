package org.relaylab.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.IntToDoubleFunction;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;

/** Writes a network as {@code relaylab solve} reads it. Every number reads back as the very same double. */
final class NetworkLine {
    private static final JsonFactory JSON = new JsonFactory();

    private NetworkLine() {}

    /** Returns the line, without its line break. */
    static String of(String name, Network network, Budget budget) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(line)) {
            json.writeStartObject();
            json.writeStringField("name", name);
            writeGains(json, network);
            writePower(json, budget, network.relays());
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static void writeGains(JsonGenerator json, Network network) throws IOException {
        json.writeObjectFieldStart("gains");
        json.writeArrayFieldStart("sourceRelay");
        for (int k = 0; k < network.relays(); k++) {
            int relay = k;
            writeRow(json, network.subcarriers(), i -> network.sourceRelay(relay, i));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("relayDestination");
        for (int k = 0; k < network.relays(); k++) {
            int relay = k;
            writeRow(json, network.subcarriers(), j -> network.relayDestination(relay, j));
        }
        json.writeEndArray();
        json.writeFieldName("direct");
        writeRow(json, network.subcarriers(), network::direct);
        json.writeEndObject();
    }

    private static void writeRow(JsonGenerator json, int subcarriers, IntToDoubleFunction gain) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < subcarriers; i++) {
            json.writeNumber(gain.applyAsDouble(i));
        }
        json.writeEndArray();
    }

    private static void writePower(JsonGenerator json, Budget budget, int relays) throws IOException {
        json.writeObjectFieldStart("power");
        if (budget.isTotal()) {
            json.writeStringField("total", watts(budget.source()));
        } else {
            json.writeStringField("source", watts(budget.source()));
            json.writeArrayFieldStart("relays");
            for (int k = 0; k < relays; k++) {
                json.writeString(watts(budget.relay(k)));
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static String watts(double value) {
        return value + " W";
    }
}
