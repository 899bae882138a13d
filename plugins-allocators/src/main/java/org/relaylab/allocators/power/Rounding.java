package org.relaylab.allocators.power;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.search.Coordinates;
import org.relaylab.search.PowerRange;
import org.relaylab.search.SearchTuning;

/**
 * Turns the dual's time sharing into real powers, for a searched rate of any shape. Where a rate is not concave, a path's
 * mean powers carry less than the replies between which it shares its time. So this cuts the range of that path's power at
 * its mean, solves the dual on either side, and goes on from the better one.
 */
final class Rounding {
    private final PricedProblem problem;
    private final double tolerance;
    private final PowerSolver solver;

    Rounding(PricedProblem problem, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        solver = new PowerSolver(problem);
    }

    /**
     * @param timeShared the dual's mean powers
     * @param first those powers, corrected to meet the least rates if that worked
     */
    PowerSolution best(PowerSolution timeShared, PowerSolution first, double toBeat) {
        PowerSolution best = first;
        @Nullable PowerSolution node = timeShared;
        int mostCuts = tolerance <= Precision.FINE ? SearchTuning.FINE_CUTS : SearchTuning.ROUGH_CUTS;
        for (int cuts = 0; cuts < mostCuts && node != null && isOpen(node, Math.max(toBeat, best.score())); cuts++) {
            problem.problem().checkpoint();
            PowerSolution parent = node;
            node = null;
            for (Transmissions side : sides(parent)) {
                RelaxedPowers relaxed =
                        solver.relax(side, tolerance, parent.multipliers(), Math.max(toBeat, best.score()));
                if (relaxed.isFeasible()) {
                    PowerSolution child = new PowerSolution(problem, side, relaxed);
                    best = best.orBetter(solver.meetLeastRates(child, tolerance));
                    node = node == null || promise(child) > promise(node) ? child : node;
                }
            }
        }
        return best.under(problem, timeShared.relaxed());
    }

    private boolean isOpen(PowerSolution node, double score) {
        double reachable = node.relaxed().score();
        return reachable - score > Math.max(tolerance, SearchTuning.LEAST_LOSS) * Math.abs(reachable);
    }

    /** Time sharing counts most, and what is already reached decides between sides that tie in that. */
    private static double promise(PowerSolution node) {
        return node.relaxed().score()
                + (node.isMet()
                        ? SearchTuning.REACHED * (node.score() - node.relaxed().score())
                        : 0);
    }

    /** Returns the two ways to round the transmission that loses most, or none if none loses. */
    private List<Transmissions> sides(PowerSolution node) {
        Mix mix = Objects.requireNonNull(node.relaxed().mix());
        Transmissions paths = node.transmissions();
        Prices prices = new Prices(problem, node.multipliers());
        double[] losses = IntStream.range(0, paths.size())
                .mapToDouble(t -> prices.weight(paths.user(t)) * (mix.meanRate(t) - node.nats(t)))
                .toArray();
        int worst = IntStream.range(0, losses.length)
                .boxed()
                .max(Comparator.comparingDouble(t -> losses[t]))
                .orElseThrow();
        if (!(losses[worst] > 0)) {
            return List.of();
        }
        // On a flat channel, all paths of a relay share their time alike. One cut at a time would take too long.
        int[] alike = IntStream.range(0, losses.length)
                .filter(t -> paths.relay(t) == paths.relay(worst) && losses[t] >= SearchTuning.ALIKE * losses[worst])
                .toArray();
        return List.of(rounded(paths, mix, alike, true), rounded(paths, mix, alike, false));
    }

    /** Holds as many transmissions above their means as their times above add up to, rounded up or down, and the others below. */
    private Transmissions rounded(Transmissions paths, Mix mix, int[] chosen, boolean up) {
        Coordinates coordinates = problem.coordinates();
        Transmissions held = paths;
        double owed = 0;
        for (int t : chosen) {
            int d = IntStream.range(0, coordinates.size())
                    .filter(each -> !coordinates.isShare(each))
                    .boxed()
                    .max(Comparator.comparingDouble(each -> mix.spread(t, each)))
                    .orElseThrow();
            owed += mix.timeAbove(t, d);
            boolean above = up ? owed > 0 : owed >= 1;
            owed -= above ? 1 : 0;
            PowerRange range = Objects.requireNonNullElseGet(paths.range(t), () -> PowerRange.any(coordinates));
            held = held.within(t, range.cut(d, mix.scale() * mix.mean(t, d), above));
        }
        return held;
    }
}
