package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;

/**
 * Chooses which paths use their relay, under a rate that is not concave.
 *
 * <p>A weak path is then better on for part of the time at full power, than always on at little power. The dual
 * assumes such time sharing, and on a flat channel it gives every path the same small share. A real allocation must
 * instead give full power to a few of a pool's paths: about as many as their shares add up to.
 */
final class Concentration {
    /** At this share of the dual's prices, a path that was on for part of the time is fully on. */
    private static final double CHEAPER = 0.99;

    private final Paths paths;
    /** Each pool's relayed paths, those that gain most from their relay first. */
    private final int[][] ranked;

    private final int[] counts;

    Concentration(PricedProblem problem, PowerSolution timeShared) {
        paths = timeShared.paths();
        int pools = problem.budget().pools();
        double[] cheaper =
                Arrays.stream(timeShared.prices()).map(price -> CHEAPER * price).toArray();
        double[] shares = new double[pools];
        for (int i = 0; i < paths.subcarriers(); i++) {
            double power = timeShared.relayPower(i);
            if (power > 0) {
                double full = problem.respond(i, paths.pairing(i), paths.relay(i), cheaper)
                        .relayPower();
                shares[problem.pool(paths.relay(i))] += power / Math.max(power, full);
            }
        }
        counts = new int[pools];
        Arrays.setAll(counts, pool -> Math.max(1, (int) Math.round(shares[pool])));
        double sourcePower = problem.budget().source() / Arrays.stream(counts).sum();
        double[] gain = new double[paths.subcarriers()];
        for (int i = 0; i < gain.length; i++) {
            int pool = problem.pool(paths.relay(i));
            double relayPower = problem.budget().watts(pool) / counts[pool];
            gain[i] = problem.rate(paths, i, sourcePower, relayPower) - problem.rate(paths, i, sourcePower, 0);
        }
        ranked = new int[pools][];
        Arrays.setAll(
                ranked,
                pool -> IntStream.range(0, gain.length)
                        .filter(i -> problem.canSend(paths.relay(i)) && problem.pool(paths.relay(i)) == pool)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -gain[i]))
                        .mapToInt(Integer::intValue)
                        .toArray());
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

    /** Returns the assignment with a relay only on the chosen paths. */
    Paths paths() {
        int[] pairing = new int[paths.subcarriers()];
        int[] relay = new int[pairing.length];
        Arrays.setAll(pairing, paths::pairing);
        Arrays.fill(relay, Allocation.NO_RELAY);
        for (int pool = 0; pool < ranked.length; pool++) {
            for (int rank = 0; rank < Math.min(counts[pool], ranked[pool].length); rank++) {
                relay[ranked[pool][rank]] = paths.relay(ranked[pool][rank]);
            }
        }
        return new Paths(pairing, relay);
    }
}
