package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.api.Allocation;

/**
 * Chooses which paths use their relay, under a rate that is not concave.
 *
 * <p>A weak path is then better on for part of the time at full power, than always on at little power. The dual
 * assumes such time sharing, and on a flat channel it gives every path the same small share. A real allocation must
 * instead give full power to a few of a pool's paths: about as many as their shares add up to:
 *
 * <pre>
 * a path's share = (its relay power in the dual's solution) / (its relay power when it is fully on)
 * a pool's count = max(1, round(Σ its paths' shares))
 * </pre>
 */
final class Concentration {
    private final Paths assignment;
    /** Each pool's relayed paths, those that gain most from their relay first. */
    private final int[][] ranked;

    /** How many of its ranked paths each pool relays. */
    private final int[] counts;

    /** @param timeShared the powers that the dual gives, in which a path may be on for part of the time */
    Concentration(PricedProblem problem, PowerSolution timeShared) {
        assignment = timeShared.paths();
        Transmissions paths = timeShared.transmissions();
        counts = Arrays.stream(sumsOfShares(problem, timeShared))
                .mapToInt(sum -> Math.max(1, (int) Math.round(sum)))
                .toArray();
        double[] gains = gainsFromRelaying(problem, paths, counts);
        ranked = new int[counts.length][];
        Arrays.setAll(
                ranked,
                pool -> IntStream.range(0, gains.length)
                        .filter(i -> problem.hasBudget(paths.relay(i)) && problem.pool(paths.relay(i)) == pool)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -gains[i]))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** Returns, for each pool, the sum of the shares of the time for which its paths are relayed. */
    private static double[] sumsOfShares(PricedProblem problem, PowerSolution timeShared) {
        Transmissions paths = timeShared.transmissions();
        Prices prices = new Prices(problem, timeShared.multipliers());
        double[] sums = new double[problem.budget().pools()];
        for (int i = 0; i < paths.size(); i++) {
            double power = timeShared.relayPower(i);
            if (power > 0) {
                double factor = PowerTuning.CHEAPER / prices.divisor(paths, i);
                double full = problem.respond(
                                paths, i, factor * prices.ofSource(paths, i), factor * prices.ofRelay(paths, i))
                        .relayPower();
                sums[problem.pool(paths.relay(i))] += power / Math.max(power, full);
            }
        }
        return sums;
    }

    /** Returns the nats that each path gains from its relay, if the budgets are split equally over the counted paths. */
    private static double[] gainsFromRelaying(PricedProblem problem, Transmissions paths, int[] counts) {
        double sourcePower = problem.budget().source() / Arrays.stream(counts).sum();
        double[] gains = new double[problem.subcarriers()];
        for (int i = 0; i < gains.length; i++) {
            int pool = problem.pool(paths.relay(i));
            double relayPower = problem.budget().watts(pool) / counts[pool];
            gains[i] = problem.rate(paths, i, sourcePower, relayPower) - problem.rate(paths, i, sourcePower, 0);
        }
        return gains;
    }

    /** Lets a pool relay more or fewer paths. Returns false, and changes nothing, if it does not have so many. */
    boolean change(int pool, int by) {
        int count = counts[pool] + by;
        if (count < 0 || count > ranked[pool].length) {
            return false;
        }
        counts[pool] = count;
        return true;
    }

    /** Returns the assignment without the relays of the ranked paths that are not chosen. */
    Paths paths() {
        boolean[] dropped = new boolean[assignment.subcarriers()];
        for (int pool = 0; pool < ranked.length; pool++) {
            for (int rank = counts[pool]; rank < ranked[pool].length; rank++) {
                dropped[ranked[pool][rank]] = true;
            }
        }
        return Paths.of(
                dropped.length, i -> dropped[i] ? assignment.get(i).withRelay(Allocation.NO_RELAY) : assignment.get(i));
    }
}
