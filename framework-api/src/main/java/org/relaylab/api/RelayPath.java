package org.relaylab.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One path with its powers and variables: what a {@link Protocol} is asked about. */
public final class RelayPath {
    private static final double[] NONE = {};
    private static final int POWERS = 2;

    private final Network network;
    private final int firstSubcarrier;
    private final int secondSubcarrier;
    private final int relay;
    private final double sourcePower;
    private final double relayPower;
    /** The variables that are set, and their values. */
    private final List<ArrayColumn> variables;

    private final double[] values;

    private RelayPath(
            Network network,
            int i,
            int j,
            int relay,
            double sourcePower,
            double relayPower,
            List<ArrayColumn> variables,
            double[] values) {
        this.variables = variables;
        this.values = values;
        this.network = network;
        this.firstSubcarrier = i;
        this.secondSubcarrier = j;
        this.relay = relay;
        this.sourcePower = sourcePower;
        this.relayPower = relayPower;
    }

    /**
     * Returns the path from first-slot subcarrier {@code i} over a relay to second-slot subcarrier {@code j}.
     *
     * @param relay a relay, or {@link Allocation#NO_RELAY}, whose two gains are 0
     * @param sourcePower watts
     * @param relayPower watts
     */
    public static RelayPath of(Network network, int i, int j, int relay, double sourcePower, double relayPower) {
        return new RelayPath(network, i, j, relay, sourcePower, relayPower, List.of(), NONE);
    }

    /** Returns the path that an allocation gives to first-slot subcarrier {@code i}, in the network of its user. */
    public static RelayPath of(Network network, Allocation allocation, int i) {
        List<ArrayColumn> variables = allocation.variables();
        double[] values = variables.isEmpty() ? NONE : new double[variables.size()];
        Arrays.setAll(values, variable -> allocation.get(variables.get(variable), i));
        return new RelayPath(
                network.user(allocation.user(i)),
                i,
                allocation.pairing(i),
                allocation.relay(i),
                allocation.sourcePower(i),
                allocation.relayPower(i),
                variables,
                values);
    }

    /**
     * Returns this path at another point.
     *
     * @param point the source's watts, the relay's watts, and then a value for each of the variables
     */
    public RelayPath at(List<ArrayColumn> variables, double... point) {
        Numbers.requireLength("the point", point.length, POWERS + variables.size());
        double[] copy = variables.isEmpty() ? NONE : Arrays.copyOfRange(point, POWERS, point.length);
        return new RelayPath(network, firstSubcarrier, secondSubcarrier, relay, point[0], point[1], variables, copy);
    }

    /** Returns its two powers, and then {@linkplain #get these variables}. */
    public double[] point(List<ArrayColumn> variables) {
        double[] point = new double[POWERS + variables.size()];
        Arrays.setAll(point, at -> at == 0 ? sourcePower : at == 1 ? relayPower : get(variables.get(at - POWERS)));
        return point;
    }

    /** Returns a variable. Solvers and the host set them all; on a path that others made, an unset share is ½ and a power 0. */
    public double get(ArrayColumn variable) {
        int place = variables.indexOf(variable);
        return place >= 0 ? values[place] : variable.isShare() ? 0.5 : 0;
    }

    /** Returns this path with each share that is not set at its best value for the path's powers. */
    public RelayPath withBestShares(Protocol protocol) {
        List<ArrayColumn> all = protocol.variables();
        if (all.isEmpty() || variables.containsAll(all)) {
            return this;
        }
        int[] unset = IntStream.range(0, all.size())
                .filter(place -> all.get(place).isShare() && !variables.contains(all.get(place)))
                .map(place -> POWERS + place)
                .toArray();
        double[] point = point(all);
        if (unset.length > 0) {
            BestShares.set(protocol.on(network, firstSubcarrier, secondSubcarrier, relay), point, unset);
        }
        return at(all, point);
    }

    /** Returns whether the relay takes part: it spends power, or adds to the rate without any, as on harvested energy. */
    public boolean usesRelay(Protocol protocol) {
        if (relayPower > 0 || relay == Allocation.NO_RELAY || sourcePower == 0) {
            return relayPower > 0;
        }
        RelayPath direct = of(network, firstSubcarrier, secondSubcarrier, Allocation.NO_RELAY, sourcePower, 0);
        return protocol.rate(withBestShares(protocol)) > protocol.rate(direct.withBestShares(protocol));
    }

    /** Returns the gain from the source to the relay, per watt. */
    public double sourceRelayGain() {
        return relay == Allocation.NO_RELAY ? 0 : network.sourceRelay(relay, firstSubcarrier);
    }

    /** Returns the gain from the relay to the destination, per watt. */
    public double relayDestinationGain() {
        return relay == Allocation.NO_RELAY ? 0 : network.relayDestination(relay, secondSubcarrier);
    }

    /** Returns the gain from the source to the destination in slot 1, per watt. */
    public double directGain() {
        return network.direct(firstSubcarrier);
    }

    /** Returns the source's watts in slot 1. */
    public double sourcePower() {
        return sourcePower;
    }

    /** Returns the relay's watts in slot 2. */
    public double relayPower() {
        return relayPower;
    }

    /** Returns the whole network of this path's user, for a protocol that needs more than this path's gains, such as a mean gain. */
    public Network network() {
        return network;
    }

    /** Returns the subcarrier of slot 1. */
    public int firstSubcarrier() {
        return firstSubcarrier;
    }

    /** Returns the subcarrier of slot 2. */
    public int secondSubcarrier() {
        return secondSubcarrier;
    }

    /** Returns the relay, or {@link Allocation#NO_RELAY}. */
    public int relay() {
        return relay;
    }
}
