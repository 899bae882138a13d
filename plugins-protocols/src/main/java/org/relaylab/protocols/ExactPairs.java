package org.relaylab.protocols;

import java.util.Arrays;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedPairs;

/**
 * Selects each pair's relay, eq. (21), under the exact SNR. A high-SNR profit is cheap to find and never under the exact
 * one. So the relays are tried in the order of their high-SNR profits, until none of the rest can win.
 */
final class ExactPairs implements PricedPairs {
    private final GainPairs highSnr;

    /** The high-SNR root costs of the row at hand, [K][N], and of the pair at hand, [K]. */
    private final double[][] row;

    private final double[] rootCosts;

    /** In the row at hand, a root cost at which each relay did not pay. With a weaker second hop it cannot either. */
    private final double[] uselessBeyond;

    private int selected;

    ExactPairs(GainPairs highSnr, Network network) {
        this.highSnr = highSnr;
        row = new double[network.relays()][network.subcarriers()];
        rootCosts = new double[network.relays()];
        uselessBeyond = new double[network.relays()];
    }

    @Override
    public void profits(int i, double[] profits) {
        double direct = WaterFilling.profit(1 / highSnr.b3(i));
        Arrays.fill(uselessBeyond, Double.POSITIVE_INFINITY);
        for (int k = 0; k < row.length; k++) {
            Arrays.fill(row[k], Double.POSITIVE_INFINITY);
            highSnr.lower(i, k, row[k]);
        }
        for (int j = 0; j < profits.length; j++) {
            for (int k = 0; k < row.length; k++) {
                rootCosts[k] = row[k][j] > uselessBeyond[k] ? Double.POSITIVE_INFINITY : row[k][j];
            }
            profits[j] = selectRelay(i, j, direct);
        }
    }

    @Override
    public int relay(int i, int j) {
        Arrays.setAll(rootCosts, k -> highSnr.rootCost(i, j, k));
        selectRelay(i, j, WaterFilling.profit(1 / highSnr.b3(i)));
        return selected;
    }

    /**
     * Returns the pair's profit, and sets {@link #selected} to its relay. If no relay pays, that is the one that is
     * likeliest to pay at lower prices.
     */
    private double selectRelay(int i, int j, double direct) {
        double most = direct;
        int k = GainPairs.cheapest(rootCosts);
        selected = Double.isFinite(rootCosts[k]) ? k : Allocation.NO_RELAY;
        while (WaterFilling.profit(rootCosts[k] * rootCosts[k]) > most) {
            double profit = ExactPricing.relayedProfit(highSnr.b1(k, i), highSnr.b2(k, j), highSnr.b3(i));
            if (profit > most) {
                most = profit;
                selected = k;
            } else if (profit <= direct) {
                uselessBeyond[k] = rootCosts[k];
            }
            rootCosts[k] = Double.POSITIVE_INFINITY;
            k = GainPairs.cheapest(rootCosts);
        }
        return most;
    }
}
