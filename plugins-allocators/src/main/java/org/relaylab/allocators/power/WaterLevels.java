package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.DualPoint;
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

    /** Returns the least rates that can be settled here. Searched replies are too noisy, and levels are rounded later. */
    static Stream<LeastRate> constraintsOf(PricedProblem problem) {
        return Arrays.stream(problem.constraints().leastRates())
                .filter(least -> !problem.isSearched() && problem.levels().isEmpty() && least.unit() > 0);
    }

    /** Returns the dual's point at given multipliers, of which those of some least rates are settled first. */
    DualPoint at(double[] multipliers, List<LeastRate> settled) {
        for (LeastRate least : settled) {
            multipliers[least.index()] = settle(least, multipliers);
        }
        DualPoint point = new DualPoint(new Prices(problem, multipliers), transmissions);
        return problem.form().isConcave() || settled.isEmpty() ? point : acrossJumps(point, settled);
    }

    /** A rate that is not concave may jump past a least rate. That user then shares the time between both sides. */
    private DualPoint acrossJumps(DualPoint above, List<LeastRate> settled) {
        double[] multipliers = above.multipliers().clone();
        for (LeastRate least : settled) {
            double width = PowerTuning.JUMP_WIDTH * above.prices().weight(least.user()) * least.unit();
            multipliers[least.index()] = Math.max(0, multipliers[least.index()] - 4 * width);
        }
        DualPoint below = new DualPoint(new Prices(problem, multipliers), transmissions);
        double[] timeBelow = new double[problem.users()];
        for (LeastRate least : settled) {
            int user = least.user();
            double aim = target(least) * (1 + PowerTuning.EXCESS);
            if (below.userRate(user) < aim && aim < above.userRate(user)) {
                timeBelow[user] = (above.userRate(user) - aim) / (above.userRate(user) - below.userRate(user));
            }
        }
        return above.sharingTimeWith(below, timeBelow);
    }

    private double target(LeastRate least) {
        return least.unit() * (1 + margins[least.index()]);
    }

    /** Returns the least multiplier at which a least rate is met, or one so large that it proves the rate out of reach. */
    private double settle(LeastRate constraint, double[] multipliers) {
        int c = constraint.index();
        double least = constraint.unit();
        double target = target(constraint);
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
            double width = PowerTuning.JUMP_WIDTH * high.weight();
            if (!problem.form().isConcave() && high.weight() - low < width) {
                // A little above the jump, so that rounding cannot put the point under it.
                return (high.weight() + width - base) * least;
            }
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
