package org.relaylab.api;

/** One path with its powers: what a {@link Protocol} is asked about. */
public final class RelayPath {
    private final Network network;
    private final int firstSubcarrier;
    private final int secondSubcarrier;
    private final int relay;
    private final double sourcePower;
    private final double relayPower;

    private RelayPath(Network network, int i, int j, int relay, double sourcePower, double relayPower) {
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
        return new RelayPath(network, i, j, relay, sourcePower, relayPower);
    }

    /** Returns the path that an allocation gives to first-slot subcarrier {@code i}, in the network of its user. */
    public static RelayPath of(Network network, Allocation allocation, int i) {
        return of(
                network.user(allocation.user(i)),
                i,
                allocation.pairing(i),
                allocation.relay(i),
                allocation.sourcePower(i),
                allocation.relayPower(i));
    }

    /** Returns whether the relay takes part: it spends power, or adds to the rate without any, as on harvested energy. */
    public boolean usesRelay(Protocol protocol) {
        if (relayPower > 0 || relay == Allocation.NO_RELAY || sourcePower == 0) {
            return relayPower > 0;
        }
        RelayPath direct = of(network, firstSubcarrier, secondSubcarrier, Allocation.NO_RELAY, sourcePower, 0);
        return protocol.rate(this) > protocol.rate(direct);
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
