package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.search.Reply;

/**
 * Restores the proportions between the users that the dual's rates have. Under a rate that is not concave, its powers give some
 * users far less than it says, and max-min is only as good as the poorest. So power moves from those who are ahead to those
 * who are behind, as in classical power control.
 */
final class Balancing {
    private Balancing() {}

    /** Returns the best powers on the way, which may be the start. */
    static PowerSolution of(PricedProblem problem, PowerSolution start) {
        PowerSolution best = start;
        PowerSolution last = start;
        for (int round = 0;
                round < PowerTuning.BALANCING_ROUNDS && problem.valuation().balancesUsers();
                round++) {
            double[] factors = new double[problem.users()];
            for (int user = 0; user < factors.length; user++) {
                double wanted = start.relaxed().rates()[user];
                // A rate grows at most as the square of its powers, so the root does not overshoot.
                factors[user] = wanted > 0 && last.rate(user) > 0 ? Math.sqrt(wanted / last.rate(user)) : 1;
            }
            last = scaled(problem, last, factors);
            best = best.orBetter(last);
        }
        return best;
    }

    /** Scales each user's powers, then each pool's to its budget, and then all down to the limits. */
    private static PowerSolution scaled(PricedProblem problem, PowerSolution from, double[] factors) {
        Transmissions paths = from.transmissions();
        double[] source = new double[paths.size()];
        double[] relay = new double[paths.size()];
        Arrays.setAll(source, t -> factors[paths.user(t)] * from.sourcePower(t));
        Arrays.setAll(relay, t -> factors[paths.user(t)] * from.relayPower(t));
        double[] ofPools = usage(problem, paths, source, relay);
        Arrays.setAll(
                source,
                t -> source[t] > 0 ? source[t] / ofPools[problem.budget().sourcePool()] : 0);
        Arrays.setAll(relay, t -> relay[t] > 0 ? relay[t] / ofPools[problem.pool(paths.relay(t))] : 0);
        double overdrawn = Math.max(
                1, Arrays.stream(usage(problem, paths, source, relay)).max().orElseThrow());
        Arrays.setAll(source, t -> source[t] / overdrawn);
        Arrays.setAll(relay, t -> relay[t] / overdrawn);
        return new PowerSolution(problem, paths, source, relay, from.relaxed());
    }

    private static double[] usage(PricedProblem problem, Transmissions paths, double[] source, double[] relay) {
        double[] usage = new double[problem.constraints().onPower().length];
        for (int t = 0; t < source.length; t++) {
            Reply powers = new Reply(0, 0, source[t], relay[t], Reply.NO_VARIABLES);
            problem.constraints().addUsage(paths, t, powers, problem.coordinates(), usage);
        }
        return usage;
    }
}
