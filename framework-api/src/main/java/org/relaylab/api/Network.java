package org.relaylab.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The gains of one channel realisation. Each is |h|² over the noise power: the SNR that one watt gives.
 *
 * <p>Accessors take {@code [relay][subcarrier]} order, and are as fast as reading an array. A relay runs from 0 to
 * K − 1: {@link Allocation#NO_RELAY} has no gains. The means of a drawn network are its path gains over the noise; those
 * of a network from a file are taken over its subcarriers.
 */
public final class Network {
    private final double[][] sourceRelay;
    private final double[][] relayDestination;
    private final double[] direct;
    /** The links' mean gains: K first hops, K second hops, then the direct link. Null for means over subcarriers. */
    private final double @Nullable [] means;

    private Network(double[][] sourceRelay, double[][] relayDestination, double[] direct, double @Nullable [] means) {
        this.sourceRelay = sourceRelay;
        this.relayDestination = relayDestination;
        this.direct = direct;
        this.means = means;
    }

    /**
     * Returns the network of these gains, which are copied. Each must be finite and not negative.
     *
     * @param sourceRelay [K][N], in slot 1
     * @param relayDestination [K][N], in slot 2
     * @param direct [N], from the source to the destination; zeros if there is no such link
     */
    public static Network of(double[][] sourceRelay, double[][] relayDestination, double[] direct) {
        if (sourceRelay.length == 0 || direct.length == 0) {
            throw new IllegalArgumentException("a network needs at least one relay and one subcarrier");
        }
        return new Network(
                hop("sourceRelay", sourceRelay, sourceRelay.length, direct.length),
                hop("relayDestination", relayDestination, sourceRelay.length, direct.length),
                Numbers.nonNegativeCopy("direct", direct, direct.length),
                null);
    }

    private static double[][] hop(String name, double[][] gains, int relays, int subcarriers) {
        Numbers.requireLength(name, gains.length, relays);
        double[][] copy = new double[relays][];
        for (int k = 0; k < relays; k++) {
            copy[k] = Numbers.nonNegativeCopy(name + "[" + k + "]", gains[k], subcarriers);
        }
        return copy;
    }

    /**
     * Returns this network with each link's long-term mean gain, its path loss over the noise. Without them, a link's
     * mean is taken over its subcarriers.
     *
     * @param sourceRelay [K]
     * @param relayDestination [K]
     * @param direct that of the link from the source to the destination
     */
    public Network withMeans(double[] sourceRelay, double[] relayDestination, double direct) {
        int relays = relays();
        double[] all = Arrays.copyOf(Numbers.nonNegativeCopy("mean sourceRelay", sourceRelay, relays), 2 * relays + 1);
        System.arraycopy(
                Numbers.nonNegativeCopy("mean relayDestination", relayDestination, relays), 0, all, relays, relays);
        all[2 * relays] = Numbers.requireNonNegative("mean direct", direct);
        return new Network(this.sourceRelay, this.relayDestination, this.direct, all);
    }

    /** Returns K, the number of relays. */
    public int relays() {
        return sourceRelay.length;
    }

    /** Returns N, the number of subcarriers. */
    public int subcarriers() {
        return direct.length;
    }

    /** Returns the gain from the source to a relay on a first-slot subcarrier, per watt. */
    public double sourceRelay(int relay, int subcarrier) {
        return sourceRelay[relay][subcarrier];
    }

    /** Returns the gain from a relay to the destination on a second-slot subcarrier, per watt. */
    public double relayDestination(int relay, int subcarrier) {
        return relayDestination[relay][subcarrier];
    }

    /** Returns the gain from the source to the destination on a subcarrier, per watt. */
    public double direct(int subcarrier) {
        return direct[subcarrier];
    }

    /** Returns the mean gain from the source to a relay, per watt. */
    public double meanSourceRelay(int relay) {
        return mean(relay, sourceRelay[relay]);
    }

    /** Returns the mean gain from a relay to the destination, per watt. */
    public double meanRelayDestination(int relay) {
        return mean(relays() + relay, relayDestination[relay]);
    }

    /** Returns the mean gain from the source to the destination, per watt. */
    public double meanDirect() {
        return mean(2 * relays(), direct);
    }

    private double mean(int link, double[] gains) {
        return means != null ? means[link] : Arrays.stream(gains).sum() / gains.length;
    }

    @Override
    public String toString() {
        return "Network[K=" + relays() + ", N=" + subcarriers() + "]";
    }
}
