package org.relaylab.allocators.power;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.allocators.pricing.LeastRateShare;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.Feature;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** The best powers for the problem's objective, under the protocol's priced form. */
public final class OptimalPower implements PowerAllocation {
    @Override
    public Set<Feature> understands() {
        return PricedProblem.FEATURES;
    }

    @Override
    public void check(Setup setup) {
        PricedProblem.requirePriced(setup, "optimal power");
    }

    @Override
    public Allocation power(Problem problem, int[] pairing, int[] relay) {
        return power(problem, pairing, relay, new int[pairing.length]);
    }

    /** Where these paths cannot meet the least rates, they get the powers that come closest. */
    @Override
    public Allocation power(Problem problem, int[] pairing, int[] relay, int[] user) {
        Paths paths = Paths.of(pairing.length, i -> Path.of(i, pairing[i], relay[i], user[i]));
        return Starvation.avoid(problem, posed -> power(posed, paths), () -> usable(problem, paths));
    }

    /** Returns these paths, and the direct ones to any user that slot 2 may add. */
    private static Stream<Path> usable(Problem problem, Paths paths) {
        int secondUsers =
                problem.protocol().sourceSendsInSecondSlot() ? problem.network().users() : 0;
        return IntStream.range(0, paths.subcarriers()).boxed().mapMulti((i, usable) -> {
            usable.accept(paths.get(i));
            for (int user = 0; user < secondUsers; user++) {
                usable.accept(Path.of(i, i, Allocation.NO_RELAY, user));
            }
        });
    }

    /** Returns the best powers, or any if the objective is 0 at all of them. */
    public static Allocation power(Problem problem, Paths paths) {
        if (PricedProblem.reachesNobody(problem)) {
            return Transmissions.of(paths).allocation(new double[paths.subcarriers()], new double[paths.subcarriers()]);
        }
        PowerSolution best = solve(PricedProblem.of(problem), paths);
        return (best.isMet() ? best : solve(PricedProblem.of(LeastRateShare.of(problem)), paths)).allocation();
    }

    private static PowerSolution solve(PricedProblem problem, Paths paths) {
        PowerSolver solver = new PowerSolver(problem);
        PowerSolution best = solver.solve(paths, Precision.FINE, solver.noGuess(), PowerSolver.ANY);
        if (problem.hasSecondSlot()) {
            best = SecondSlot.use(problem, best);
        }
        return solver.refined(best);
    }
}
