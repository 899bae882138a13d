package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.JsonLine;

/** The key {@code limits} of a network in JSON. */
final class LimitsJson {
    private static final TableObject.Form FORM = new TableObject.Form(
            GainTable.Kind.COEFFICIENTS,
            List.of("source", "relays", "secondSource"),
            List.of("name", "most"),
            "{\"name\": \"slot 1\", \"source\": [40, 25], \"most\": 0.5}");

    private final List<TableObject> limits = new ArrayList<>();

    /** Reads the value at the parser's token. MATLAB writes a list of one limit without its brackets. */
    void read(JsonParser parser, JsonReader reader, Mistakes mistakes) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readLimit(parser, reader, mistakes);
            }
        } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
            readLimit(parser, reader, mistakes);
        }
    }

    private void readLimit(JsonParser parser, JsonReader reader, Mistakes mistakes) throws IOException {
        NetworkFile.requireFew(limits.size() + 1, "limits", reader.here());
        limits.add(TableObject.read(FORM, "a limit", "limits[" + limits.size() + "].", parser, reader, mistakes));
    }

    /** Returns the limits that were read, or refuses those that do not fit the network. */
    List<Constraint> constraints(Network network) {
        return Mistakes.readEach(
                IntStream.range(0, limits.size()).boxed().toList(), index -> constraint(index, network));
    }

    private Constraint constraint(int index, Network network) {
        TableObject limit = limits.get(index);
        String name = limit.value("name")
                .map(node -> node.text().strip())
                .filter(text -> !text.isEmpty())
                .orElse(NetworkFile.defaultLimitName(index));
        if (FORM.tables().stream().allMatch(key -> given(limit, key).isEmpty())) {
            throw limit.at()
                    .mistake("the limit '" + name
                            + "' has no coefficients, so it limits nothing. Give it at least one of "
                            + String.join(", ", FORM.tables()));
        }
        int subcarriers = network.subcarriers();
        return Constraint.of(name, network, most(limit, name))
                .withSource(vector(limit, "source", subcarriers))
                .withRelays(given(limit, "relays")
                        .map(table -> table.matrix(network.relays(), subcarriers))
                        .orElseGet(() -> new double[network.relays()][subcarriers]))
                .withSecondSource(vector(limit, "secondSource", subcarriers));
    }

    private static double most(TableObject limit, String name) {
        Node node = limit.value("most")
                .filter(given -> !given.text().isEmpty())
                .orElseThrow(() -> limit.at()
                        .mistake("the limit '" + name + "' has no \"most\". Write it like " + FORM.example()));
        double most = Values.number(node).doubleValue();
        if (!(most >= 0 && Double.isFinite(most))) {
            throw node.at()
                    .mistake("\"most\" is " + node.text()
                            + ", but must be a finite number, 0 or more. Give a plain ratio, not dB");
        }
        return most;
    }

    private static double[] vector(TableObject limit, String key, int subcarriers) {
        return given(limit, key).map(table -> table.vector(subcarriers)).orElseGet(() -> new double[subcarriers]);
    }

    private static Optional<GainTable> given(TableObject limit, String key) {
        return limit.table(key).filter(table -> !table.isEmpty());
    }

    /** Writes the key, if there are limits. Lists of zeros are left out, but each limit keeps at least one list. */
    static void write(JsonGenerator out, List<Constraint> limits, Network network) throws IOException {
        if (limits.isEmpty()) {
            return;
        }
        int subcarriers = network.subcarriers();
        out.writeArrayFieldStart("limits");
        for (Constraint limit : limits) {
            boolean relays =
                    IntStream.range(0, network.relays()).anyMatch(k -> isUsed(subcarriers, n -> limit.relay(k, n)));
            boolean secondSource = isUsed(subcarriers, limit::secondSource);
            out.writeStartObject();
            out.writeStringField("name", limit.name());
            if (isUsed(subcarriers, limit::source) || !(relays || secondSource)) {
                JsonLine.writeNumbersField(out, "source", subcarriers, limit::source);
            }
            if (relays) {
                out.writeFieldName("relays");
                GainTable.write(out, network.relays(), subcarriers, limit::relay);
            }
            if (secondSource) {
                JsonLine.writeNumbersField(out, "secondSource", subcarriers, limit::secondSource);
            }
            JsonLine.writeNumberField(out, "most", limit.most());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static boolean isUsed(int subcarriers, IntToDoubleFunction coefficient) {
        return IntStream.range(0, subcarriers).mapToDouble(coefficient).anyMatch(value -> value != 0);
    }
}
