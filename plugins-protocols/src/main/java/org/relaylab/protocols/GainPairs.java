package org.relaylab.protocols;

import java.util.Arrays;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Response;

/**
 * Selects each pair's relay, eq. (21) and (36) of the paper, and fills in the profit matrix of eq. (22). Profit rises with
 * the equivalent gain G, so the best relay is the one with the least 1/√G, and is found with no logarithm.
 */
final class GainPairs implements PricedPairs {
    private final ProportionalProtocol protocol;
    private final Network network;
    private final double[] sourcePrices;
    private final double[] perSourcePrices;
    private final double[][] relayPrices;

    /** q = 1/√b2 of each second hop, [K][N]. */
    private final double[][] secondHops;

    /** Each relay's best second hop. */
    private final int[] strongest;

    /** Scratch: the least that each relay can cost in a row. It rules most of them out. */
    private final double[] lowerBounds;
    /** The relays that were not ruled out in each row, [N][K] in one array, and how many they are. None until it is filled in. */
    private final int[] contenders;

    private final int[] contenderCounts;

    GainPairs(ProportionalProtocol protocol, Network network, double[] sourcePrices, double[][] relayPrices) {
        this.protocol = protocol;
        this.network = network;
        this.sourcePrices = sourcePrices;
        this.relayPrices = relayPrices;
        perSourcePrices = new double[sourcePrices.length];
        for (int i = 0; i < sourcePrices.length; i++) {
            perSourcePrices[i] = 1 / sourcePrices[i];
        }
        secondHops = new double[network.relays()][];
        strongest = new int[network.relays()];
        lowerBounds = new double[network.relays()];
        contenders = new int[network.subcarriers() * network.relays()];
        contenderCounts = new int[network.subcarriers()];
        for (int k = 0; k < secondHops.length; k++) {
            double[] prices = relayPrices[k];
            double[] row = new double[network.subcarriers()];
            for (int j = 0; j < row.length; j++) {
                row[j] = network.relayDestination(k, j);
            }
            for (int j = 0; j < row.length; j++) { // On its own, this loop is vectorised.
                row[j] = CostCurve.secondHop(row[j], prices[j]);
            }
            secondHops[k] = row;
            strongest[k] = cheapest(row);
        }
    }

    @Override
    public void profits(int i, double[] profits) {
        double b3 = b3(i);
        double[] rootCosts = profits; // The array holds root costs until the last loop.
        Arrays.fill(rootCosts, Math.sqrt(1 / b3));
        for (int k = 0; k < lowerBounds.length; k++) {
            lowerBounds[k] = rootCost(i, strongest[k], k);
        }
        // Apply the relays to the whole row in the order of their lower bounds, and only while one could
        // improve pair j. Costs only fall, so the relays that are left cannot improve the earlier pairs either.
        int count = 0;
        int k = cheapest(lowerBounds);
        for (int j = 0; j < profits.length; j++) {
            while (lowerBounds[k] < rootCosts[j]) {
                lower(i, k, rootCosts);
                contenders[i * lowerBounds.length + count++] = k;
                lowerBounds[k] = Double.POSITIVE_INFINITY;
                k = cheapest(lowerBounds);
            }
        }
        contenderCounts[i] = count;
        for (int j = 0; j < profits.length; j++) {
            profits[j] = WaterFilling.profit(rootCosts[j] * rootCosts[j]);
        }
    }

    /** Returns the index of the least cost, the lowest if tied. */
    static int cheapest(double[] costs) {
        int cheapest = 0;
        double least = costs[0];
        for (int k = 1; k < costs.length; k++) {
            if (costs[k] < least) {
                least = costs[k];
                cheapest = k;
            }
        }
        return cheapest;
    }

    /** Where no relay pays, this is the one that is nearest to paying. */
    @Override
    public int relay(int i, int j) {
        int relay = Allocation.NO_RELAY;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < contenderCounts[i]; at++) {
            int k = contenders[i * secondHops.length + at];
            double rootCost = rootCost(i, j, k);
            if (rootCost < least) {
                least = rootCost;
                relay = k;
            }
        }
        return least * least * b3(i) < 1 ? relay : cheapestOfAll(i, j);
    }

    private int cheapestOfAll(int i, int j) {
        int relay = Allocation.NO_RELAY;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < secondHops.length; k++) {
            double rootCost = rootCost(i, j, k);
            if (rootCost < least) {
                least = rootCost;
                relay = k;
            }
        }
        return relay;
    }

    /** Returns 1/√G of a relayed path; infinity if it cannot relay or is left out. */
    double rootCost(int i, int j, int relay) {
        double b1 = b1(relay, i);
        double b3 = b3(i);
        return protocol.canRelay(b1, b3) && isAllowed(relay, j)
                ? protocol.curve(b1, b3).rootCost(secondHops[relay][j])
                : Double.POSITIVE_INFINITY;
    }

    /** Lowers each of a row's root costs to what one relay offers. */
    void lower(int i, int relay, double[] rootCosts) {
        double b1 = b1(relay, i);
        double b3 = b3(i);
        if (protocol.canRelay(b1, b3)) {
            protocol.curve(b1, b3).lower(secondHops[relay], rootCosts);
        }
    }

    /** Returns false for a second hop that is dead or left out. */
    boolean isAllowed(int relay, int j) {
        return secondHops[relay][j] < CostCurve.LARGEST_Q;
    }

    /** Returns a path's response to these prices under another form. */
    Response respond(PricedForm form, int i, int j, int relay) {
        double relayPrice = relay == Allocation.NO_RELAY ? sourcePrices[i] : relayPrices[relay][j];
        return form.respond(network, i, j, relay, sourcePrices[i], relayPrice);
    }

    double b1(int relay, int i) {
        return network.sourceRelay(relay, i) * perSourcePrices[i];
    }

    double b2(int relay, int j) {
        return network.relayDestination(relay, j) / relayPrices[relay][j];
    }

    double b3(int i) {
        return network.direct(i) * perSourcePrices[i];
    }
}
