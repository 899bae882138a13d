package org.relaylab.core.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.core.document.JsonReader;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Spelling;
import org.relaylab.core.document.Values;
import org.relaylab.core.text.Digits;
import org.relaylab.core.text.JsonLine;

/** Networks as JSON. */
final class NetworkJson {
    static final String EXAMPLE =
            "{\"gains\": {\"sourceRelay\": [[900, 400]], \"relayDestination\": [[300, 1200]], \"direct\": [20, 35]},"
                    + " \"power\": {\"perNode\": \"10 dBm\"}}";

    private static final List<String> KEYS = List.of("name", "gains", "power");
    private static final List<String> GAINS = List.of("sourceRelay", "relayDestination", "direct");

    private static final int MOST_KEYS = 100;

    private final Location at;
    private final Mistakes mistakes = new Mistakes();
    private final List<Node.Entry> keys = new ArrayList<>();
    private final List<Node.Entry> gainKeys = new ArrayList<>();
    private final Map<Integer, GainTable> gains = new HashMap<>();

    private NetworkJson(Location at) {
        this.at = at;
    }

    static List<NamedNetwork> read(Path file, Optional<Power> power) {
        return JsonRecords.read(file, (parser, reader, index) -> {
            NetworkJson json = new NetworkJson(reader.here());
            json.readObject(parser, reader);
            return () -> json.network(index, power);
        });
    }

    private void readObject(JsonParser parser, JsonReader reader) throws IOException {
        while (hasKey(parser)) {
            Location keyAt = reader.here();
            String key = parser.currentName();
            if (parser.nextToken() == JsonToken.START_OBJECT && Spelling.indexOf(key, List.of("gains")) == 0) {
                readGains(parser, reader);
                keys.add(new Node.Entry(keyAt, key, Node.Mapping.empty(keyAt)));
            } else {
                keys.add(new Node.Entry(keyAt, key, reader.tree()));
            }
        }
    }

    private void readGains(JsonParser parser, JsonReader reader) throws IOException {
        while (hasKey(parser)) {
            String key = parser.currentName();
            gainKeys.add(new Node.Entry(reader.here(), key, Node.Mapping.empty(at)));
            parser.nextToken();
            int index = Spelling.indexOf(key, GAINS);
            if (index < 0) {
                parser.skipChildren();
            } else {
                gains.put(index, GainTable.read(GAINS.get(index), parser, reader, mistakes));
            }
        }
    }

    private boolean hasKey(JsonParser parser) throws IOException {
        if (keys.size() + gainKeys.size() > MOST_KEYS) {
            throw at.mistake("this has far more keys than a network. Write one like " + EXAMPLE);
        }
        return parser.nextToken() != JsonToken.END_OBJECT;
    }

    private NamedNetwork network(int index, Optional<Power> override) {
        Node.Mapping object = new Node.Mapping(at, keys);
        if (gains.isEmpty() && object.get("pairing").isPresent()) {
            throw at.atLine(0).mistake("this holds allocations, not networks. Name the file of networks first");
        }
        mistakes.check(() -> Values.requireKeys(object, "a network", KEYS));
        mistakes.check(() -> Values.requireKeys(new Node.Mapping(at, gainKeys), "`gains`", GAINS));
        Optional<Power> power =
                mistakes.read(() -> override.or(() -> object.get("power").map(Power::read))
                        .orElseThrow(() -> NetworkFile.noPower(at, "\"power\"")));
        Optional<Hops> hops = mistakes.read(this::hops);
        Optional<Budget> budget = hops.flatMap(
                shape -> power.flatMap(given -> mistakes.read(() -> given.budget(shape.sourceRelay.length))));
        mistakes.throwIfAny();
        String name = object.get("name")
                .map(node -> node.text().strip())
                .filter(text -> !text.isEmpty())
                .orElse(NetworkFile.defaultName(index));
        return new NamedNetwork(name, hops.orElseThrow().network(), budget.orElseThrow());
    }

    @SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to Network.of.
    private record Hops(double[][] sourceRelay, double[][] relayDestination, double[] direct) {
        Network network() {
            return Network.of(sourceRelay, relayDestination, direct);
        }
    }

    private Hops hops() {
        List<GainTable> tables = IntStream.range(0, GAINS.size())
                .mapToObj(index -> Optional.ofNullable(gains.get(index))
                        .orElseThrow(() -> at.mistake("the network has no gains." + GAINS.get(index)
                                + ". Write it like " + EXAMPLE + ", with zeros for a link that does not exist")))
                .toList();
        double[] direct = tables.get(2).vector();
        List<double[][]> hops = Mistakes.readEach(tables.subList(0, 2), table -> table.matrix(direct.length));
        if (hops.get(0).length != hops.get(1).length) {
            throw tables.get(1)
                    .at()
                    .mistake("relayDestination has " + Digits.count(hops.get(1).length, "relay")
                            + ", but sourceRelay has " + hops.get(0).length + ". Give both one row for each relay");
        }
        NetworkFile.requireSize(hops.get(0).length, direct.length, at);
        return new Hops(hops.get(0), hops.get(1), direct);
    }

    static String line(NamedNetwork named) {
        return JsonLine.of(out -> {
            out.writeStringField("name", named.name());
            writeGains(out, named.network());
            writePower(out, named.budget(), named.network().relays());
        });
    }

    private static void writeGains(JsonGenerator out, Network network) throws IOException {
        out.writeObjectFieldStart("gains");
        writeHop(out, "sourceRelay", network, k -> n -> network.sourceRelay(k, n));
        writeHop(out, "relayDestination", network, k -> n -> network.relayDestination(k, n));
        JsonLine.writeNumbersField(out, "direct", network.subcarriers(), network::direct);
        out.writeEndObject();
    }

    private static void writeHop(
            JsonGenerator out, String name, Network network, IntFunction<IntToDoubleFunction> gainsOfRelay)
            throws IOException {
        out.writeArrayFieldStart(name);
        for (int k = 0; k < network.relays(); k++) {
            JsonLine.writeNumbers(out, network.subcarriers(), gainsOfRelay.apply(k));
        }
        out.writeEndArray();
    }

    private static void writePower(JsonGenerator out, Budget budget, int relays) throws IOException {
        out.writeObjectFieldStart("power");
        if (budget.isTotal()) {
            out.writeStringField("total", watts(budget.source()));
        } else {
            out.writeStringField("source", watts(budget.source()));
            out.writeArrayFieldStart("relays");
            for (int k = 0; k < relays; k++) {
                out.writeString(watts(budget.relay(k)));
            }
            out.writeEndArray();
        }
        out.writeEndObject();
    }

    private static String watts(double value) {
        return Digits.full(value) + " W";
    }
}
