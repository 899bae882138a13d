package org.relaylab.allocators.power;

import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** The best powers under the protocol's priced form. */
public final class OptimalPower implements PowerAllocation {
    @Override
    public void check(Setup setup) {
        PricedProblem.requireForm(setup.protocol(), "optimal power");
    }

    @Override
    public Allocation power(Problem problem, int[] pairing, int[] relay) {
        PricedProblem priced = PricedProblem.of(problem);
        PowerSolver solver = new PowerSolver(priced);
        PowerSolution best = solver.solve(new Paths(pairing, relay), PowerSolver.FINE);
        return (priced.exactIfNeeded(best.approximationError()).isPresent() ? solver.exactly(best, 0) : best)
                .allocation();
    }
}
