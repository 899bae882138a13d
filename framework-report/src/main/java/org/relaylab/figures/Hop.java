package org.relaylab.figures;

import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;

/** One of a path's two slots, as the picture of an allocation reads it. Paths are numbered by their first subcarrier. */
enum Hop {
    FIRST("Source", "Slot 1") {
        @Override
        int subcarrier(Allocation allocation, int path) {
            return path;
        }

        @Override
        double watts(Allocation allocation, int path) {
            return allocation.sourcePower(path);
        }

        @Override
        double gain(Network network, int relay, int subcarrier) {
            return relay == Allocation.NO_RELAY ? network.direct(subcarrier) : network.sourceRelay(relay, subcarrier);
        }
    },
    SECOND("Relay", "Slot 2") {
        @Override
        int subcarrier(Allocation allocation, int path) {
            return allocation.pairing(path);
        }

        @Override
        double watts(Allocation allocation, int path) {
            return allocation.relayPower(path);
        }

        @Override
        double gain(Network network, int relay, int subcarrier) {
            return relay == Allocation.NO_RELAY ? 0 : network.relayDestination(relay, subcarrier);
        }
    };

    final String sender;
    final String slot;

    Hop(String sender, String slot) {
        this.sender = sender;
        this.slot = slot;
    }

    abstract int subcarrier(Allocation allocation, int path);

    abstract double watts(Allocation allocation, int path);

    abstract double gain(Network network, int relay, int subcarrier);

    double milliwatts(Allocation allocation, int path) {
        return 1e3 * watts(allocation, path);
    }

    /** Returns the gain of the link that a path uses, in dB; minus infinity if it uses none. */
    double usedGainDb(Network network, Allocation allocation, int path) {
        return decibels(gain(network, allocation.relay(path), subcarrier(allocation, path)));
    }

    /** Returns the gain of the strongest relay's link on a subcarrier, in dB. */
    double bestGainDb(Network network, int subcarrier) {
        return decibels(IntStream.range(0, network.relays())
                .mapToDouble(relay -> gain(network, relay, subcarrier))
                .max()
                .orElseThrow());
    }

    private static double decibels(double gain) {
        return 10 * StrictMath.log10(gain);
    }
}
