package org.relaylab.model.trial;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.api.Constraint;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;

/**
 * What a problem asks beyond its network, budget and protocol.
 *
 * @param minRates each user's least rate in bit/s/Hz, or an empty list for none
 */
public record Demands(List<Constraint> limits, Objective objective, List<Double> minRates) {
    /** Those of the paper's problem. */
    public static final Demands NONE = new Demands(List.of(), Objective.sumRate(), List.of());

    /** Returns a problem's own. */
    public static Demands of(Problem problem) {
        return new Demands(
                problem.limits(),
                problem.objective(),
                IntStream.range(0, problem.network().users())
                        .mapToObj(problem::minRate)
                        .toList());
    }

    /** Returns a problem with these demands. It shares the streams, the records and the clock of the given one. */
    public Problem on(PosedProblem posed) {
        Problem problem = limits.isEmpty() ? posed : posed.withLimits(limits);
        if (!objective.equals(Objective.sumRate())) {
            problem = problem.with(objective);
        }
        return minRates.isEmpty()
                ? problem
                : problem.withMinRates(
                        minRates.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
