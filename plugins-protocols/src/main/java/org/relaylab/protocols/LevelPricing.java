package org.relaylab.protocols;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Level;
import org.relaylab.api.Network;
import org.relaylab.api.Response;

/** Prices a rate with steps: a path's profit is the best of 0 and, over the levels, its nats less the cost of its SNR. */
final class LevelPricing implements PrunedForm {
    private static final Response OFF = Response.of(0, 0, 0);

    private final SnrCost protocol;
    private final double[] snrs;
    private final double[] nats;
    private final List<Level> levels;

    /** Takes over each level's SNR and rate, in ascending order. */
    LevelPricing(SnrCost protocol, double[] snrs, double[] nats) {
        this.protocol = protocol;
        this.snrs = snrs;
        this.nats = nats;
        levels = IntStream.range(0, snrs.length).<Level>mapToObj(Step::new).toList();
    }

    private final class Step implements Level {
        private final int level;

        Step(int level) {
            this.level = level;
        }

        @Override
        public double rate() {
            return nats[level];
        }

        @Override
        public Optional<Response> cheapest(
                Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
            boolean relayed = relay != Allocation.NO_RELAY;
            Spending spending = protocol.cheapest(
                    snrs[level],
                    relayed ? network.sourceRelay(relay, i) / sourcePrice : 0,
                    relayed ? network.relayDestination(relay, j) / relayPrice : 0,
                    network.direct(i) / sourcePrice);
            double sourcePower = spending.source() / sourcePrice;
            double relayPower = spending.relay() / relayPrice;
            return Double.isFinite(sourcePower + relayPower)
                    ? Optional.of(Response.of(Math.max(0, nats[level] - spending.sum()), sourcePower, relayPower))
                    : Optional.empty();
        }
    }

    @Override
    public List<Level> levels() {
        return levels;
    }

    @Override
    public Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
        boolean relayed = relay != Allocation.NO_RELAY;
        Offer best = best(
                relayed ? network.sourceRelay(relay, i) / sourcePrice : 0,
                relayed ? network.relayDestination(relay, j) / relayPrice : 0,
                network.direct(i) / sourcePrice);
        return best.profit() > 0
                ? Response.of(
                        best.profit(),
                        best.spending().source() / sourcePrice,
                        best.spending().relay() / relayPrice)
                : OFF;
    }

    /** What one level earns, and what it spends. */
    private record Offer(double profit, Spending spending) {}

    private Offer offer(int level, double b1, double b2, double b3) {
        Spending spending = protocol.cheapest(snrs[level], b1, b2, b3);
        return new Offer(nats[level] - spending.sum(), spending);
    }

    /** A unit of SNR costs least at the top level. At that cost, all but one or two levels are out of the running. */
    private Offer best(double b1, double b2, double b3) {
        int top = snrs.length - 1;
        Offer best = offer(top, b1, b2, b3);
        double leastCost = best.spending().sum() / snrs[top];
        int likeliest = top;
        double highest = Math.max(0, best.profit());
        for (int level = 0; level < top; level++) {
            double most = nats[level] - snrs[level] * leastCost;
            if (most > highest) {
                highest = most;
                likeliest = level;
            }
        }
        if (likeliest == top) {
            return best;
        }
        best = offer(likeliest, b1, b2, b3);
        for (int level = 0; level <= top; level++) {
            if (level != likeliest && nats[level] - snrs[level] * leastCost > Math.max(0, best.profit())) {
                Offer other = offer(level, b1, b2, b3);
                best = other.profit() > best.profit() ? other : best;
            }
        }
        return best;
    }

    @Override
    public double proportional(double cost) {
        double most = 0;
        for (int level = 0; level < snrs.length; level++) {
            double profit = nats[level] - snrs[level] * cost;
            most = profit > most ? profit : most;
        }
        return most;
    }

    @Override
    public double relayed(GainPairs gains, int i, int j, int relay) {
        return Math.max(
                0, best(gains.b1(relay, i), gains.b2(relay, j), gains.b3(i)).profit());
    }

    @Override
    public ProportionalProtocol neverDearer() {
        return protocol.neverDearer();
    }
}
