package org.relaylab.model.networks;

import static org.relaylab.api.ArrayAxis.DESTINATION;
import static org.relaylab.api.ArrayAxis.LIMIT;
import static org.relaylab.api.ArrayAxis.LISTENER;
import static org.relaylab.api.ArrayAxis.RELAY;
import static org.relaylab.api.ArrayAxis.SUBCARRIER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;

/**
 * The table of a network's arrays, and the way from a network to its {@link Row} and back. An array that the model's
 * classes need not know is declared by its user alone, and {@linkplain Network#with(ArrayColumn, double[]) put on a network}.
 */
public final class NetworkColumns {
    static final String GAIN = "|h|² over the noise, per watt";
    static final String POWER = "power";

    static final ArrayColumn SOURCE_RELAY =
            amount("sourceRelay", GAIN, RELAY, SUBCARRIER).in("gains");
    static final ArrayColumn RELAY_DESTINATION =
            amount("relayDestination", GAIN, DESTINATION, RELAY, SUBCARRIER).in("gains");
    static final ArrayColumn DIRECT =
            amount("direct", GAIN, DESTINATION, SUBCARRIER).in("gains");
    static final ArrayColumn TOTAL_BUDGET = amount("totalBudget", "W").in(POWER, "total");
    static final ArrayColumn SOURCE_BUDGET = amount("sourceBudget", "W").in(POWER, "source");
    static final ArrayColumn RELAY_BUDGET = amount("relayBudget", "W", RELAY).in(POWER, "relays");
    private static final ArrayColumn DESTINATION_BUDGET =
            amount("destinationBudget", "W").in(POWER, "destination");
    private static final ArrayColumn LIMIT_SOURCE = coefficients("limitSource", "source", LIMIT, SUBCARRIER);
    private static final ArrayColumn LIMIT_RELAYS = coefficients("limitRelays", "relays", LIMIT, RELAY, SUBCARRIER);
    private static final ArrayColumn LIMIT_SECOND =
            coefficients("limitSecondSource", "secondSource", LIMIT, SUBCARRIER);
    private static final ArrayColumn LIMIT_MOST = amount("limitMost", "", LIMIT).in("limits", "most");
    private static final ArrayColumn LISTENER_SOURCE =
            amount("listenerSource", GAIN, LISTENER, SUBCARRIER).in("listeners", "source");
    private static final ArrayColumn LISTENER_RELAYS =
            amount("listenerRelays", GAIN, LISTENER, RELAY, SUBCARRIER).in("listeners", "relays");

    /** What a network file may hold. What {@code draw} adds is in {@link DrawnNetwork}. */
    public static final List<ArrayColumn> ALL = List.of(
            SOURCE_RELAY,
            RELAY_DESTINATION,
            DIRECT,
            TOTAL_BUDGET,
            SOURCE_BUDGET,
            RELAY_BUDGET,
            DESTINATION_BUDGET,
            LIMIT_SOURCE,
            LIMIT_RELAYS,
            LIMIT_SECOND,
            LIMIT_MOST,
            LISTENER_SOURCE,
            LISTENER_RELAYS);

    private static final ArrayColumn MEAN_SOURCE_RELAY =
            amount("meanSourceRelay", GAIN, RELAY).in(DrawnNetwork.GROUP);
    private static final ArrayColumn MEAN_RELAY_DESTINATION =
            amount("meanRelayDestination", GAIN, DESTINATION, RELAY).in(DrawnNetwork.GROUP);
    private static final ArrayColumn MEAN_DIRECT =
            amount("meanDirect", GAIN, DESTINATION).in(DrawnNetwork.GROUP);
    private static final ArrayColumn NOISE = amount("noise", "W").in(DrawnNetwork.GROUP);

    /** What only a drawn network knows: the links' mean gains, and one subcarrier's noise. It has all or none of them. */
    public static final List<ArrayColumn> LONG_TERM =
            List.of(MEAN_SOURCE_RELAY, MEAN_RELAY_DESTINATION, MEAN_DIRECT, NOISE);

    private NetworkColumns() {}

    static ArrayColumn amount(String name, String unit, ArrayAxis... axes) {
        return ArrayColumn.of(name, ArrayColumn.Kind.AMOUNT, unit, axes);
    }

    private static ArrayColumn coefficients(String name, String key, ArrayAxis... axes) {
        return amount(name, "per watt", axes).in("limits", key).orElse(0);
    }

    /** Returns a network's arrays. */
    public static Row row(NamedNetwork named) {
        Network network = named.network();
        Budget budget = named.budget();
        List<Constraint> limits = named.limits();
        List<Network> listeners =
                network.listeners().stream().map(network::listener).toList();
        Row row = new Row(Shape.of(named))
                .fill(SOURCE_RELAY, at -> network.sourceRelay(at[0], at[1]))
                .fill(RELAY_DESTINATION, at -> network.user(at[0]).relayDestination(at[1], at[2]))
                .fill(DIRECT, at -> network.user(at[0]).direct(at[1]));
        if (budget.isTotal()) {
            row.put(TOTAL_BUDGET, budget.source());
        } else {
            row.put(SOURCE_BUDGET, budget.source()).fill(RELAY_BUDGET, at -> budget.relay(at[0]));
            if (budget.destinationPool() != Budget.NO_POOL) {
                row.put(DESTINATION_BUDGET, budget.destination());
            }
        }
        row.fill(LIMIT_SOURCE, at -> limits.get(at[0]).source(at[1]))
                .fill(LIMIT_RELAYS, at -> limits.get(at[0]).relay(at[1], at[2]))
                .fill(LIMIT_SECOND, at -> limits.get(at[0]).secondSource(at[1]))
                .fill(LIMIT_MOST, at -> limits.get(at[0]).most())
                .fill(LISTENER_SOURCE, at -> listeners.get(at[0]).direct(at[1]))
                .fill(LISTENER_RELAYS, at -> listeners.get(at[0]).relayDestination(at[1], at[2]));
        network.arrays().forEach(row::put);
        return row;
    }

    /** Returns a network's arrays, with the {@link #LONG_TERM} ones if it has them. */
    static Row wholeRow(NamedNetwork named) {
        Network network = named.network();
        Row row = row(named);
        network.noise()
                .ifPresent(noise -> row.fill(MEAN_SOURCE_RELAY, at -> network.meanSourceRelay(at[0]))
                        .fill(MEAN_RELAY_DESTINATION, at -> network.user(at[0]).meanRelayDestination(at[1]))
                        .fill(MEAN_DIRECT, at -> network.user(at[0]).meanDirect())
                        .put(NOISE, noise));
        return row;
    }

    private static Network withMeans(Network network, Row row, int user) {
        int relays = network.relays();
        return row.has(NOISE)
                ? network.withMeans(
                        row.get(MEAN_SOURCE_RELAY),
                        Arrays.copyOfRange(row.get(MEAN_RELAY_DESTINATION), user * relays, (user + 1) * relays),
                        row.get(MEAN_DIRECT)[user])
                : network;
    }

    /** Returns the budget of a row that has one. */
    static Budget budget(Row row) {
        if (row.has(TOTAL_BUDGET)) {
            return Budget.total(row.get(TOTAL_BUDGET)[0]);
        }
        Budget budget = Budget.perNode(row.get(SOURCE_BUDGET)[0], row.get(RELAY_BUDGET));
        return row.has(DESTINATION_BUDGET) ? budget.withDestination(row.get(DESTINATION_BUDGET)[0]) : budget;
    }

    /** Returns the network of a row. */
    static NamedNetwork network(String name, Row row, Budget budget) {
        Shape shape = row.shape();
        double[][] firstHop = row.matrix(SOURCE_RELAY, 0);
        Network network = Network.ofUsers(IntStream.range(0, shape.users())
                .mapToObj(user -> withMeans(
                        Network.of(firstHop, row.matrix(RELAY_DESTINATION, user), row.list(DIRECT, user)), row, user))
                .toList());
        network = row.has(NOISE) ? network.withNoise(row.get(NOISE)[0]) : network;
        for (int index = 0; index < shape.listeners().size(); index++) {
            network = network.withListener(
                    shape.listeners().get(index),
                    Network.of(firstHop, row.matrix(LISTENER_RELAYS, index), row.list(LISTENER_SOURCE, index)));
        }
        for (Map.Entry<ArrayColumn, double[]> array : row.arrays().entrySet()) {
            network = ALL.contains(array.getKey()) || LONG_TERM.contains(array.getKey())
                    ? network
                    : network.with(array.getKey(), array.getValue());
        }
        List<Constraint> limits = new ArrayList<>();
        for (int index = 0; index < shape.limits().size(); index++) {
            limits.add(Constraint.of(shape.limits().get(index), network, row.get(LIMIT_MOST)[index])
                    .withSource(row.list(LIMIT_SOURCE, index))
                    .withRelays(row.matrix(LIMIT_RELAYS, index))
                    .withSecondSource(row.list(LIMIT_SECOND, index)));
        }
        return new NamedNetwork(name, network, budget, List.copyOf(limits));
    }

    /**
     * Returns what a limit or a listener lacks, for a message, or nothing if it is whole. It needs each of its columns
     * that has no default, and at least one of the others.
     */
    static Optional<String> lack(
            List<ArrayColumn> columns, Predicate<ArrayColumn> isGiven, Function<ArrayColumn, String> spelling) {
        List<ArrayColumn> optional = columns.stream()
                .filter(column -> column.defaultValue().isPresent())
                .toList();
        if (!optional.isEmpty() && optional.stream().noneMatch(isGiven)) {
            return Optional.of("no coefficients, so it limits nothing. Give at least one of "
                    + optional.stream().map(spelling).collect(Collectors.joining(", ")));
        }
        return columns.stream()
                .filter(column -> !optional.contains(column) && !isGiven.test(column))
                .findFirst()
                .map(column -> "no " + spelling.apply(column) + ". Add it"
                        + (column.unit().equals(GAIN) ? ", with zeros for a link that does not exist" : ""));
    }

    /** Returns whether a network's array may hold a number. */
    static boolean allows(ArrayColumn column, double value) {
        return Double.isFinite(value) && (value >= 0 || column.kind() == ArrayColumn.Kind.REAL);
    }

    /** Returns the end of the message about a number that is not {@linkplain #allows allowed}. */
    static String rule(ArrayColumn column) {
        return column.kind() == ArrayColumn.Kind.REAL
                ? "but must be a finite number"
                : "but must be a finite number, 0 or more. Give it as a plain number"
                        + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")") + ", not in dB";
    }
}
