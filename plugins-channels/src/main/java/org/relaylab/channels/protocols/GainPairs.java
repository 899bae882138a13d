package org.relaylab.channels.protocols;

import java.util.Arrays;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedPairs;

/** Profit rises with the equivalent gain, so a pair's best relay is found with no logarithm. */
final class GainPairs implements PricedPairs {
    private final ProportionalProtocol protocol;
    private final Network network;
    private final double perSourcePrice;
    private final double[][] b2;

    GainPairs(ProportionalProtocol protocol, Network network, double sourcePrice, double[] relayPrices) {
        this.protocol = protocol;
        this.network = network;
        perSourcePrice = 1 / sourcePrice;
        b2 = new double[network.relays()][];
        for (int k = 0; k < b2.length; k++) {
            double perPrice = 1 / relayPrices[k];
            double[] row = new double[network.subcarriers()];
            for (int j = 0; j < row.length; j++) {
                row[j] = network.relayDestination(k, j) * perPrice;
            }
            b2[k] = row;
        }
    }

    @Override
    public void profits(int i, double[] profits) {
        Arrays.fill(profits, 0);
        for (int k = 0; k < b2.length; k++) {
            protocol.raise(b1(k, i), b2[k], b3(i), profits);
        }
        for (int j = 0; j < profits.length; j++) {
            profits[j] = ProportionalProtocol.profit(profits[j]);
        }
    }

    @Override
    public int relay(int i, int j) {
        int relay = Allocation.NO_RELAY;
        double most = 0;
        for (int k = 0; k < b2.length; k++) {
            double gain = gain(i, j, k);
            if (gain > most && b2[k][j] > 0) {
                most = gain;
                relay = k;
            }
        }
        return relay;
    }

    double gain(int i, int j, int relay) {
        return protocol.gain(b1(relay, i), b2[relay][j], b3(i));
    }

    double b1(int relay, int i) {
        return network.sourceRelay(relay, i) * perSourcePrice;
    }

    double b2(int relay, int j) {
        return b2[relay][j];
    }

    double b3(int i) {
        return network.direct(i) * perSourcePrice;
    }
}
