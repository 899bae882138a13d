package org.relaylab.api;

/** Finds each pair's best relay by asking about every one. */
final class RespondingPairs implements PricedPairs {
    private final PricedForm form;
    private final Network network;
    private final double sourcePrice;
    private final double[] relayPrices;

    private record Best(int relay, double profit) {}

    RespondingPairs(PricedForm form, Network network, double sourcePrice, double[] relayPrices) {
        this.form = form;
        this.network = network;
        this.sourcePrice = sourcePrice;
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
        int relay = Allocation.NO_RELAY;
        double most =
                form.respond(network, i, j, relay, sourcePrice, sourcePrice).profit();
        for (int k = 0; k < relayPrices.length; k++) {
            if (Double.isFinite(relayPrices[k])) {
                double profit = form.respond(network, i, j, k, sourcePrice, relayPrices[k])
                        .profit();
                if (profit > most) {
                    most = profit;
                    relay = k;
                }
            }
        }
        return new Best(relay, most);
    }
}
