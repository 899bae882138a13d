package org.relaylab.channels.protocols;

import java.util.Arrays;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedPairs;

/** Tries a pair's relays in the order of their high-SNR profits, which are never smaller, until none can win. */
final class ExactPairs implements PricedPairs {
    private final GainPairs ceilings;

    /** The high-SNR root costs of the row at hand, [K][N], and of the pair at hand, [K]. */
    private final double[][] row;

    private final double[] rootCosts;

    /** In the row at hand, the root cost beyond which each relay was found not to pay. */
    private final double[] idleBeyond;

    private int winner;

    ExactPairs(GainPairs ceilings, Network network) {
        this.ceilings = ceilings;
        row = new double[network.relays()][network.subcarriers()];
        rootCosts = new double[network.relays()];
        idleBeyond = new double[network.relays()];
    }

    @Override
    public void profits(int i, double[] profits) {
        double direct = WaterFilling.profit(1 / ceilings.b3(i));
        Arrays.fill(idleBeyond, Double.POSITIVE_INFINITY);
        for (int k = 0; k < row.length; k++) {
            Arrays.fill(row[k], Double.POSITIVE_INFINITY);
            ceilings.lower(i, k, row[k]);
        }
        for (int j = 0; j < profits.length; j++) {
            for (int k = 0; k < row.length; k++) {
                rootCosts[k] = row[k][j] > idleBeyond[k] ? Double.POSITIVE_INFINITY : row[k][j];
            }
            profits[j] = contest(i, j, direct);
        }
    }

    @Override
    public int relay(int i, int j) {
        Arrays.setAll(rootCosts, k -> ceilings.rootCost(i, j, k));
        contest(i, j, WaterFilling.profit(1 / ceilings.b3(i)));
        return winner;
    }

    /** Returns the pair's profit, and notes the winner: if no relay pays, the likeliest to at lower prices. */
    private double contest(int i, int j, double direct) {
        double most = direct;
        int k = GainPairs.cheapest(rootCosts);
        winner = Double.isFinite(rootCosts[k]) ? k : Allocation.NO_RELAY;
        while (WaterFilling.profit(rootCosts[k] * rootCosts[k]) > most) {
            double profit = ExactPricing.relayedProfit(ceilings.b1(k, i), ceilings.b2(k, j), ceilings.b3(i));
            if (profit > most) {
                most = profit;
                winner = k;
            } else if (profit <= direct) {
                idleBeyond[k] = rootCosts[k];
            }
            rootCosts[k] = Double.POSITIVE_INFINITY;
            k = GainPairs.cheapest(rootCosts);
        }
        return most;
    }
}
