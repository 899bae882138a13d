package org.relaylab.protocols;

import java.util.Arrays;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedPairs;

/**
 * Selects each pair's relay, eq. (21), where a path's profit is slow to find, as under the exact SNR. Its profit under a
 * {@link ProportionalProtocol} is quick to find and never smaller. So the relays are tried in the order of those profits,
 * until none of the rest can win.
 */
final class PrunedPairs implements PricedPairs {

    private final PrunedForm form;
    private final Network network;
    private final GainPairs proportional;

    /** The proportional root costs of the row at hand, [K][N], and of the pair at hand, [K]. */
    private final double[][] row;

    private final double[] rootCosts;

    /** In the row at hand, a root cost at which each relay did not pay. With a weaker second hop it cannot either. */
    private final double[] uselessBeyond;
    /** That hop's gain. A stronger one may pay although it is dearer, since it needs less of a capped power. */
    private final double[] uselessGain;

    private int selected;

    PrunedPairs(GainPairs proportional, Network network, PrunedForm form) {
        this.form = form;
        this.network = network;
        this.proportional = proportional;
        row = new double[network.relays()][network.subcarriers()];
        rootCosts = new double[network.relays()];
        uselessBeyond = new double[network.relays()];
        uselessGain = new double[network.relays()];
    }

    @Override
    public void profits(int i, double[] profits) {
        double direct = form.direct(proportional, i);
        Arrays.fill(uselessBeyond, Double.POSITIVE_INFINITY);
        for (int k = 0; k < row.length; k++) {
            Arrays.fill(row[k], Double.POSITIVE_INFINITY);
            proportional.lower(i, k, row[k]);
        }
        for (int j = 0; j < profits.length; j++) {
            for (int k = 0; k < row.length; k++) {
                boolean isUseless = row[k][j] > uselessBeyond[k] && network.relayDestination(k, j) <= uselessGain[k];
                rootCosts[k] = isUseless || !proportional.isAllowed(k, j) ? Double.POSITIVE_INFINITY : row[k][j];
            }
            profits[j] = selectRelay(i, j, direct);
        }
    }

    @Override
    public int relay(int i, int j) {
        Arrays.setAll(rootCosts, k -> proportional.rootCost(i, j, k));
        selectRelay(i, j, form.direct(proportional, i));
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
        while (form.proportional(rootCosts[k] * rootCosts[k]) > most) {
            double profit = form.relayed(proportional, i, j, k);
            if (profit > most) {
                most = profit;
                selected = k;
            } else if (profit <= direct) {
                uselessBeyond[k] = rootCosts[k];
                uselessGain[k] = network.relayDestination(k, j);
            }
            rootCosts[k] = Double.POSITIVE_INFINITY;
            k = GainPairs.cheapest(rootCosts);
        }
        return most;
    }
}
