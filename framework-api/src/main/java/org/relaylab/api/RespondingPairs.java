package org.relaylab.api;

import java.util.function.IntToDoubleFunction;

/** Finds each pair's best relay by asking about every one. */
final class RespondingPairs implements PricedPairs {
    private final PricedForm form;
    private final Network network;
    private final IntToDoubleFunction sourcePrices;
    private final RelayPrices relayPrices;

    interface RelayPrices {
        double of(int relay, int subcarrier);
    }

    private record Best(int relay, double profit) {}

    RespondingPairs(PricedForm form, Network network, IntToDoubleFunction sourcePrices, RelayPrices relayPrices) {
        this.form = form;
        this.network = network;
        this.sourcePrices = sourcePrices;
        this.relayPrices = relayPrices;
    }

    @Override
    public void profits(int i, double[] profits) {
        for (int j = 0; j < profits.length; j++) {
            profits[j] = best(i, j).profit();
        }
    }

    @Override
    public int relay(int i, int j) {
        return best(i, j).relay();
    }

    private Best best(int i, int j) {
        double sourcePrice = sourcePrices.applyAsDouble(i);
        int relay = Allocation.NO_RELAY;
        double most =
                form.respond(network, i, j, relay, sourcePrice, sourcePrice).profit();
        for (int k = 0; k < network.relays(); k++) {
            double relayPrice = relayPrices.of(k, j);
            if (Double.isFinite(relayPrice)) {
                double profit =
                        form.respond(network, i, j, k, sourcePrice, relayPrice).profit();
                if (profit > most) {
                    most = profit;
                    relay = k;
                }
            }
        }
        return new Best(relay, most);
    }
}
