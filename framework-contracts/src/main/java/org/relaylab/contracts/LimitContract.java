package org.relaylab.contracts;

import java.util.List;
import java.util.stream.Stream;
import org.relaylab.api.Constraint;
import org.relaylab.api.Limit;
import org.relaylab.core.experiment.Problems;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.RefereedOutcome;

/** A limit must give constraints that fit the network, and that the bundled allocators can keep. */
final class LimitContract {
    private LimitContract() {}

    static Stream<ContractCase> cases(Spec spec, BundledPlugins bundled) {
        Rivals rivals = new Rivals(bundled);
        return Variant.ofUsersAndLeastRates().stream()
                .flatMap(bundled::smallProblemSets)
                .map(problemSet -> ContractCase.onNetworks(spec, problemSet, (instance, trial) -> {
                    List<Constraint> constraints = Problems.constraints((Limit) instance, "it", problemSet.pose(trial));
                    ProblemSet limited = problemSet.with(constraints);
                    RefereedOutcome outcome = rivals.best(limited, trial);
                    rivals.requireWithinDualBound(outcome, limited, trial);
                    return constraints + " "
                            + constraints.stream()
                                    .map(each -> each.sum(outcome.allocation()))
                                    .toList();
                }));
    }
}
