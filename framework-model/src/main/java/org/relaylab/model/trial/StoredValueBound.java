package org.relaylab.model.trial;

import org.relaylab.api.Allocation;
import org.relaylab.api.Metric;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;

/**
 * What an allocator proved about the objective, as one number. NaN stands for nothing. A proof of infeasibility is the
 * worst infinity, so that any value refutes it as it would a false bound.
 */
public final class StoredValueBound {
    private StoredValueBound() {}

    /** Returns the number for an outcome. */
    public static double of(Outcome outcome) {
        if (!outcome.isProvedInfeasible()) {
            return outcome.valueBound().orElse(Double.NaN);
        }
        return outcome.problem().objective().better() == Metric.Better.HIGHER
                ? Double.NEGATIVE_INFINITY
                : Double.POSITIVE_INFINITY;
    }

    /** Returns an allocation with the proof that a number stands for. */
    public static Allocation restore(Allocation allocation, Problem problem, double stored) {
        if (Double.isNaN(stored)) {
            return allocation;
        }
        return Double.isInfinite(stored)
                ? allocation.withProofOfInfeasibility(problem)
                : allocation.withValueBound(problem, stored);
    }
}
