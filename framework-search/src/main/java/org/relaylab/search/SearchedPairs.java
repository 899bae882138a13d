package org.relaylab.search;

import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedPairs;
import org.relaylab.search.PathSearch.Effort;

/**
 * One user's pairs at one set of prices. Few of the N²·K paths can compete, and only those are searched again. The others
 * count with what their last point earns at these prices.
 */
public final class SearchedPairs implements PricedPairs {
    private final PathSearch search;
    private final Network network;
    private final double[] sourcePrices;
    private final double[][] relayPrices;
    private final double destinationPrice;

    /**
     * @param sourcePrices [N], by first-slot subcarrier
     * @param relayPrices [K][N], by second-slot subcarrier
     */
    public SearchedPairs(
            PathSearch search,
            Network network,
            double[] sourcePrices,
            double[][] relayPrices,
            double destinationPrice) {
        this.search = search;
        this.network = network;
        this.sourcePrices = sourcePrices;
        this.relayPrices = relayPrices;
        this.destinationPrice = destinationPrice;
    }

    private Tariff tariff(int i, int j, int relay) {
        return new Tariff(
                sourcePrices[i],
                relay == Allocation.NO_RELAY ? Double.POSITIVE_INFINITY : relayPrices[relay][j],
                destinationPrice);
    }

    @Override
    public void profits(int i, double[] profits) {
        for (int j = 0; j < profits.length; j++) {
            Findings known = search.findings(network, i, j);
            double most = 0;
            for (int k = Allocation.NO_RELAY; k < relayPrices.length; k++) {
                double profit = estimate(known, i, j, k);
                most = profit > most ? profit : most;
            }
            profits[j] = most;
        }
    }

    private double estimate(Findings known, int i, int j, int relay) {
        return known.isNew(relay + 1)
                ? search.search(known, new UserPath(network, i, j, relay), tariff(i, j, relay), Effort.ROUGH)
                : known.rate(relay + 1) - known.cost(relay + 1, tariff(i, j, relay));
    }

    /** It names a relay even where none helps, since one may at other prices. A path's reply can always leave it out. */
    @Override
    public int relay(int i, int j) {
        var unused = refine(i, j, 0, 0);
        Findings known = search.findings(network, i, j);
        int best = 0;
        for (int k = 1; k < relayPrices.length; k++) {
            best = estimate(known, i, j, k) > estimate(known, i, j, best) ? k : best;
        }
        return best;
    }

    /**
     * Searches those paths of a pair again that may pass a profit, and returns the highest one, or the given one.
     *
     * @param slack nats too few to search for
     */
    public double refine(int i, int j, double toBeat, double slack) {
        Findings known = search.findings(network, i, j);
        double most = toBeat;
        for (int k = Allocation.NO_RELAY; k < relayPrices.length; k++) {
            Tariff tariff = tariff(i, j, k);
            double profit = estimate(known, i, j, k);
            double stake = PathProfit.stake(profit, known.cost(k + 1, tariff));
            double doubt =
                    SearchTuning.DOUBT * known.priceChange(k + 1, tariff, search.watts(k)) * (stake > 1 ? stake : 1);
            double otherMaximum = SearchTuning.ROUGH_DOUBT * stake;
            if (profit + doubt + otherMaximum > most + slack) {
                UserPath route = new UserPath(network, i, j, k);
                if (doubt > slack && profit + doubt > most + slack) {
                    profit = search.search(known, route, tariff, Effort.ROUGH);
                }
                if (profit + otherMaximum > most + slack && !PathSearch.isThorough(known.trust(k + 1))) {
                    profit = search.search(known, route, tariff, Effort.THOROUGH);
                }
            }
            most = profit > most ? profit : most;
        }
        return most;
    }
}
