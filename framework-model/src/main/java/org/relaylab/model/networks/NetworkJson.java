package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.JsonLine;

/** Networks as JSON. */
final class NetworkJson {
    static final String EXAMPLE =
            "{\"gains\": {\"sourceRelay\": [[900, 400]], \"relayDestination\": [[300, 1200]], \"direct\": [20, 35]},"
                    + " \"power\": {\"perNode\": \"10 dBm\"}}";

    private static final List<String> KEYS = List.of("name", "gains", "power", "limits", "listeners");
    private static final TableObject.Form GAINS = new TableObject.Form(
            GainTable.Kind.GAINS, List.of("sourceRelay", "relayDestination", "direct"), List.of(), EXAMPLE);

    private static final int MOST_KEYS = 100;

    private final Location at;
    private final Mistakes mistakes = new Mistakes();
    private final List<Node.Entry> keys = new ArrayList<>();
    private final LimitsJson limits = new LimitsJson();
    private final ListenersJson listeners = new ListenersJson();
    private Optional<TableObject> gains = Optional.empty();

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
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            if (keys.size() > MOST_KEYS) {
                throw at.mistake("this has far more keys than a network. Write one like " + EXAMPLE);
            }
            Location keyAt = reader.here();
            String key = parser.currentName();
            Node value = Node.Mapping.empty(keyAt);
            if (parser.nextToken() == JsonToken.START_OBJECT && is(key, "gains")) {
                gains = Optional.of(TableObject.read(GAINS, "`gains`", "", parser, reader, mistakes));
            } else if (is(key, "limits")) {
                limits.read(parser, reader, mistakes);
            } else if (is(key, "listeners")) {
                listeners.read(parser, reader, mistakes);
            } else {
                value = reader.tree();
            }
            keys.add(new Node.Entry(keyAt, key, value));
        }
    }

    private static boolean is(String typed, String key) {
        return Spelling.indexOf(typed, List.of(key)) == 0;
    }

    private NamedNetwork network(int index, Optional<Power> override) {
        Node.Mapping object = new Node.Mapping(at, keys).without("drawn");
        if (gains.isEmpty() && object.get("pairing").isPresent()) {
            throw at.atLine(0).mistake("this holds allocations, not networks. Name the file of networks first");
        }
        mistakes.check(
                () -> Values.requireKeys(isRequest(object) ? object.without("protocol") : object, "a network", KEYS));
        Optional<Power> power =
                mistakes.read(() -> override.or(() -> object.get("power").map(Power::read))
                        .orElseThrow(() -> NetworkFile.noPower(at, "\"power\"")));
        Optional<Hops> hops = mistakes.read(this::hops);
        Optional<Budget> budget = hops.flatMap(
                shape -> power.flatMap(given -> mistakes.read(() -> given.budget(shape.sourceRelay.length))));
        // Only numbers without a fault can be made into a network, and the limits and listeners must fit that.
        mistakes.throwIfAny();
        Network users = hops.orElseThrow().network();
        Optional<Network> network = mistakes.read(() -> listeners.addTo(users, hops.orElseThrow().sourceRelay));
        Optional<List<Constraint>> constraints = mistakes.read(() -> limits.constraints(users));
        mistakes.throwIfAny();
        String name = object.get("name")
                .map(node -> node.text().strip())
                .filter(text -> !text.isEmpty())
                .orElse(NetworkFile.defaultName(index));
        return new NamedNetwork(name, network.orElseThrow(), budget.orElseThrow(), constraints.orElseThrow());
    }

    /**
     * Programs save what {@code external} sends them, or pass it on to {@code solve}. Such a line is named by a number,
     * and also says what its protocol was. In any other network that key is refused, since it would have no effect.
     */
    private static boolean isRequest(Node.Mapping object) {
        return object.get("name")
                .filter(name -> name instanceof Node.Scalar && name.text().matches("\\d+"))
                .isPresent();
    }

    /** The gains as arrays, with a second hop and a direct link for each user. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to Network.of.
    private record Hops(double[][] sourceRelay, List<double[][]> relayDestination, double[][] direct) {
        Network network() {
            return Network.ofUsers(IntStream.range(0, direct.length)
                    .mapToObj(user -> Network.of(sourceRelay, relayDestination.get(user), direct[user]))
                    .toList());
        }
    }

    private Hops hops() {
        GainTable first = gain("sourceRelay");
        GainTable second = gain("relayDestination");
        double[][] direct = direct(gain("direct"), second.users().size());
        int subcarriers = direct[0].length;
        List<GainTable> users = second.users().isEmpty() ? List.of(second) : second.users();
        // The lengths of both hops' rows are checked first, so that the mistakes of both are shown.
        int relays = Mistakes.readEach(List.of(first, users.get(0)), table -> table.matrix(subcarriers))
                .get(0)
                .length;
        List<double[][]> relayDestination =
                users.stream().map(user -> user.matrix(relays, subcarriers)).toList();
        NetworkFile.requireSize(users.size(), relays, subcarriers, at);
        return new Hops(first.matrix(subcarriers), relayDestination, direct);
    }

    /**
     * Returns the direct gains as [user][subcarrier].
     *
     * @param users the length of the second hop's user axis; 0 if it has none
     */
    private static double[][] direct(GainTable table, int users) {
        if (users <= 1 && table.isVector()) {
            return new double[][] {table.vector()};
        }
        double[][] direct = table.matrix(table.width());
        if (direct.length != users) {
            throw table.at()
                    .mistake("direct has " + Digits.count(direct.length, "row") + ", but relayDestination has "
                            + Digits.count(Math.max(users, 1), "user") + ". For one user, give direct one list. For"
                            + " several, write direct as [user][subcarrier] and relayDestination as"
                            + " [user][relay][subcarrier]");
        }
        return direct;
    }

    private GainTable gain(String key) {
        return gains.flatMap(object -> object.table(key))
                .orElseThrow(() -> at.mistake("the network has no gains." + key + ". Write it like " + EXAMPLE
                        + ", with zeros for a link that does not exist"));
    }

    static String line(NamedNetwork named) {
        return line(named, List.of());
    }

    static String line(NamedNetwork named, List<Detail> details) {
        return JsonLine.of(out -> {
            out.writeStringField("name", named.name());
            writeGains(out, named.network());
            writePower(out, named.budget(), named.network().relays());
            LimitsJson.write(out, named.limits(), named.network());
            ListenersJson.write(out, named.network());
            if (!details.isEmpty()) {
                out.writeObjectFieldStart("drawn");
                for (Detail detail : details) {
                    detail.write(out);
                }
                out.writeEndObject();
            }
        });
    }

    private static void writeGains(JsonGenerator out, Network network) throws IOException {
        int relays = network.relays();
        int subcarriers = network.subcarriers();
        out.writeObjectFieldStart("gains");
        out.writeFieldName("sourceRelay");
        GainTable.write(out, relays, subcarriers, network::sourceRelay);
        out.writeFieldName("relayDestination");
        if (network.users() == 1) {
            GainTable.write(out, relays, subcarriers, network::relayDestination);
            JsonLine.writeNumbersField(out, "direct", subcarriers, network::direct);
        } else {
            out.writeStartArray();
            for (int user = 0; user < network.users(); user++) {
                GainTable.write(out, relays, subcarriers, network.user(user)::relayDestination);
            }
            out.writeEndArray();
            out.writeFieldName("direct");
            GainTable.write(
                    out,
                    network.users(),
                    subcarriers,
                    (user, n) -> network.user(user).direct(n));
        }
        out.writeEndObject();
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
