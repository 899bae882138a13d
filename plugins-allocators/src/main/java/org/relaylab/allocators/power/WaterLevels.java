package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.stream.Stream;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.api.Response;

/**
 * Settles the multipliers of least rates exactly, at given prices of power.
 *
 * <p>A small least rate is met just above the weight at which the user's best path switches on. The dual is flat on one side of
 * that weight and very steep on the other, so a search over all multipliers cannot find it. But at given prices each
 * user's rate depends only on their own weight, as on a water level.
 */
final class WaterLevels {
    private final PricedProblem problem;
    private final Transmissions transmissions;
    private final double[] margins;

    /** A user's nats at one weight, and the paths that carry them. Under water-filling, that is their slope in ln(weight). */
    private record Filling(double weight, double rate, double paths) {}

    /** @param margins by what share of it each least rate must be passed, by constraint */
    WaterLevels(PricedProblem problem, Transmissions transmissions, double[] margins) {
        this.problem = problem;
        this.transmissions = transmissions;
        this.margins = margins;
    }

    /** Returns the least rates that can be settled here. Under a rate that is not concave, a user's rate jumps past them. */
    static Stream<LeastRate> constraintsOf(PricedProblem problem) {
        return Arrays.stream(problem.constraints().leastRates())
                .filter(least -> problem.form().isConcave() && least.unit() > 0);
    }

    /** Returns the least multiplier at which a least rate is met, or one so large that it proves the rate out of reach. */
    double settle(LeastRate constraint, double[] multipliers) {
        int c = constraint.index();
        double least = constraint.unit();
        double target = least * (1 + margins[c]);
        int user = constraint.user();
        double[] without = multipliers.clone();
        without[c] = 0;
        Prices prices = new Prices(problem, without);
        double base = prices.weight(user);
        if (fill(prices, user, base).rate() >= target) {
            return 0;
        }
        double low = base;
        Filling high = fill(prices, user, multipliers[c] > 0 ? base + multipliers[c] / least : base + 1);
        for (double factor = 2; high.rate() < target; factor *= 2) {
            if (high.weight() > PowerTuning.MOST_WEIGHT) {
                return high.weight() * least;
            }
            low = high.weight();
            high = fill(prices, user, factor * low);
        }
        double room = PowerTuning.EXCESS * target + PowerTuning.WEIGHT_ROUNDING;
        for (int step = 0; step < PowerTuning.MOST_BISECTIONS && high.rate() > target + 2 * room; step++) {
            double newton = high.weight() * StrictMath.exp((target + room - high.rate()) / high.paths());
            Filling next = fill(prices, user, newton > low ? newton : (low + high.weight()) / 2);
            if (next.rate() >= target + room / 2) {
                high = next;
            } else {
                low = next.weight();
            }
        }
        return (high.weight() - base) * least;
    }

    private Filling fill(Prices prices, int user, double weight) {
        double rate = 0;
        double paths = 0;
        for (int t = 0; t < transmissions.size(); t++) {
            if (transmissions.user(t) == user) {
                double sourcePrice = prices.ofSource(transmissions, t) / weight;
                double relayPrice = prices.ofRelay(transmissions, t) / weight;
                Response response = problem.respond(transmissions, t, sourcePrice, relayPrice);
                double nats = response.profit() + Prices.cost(response, sourcePrice, relayPrice);
                rate += transmissions.share(t) * nats;
                paths += nats > 0 ? transmissions.share(t) : 0;
            }
        }
        return new Filling(weight, rate, paths);
    }
}
