package org.relaylab.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;

/**
 * Writes a network as {@code relaylab solve} reads it, and then the rest of its problem. Every number reads back as the
 * very same double.
 */
final class NetworkLine {
    private static final JsonFactory JSON = new JsonFactory();

    private interface Matrix {
        double get(int row, int subcarrier);
    }

    private final JsonGenerator json;
    private final Problem problem;
    private final Network network;

    private NetworkLine(JsonGenerator json, Problem problem) {
        this.json = json;
        this.problem = problem;
        this.network = problem.network();
    }

    /** Returns the line, without its line break. It has no key for what the problem does not have. */
    static String of(String name, Problem problem) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(line)) {
            new NetworkLine(json, problem).write(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private void write(String name) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        writeGains();
        writePower(problem.budget());
        if (!problem.limits().isEmpty()) {
            writeLimits();
        }
        if (!network.listeners().isEmpty()) {
            writeListeners();
        }
        writePlugin("protocol", problem.describe(problem.protocol()));
        if (problem.features().contains(Feature.SECOND_SLOT)) {
            json.writeBooleanField("secondSlot", true);
        }
        if (problem.features().contains(Feature.OBJECTIVE)) {
            writeObjective();
        }
        json.writeEndObject();
    }

    private void writeGains() throws IOException {
        json.writeObjectFieldStart("gains");
        json.writeFieldName("sourceRelay");
        writeRows(network.relays(), network::sourceRelay);
        json.writeFieldName("relayDestination");
        if (network.users() == 1) {
            writeRows(network.relays(), network::relayDestination);
            json.writeFieldName("direct");
            writeRow(network.subcarriers(), network::direct);
        } else {
            json.writeStartArray();
            for (int user = 0; user < network.users(); user++) {
                writeRows(network.relays(), network.user(user)::relayDestination);
            }
            json.writeEndArray();
            json.writeFieldName("direct");
            writeRows(network.users(), (user, i) -> network.user(user).direct(i));
        }
        json.writeEndObject();
    }

    /** Every limit has all three lists, so that a program need not look for missing ones. */
    private void writeLimits() throws IOException {
        json.writeArrayFieldStart("limits");
        for (Constraint limit : problem.limits()) {
            json.writeStartObject();
            json.writeStringField("name", limit.name());
            writeSenders(limit::source, limit::relay);
            json.writeFieldName("secondSource");
            writeRow(network.subcarriers(), limit::secondSource);
            json.writeNumberField("most", limit.most());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeListeners() throws IOException {
        json.writeObjectFieldStart("listeners");
        for (String name : network.listeners()) {
            Network listener = network.listener(name);
            json.writeObjectFieldStart(name);
            writeSenders(listener::direct, listener::relayDestination);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeSenders(IntToDoubleFunction source, Matrix relays) throws IOException {
        json.writeFieldName("source");
        writeRow(network.subcarriers(), source);
        json.writeFieldName("relays");
        writeRows(network.relays(), relays);
    }

    private void writeObjective() throws IOException {
        Objective objective = problem.objective();
        writePlugin(
                "objective",
                objective.equals(Objective.sumRate())
                        ? Optional.of("{\"type\": \"sum-rate\"}")
                        : problem.describe(objective));
        json.writeFieldName("minRates");
        writeRow(network.users(), problem::minRate);
        json.writeStringField("bandwidth", problem.bandwidth().value() + " Hz");
    }

    /** A wrapper may make a protocol or an objective of its own, which has no name. It is then null. */
    private void writePlugin(String key, Optional<String> description) throws IOException {
        json.writeFieldName(key);
        json.writeRawValue(description.orElse("null"));
    }

    private void writeRows(int rows, Matrix values) throws IOException {
        json.writeStartArray();
        for (int index = 0; index < rows; index++) {
            int row = index;
            writeRow(network.subcarriers(), i -> values.get(row, i));
        }
        json.writeEndArray();
    }

    private void writeRow(int length, IntToDoubleFunction values) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < length; i++) {
            json.writeNumber(values.applyAsDouble(i));
        }
        json.writeEndArray();
    }

    private void writePower(Budget budget) throws IOException {
        json.writeObjectFieldStart("power");
        if (budget.isTotal()) {
            json.writeStringField("total", watts(budget.source()));
        } else {
            json.writeStringField("source", watts(budget.source()));
            json.writeArrayFieldStart("relays");
            for (int k = 0; k < network.relays(); k++) {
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
