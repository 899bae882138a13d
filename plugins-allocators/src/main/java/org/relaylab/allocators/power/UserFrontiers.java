package org.relaylab.allocators.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;

/**
 * Each user's cheapest levels for each rate, at given prices of power. Under max-min, all of the poorest users must gain at
 * once, which no change of a few levels does. But at given prices each user is a knapsack of their own.
 *
 * <p>It stands at one point of each user's frontier: at first the cheapest that keeps their rate, and then ever lower.
 */
final class UserFrontiers {
    /** A level for one transmission, after those chosen before, with the sums over them all. */
    private record Point(@Nullable Point before, int t, int level, double rate, double cost) {}

    private final PricedProblem problem;
    private final int size;
    /** Each user's points, the highest rate first. Each costs less than the one before it. */
    private final List<List<Point>> frontiers = new ArrayList<>();

    private final int[] at;

    /**
     * @param around the levels to stay near
     * @param wanted each user's nats to start from
     */
    UserFrontiers(Prices prices, Transmissions transmissions, int[] around, double[] wanted) {
        problem = prices.problem();
        size = around.length;
        at = new int[problem.users()];
        LevelTable costs = LevelTable.of(prices, transmissions, (t, level, response, cost) -> cost);
        Arrays.stream(at).forEach(user -> frontiers.add(List.of(new Point(null, 0, Transmissions.OFF, 0, 0))));
        for (int t = 0; t < size; t++) {
            int user = transmissions.user(t);
            frontiers.set(user, extended(frontiers.get(user), t, around[t], costs, prices.weight(user)));
        }
        for (int user = 0; user < at.length; user++) {
            while (lower(user) >= wanted[user] * (1 - Precision.ROUGH)) {
                at[user]++;
            }
        }
    }

    private List<Point> extended(List<Point> frontier, int t, int around, LevelTable costs, double weight) {
        List<Point> all = new ArrayList<>();
        int highest =
                Math.min(around + PowerTuning.LEVEL_REACH, problem.levels().size() - 1);
        for (int level = Math.max(around - PowerTuning.LEVEL_REACH, Transmissions.OFF); level <= highest; level++) {
            for (Point point : frontier) {
                all.add(new Point(
                        point, t, level, point.rate() + problem.rateOf(level), point.cost() + costs.at(t, level)));
            }
        }
        all.sort(Comparator.comparingDouble(Point::cost));
        List<Point> useful = new ArrayList<>();
        for (Point point : all) {
            if (useful.isEmpty()
                    || (Double.isFinite(point.cost())
                            && point.rate() > useful.get(useful.size() - 1).rate() + PowerTuning.LEAST_GAIN)) {
                useful.add(point);
            }
        }
        return useful.stream()
                .sorted(Comparator.comparingDouble(point -> point.cost() - weight * point.rate()))
                .limit(PowerTuning.FRONTIER)
                .sorted(Comparator.comparingDouble(point -> -point.rate()))
                .toList();
    }

    /** Returns a user's rate at their next point; negative infinity at their last. */
    private double lower(int user) {
        List<Point> frontier = frontiers.get(user);
        return at[user] + 1 < frontier.size() ? frontier.get(at[user] + 1).rate() : Double.NEGATIVE_INFINITY;
    }

    /** Returns each transmission's level at the present points. */
    int[] levels() {
        int[] levels = new int[size];
        for (int user = 0; user < at.length; user++) {
            for (Point point = frontiers.get(user).get(at[user]); point.before() != null; point = point.before()) {
                levels[point.t()] = point.level();
            }
        }
        return levels;
    }

    /** Takes the step down that leaves the highest score. Returns false if each would miss a least rate. */
    boolean stepDown() {
        double[] rates = new double[at.length];
        Arrays.setAll(rates, user -> frontiers.get(user).get(at[user]).rate());
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int user = 0; user < at.length; user++) {
            double own = rates[user];
            rates[user] = lower(user);
            if (rates[user] >= 0 && problem.constraints().totalShortfall(rates) == 0) {
                double score = problem.valuation().score(rates, 0);
                best = score > highest ? user : best;
                highest = Math.max(highest, score);
            }
            rates[user] = own;
        }
        if (best >= 0) {
            at[best]++;
        }
        return best >= 0;
    }
}
