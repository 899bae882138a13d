package org.relaylab.figures;

import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;

/** One of a path's two slots, as the picture of an allocation reads it. Paths are numbered by their first subcarrier. */
enum Hop {
    FIRST("Source", "Slot 1"),
    SECOND("Relay", "Slot 2");

    final String sender;
    final String slot;

    Hop(String sender, String slot) {
        this.sender = sender;
        this.slot = slot;
    }

    int subcarrier(Allocation allocation, int path) {
        return this == FIRST ? path : allocation.pairing(path);
    }

    int user(Allocation allocation, int path) {
        return isSourceAgain(allocation, path) ? allocation.secondUser(path) : allocation.user(path);
    }

    /** Returns whether the source sends new data here, in place of a relay. */
    boolean isSourceAgain(Allocation allocation, int path) {
        return this == SECOND && allocation.secondPower(path) > 0;
    }

    private double gain(Network network, int relay, int subcarrier) {
        if (relay == Allocation.NO_RELAY) {
            return network.direct(subcarrier);
        }
        return this == FIRST ? network.sourceRelay(relay, subcarrier) : network.relayDestination(relay, subcarrier);
    }

    double milliwatts(Allocation allocation, int path) {
        return 1e3
                * (this == FIRST
                        ? allocation.sourcePower(path)
                        : allocation.relayPower(path) + allocation.secondPower(path));
    }

    /** Returns the gain of the link that a path uses, in dB; minus infinity if it uses none. */
    double usedGainDb(Network network, Allocation allocation, int path) {
        int relay = allocation.relay(path);
        if (this == SECOND && relay == Allocation.NO_RELAY && allocation.secondPower(path) == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return decibels(gain(network.user(user(allocation, path)), relay, subcarrier(allocation, path)));
    }

    /** Returns the gain of the strongest relay's link on a path's subcarrier and to its user, in dB. */
    double bestGainDb(Network network, Allocation allocation, int path) {
        Network ofUser = network.user(user(allocation, path));
        return decibels(IntStream.range(0, network.relays())
                .mapToDouble(relay -> gain(ofUser, relay, subcarrier(allocation, path)))
                .max()
                .orElseThrow());
    }

    private static double decibels(double gain) {
        return 10 * StrictMath.log10(gain);
    }
}
