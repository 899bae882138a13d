package org.relaylab.allocators.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.Precision;

/** Lets the source send in slot 2 on those of an assignment's paths where that earns more than their relay does. */
final class SecondSlot {
    private SecondSlot() {}

    /** Changes the paths that gain most, solves again, and goes on from there if that is better. If not, it tries fewer. */
    static PowerSolution use(PricedProblem problem, PowerSolution start) {
        PowerSolution best = start;
        int most = problem.subcarriers();
        while (most > 0) {
            PricedProblem now = problem.with(best.tangent());
            // Unmet least rates have prices without end, which say nothing about the paths.
            double[] multipliers = best.isMet() ? best.multipliers() : new PowerSolver(now).noGuess();
            List<Path> gaining =
                    gainingPaths(new Prices(now, LevelPowers.withAllPriced(now, multipliers)), best.paths());
            most = Math.min(most, gaining.size());
            if (most > 0) {
                Path[] paths = new Path[problem.subcarriers()];
                Arrays.setAll(paths, best.paths()::get);
                gaining.subList(0, most).forEach(path -> paths[path.i()] = path);
                PowerSolution other =
                        new PowerSolver(now).solve(new Paths(paths), Precision.FINE, multipliers, best.score());
                most = other.score() > best.score() ? most : most / 2;
                best = best.orBetter(other);
            }
        }
        return best;
    }

    /** Returns the paths with no relay that would earn more than the present ones, those that gain most first. */
    private static List<Path> gainingPaths(Prices prices, Paths paths) {
        PairProfits profits = new PairProfits(prices);
        double[] gains = new double[paths.subcarriers()];
        List<Path> gaining = new ArrayList<>();
        for (int i = 0; i < gains.length; i++) {
            Path now = paths.get(i);
            Path direct = profits.directPath(now.user(), i, now.j());
            gains[i] = prices.profit(Transmissions.of(direct)) - prices.profit(Transmissions.of(now));
            if (gains[i] > 0) {
                gaining.add(direct);
            }
        }
        gaining.sort(Comparator.comparingDouble(path -> -gains[path.i()]));
        return gaining;
    }
}
