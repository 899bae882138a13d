package org.relaylab.contracts;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.Constraint;
import org.relaylab.api.Limit;
import org.relaylab.api.Problem;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.RefereedOutcome;

/** A limit must give constraints that fit the network, and that the bundled allocators can keep. */
final class LimitContract {
    private LimitContract() {}

    static Stream<ContractCase> cases(Spec spec, BundledPlugins bundled) {
        Rivals rivals = new Rivals(bundled);
        return Variant.ofUsersAndLeastRates().stream()
                .flatMap(bundled::smallProblemSets)
                .map(problemSet -> ContractCase.onNetworks(spec, problemSet, (instance, trial) -> {
                    List<Constraint> constraints = requireFitting((Limit) instance, problemSet.pose(trial));
                    ProblemSet limited = problemSet.with(constraints);
                    RefereedOutcome outcome = rivals.best(limited, trial);
                    rivals.requireWithinDualBound(outcome, limited, trial);
                    return constraints.stream()
                            .map(each -> numbers(each, problemSet.networks()))
                            .collect(Collectors.joining());
                }));
    }

    private static List<Constraint> requireFitting(Limit limit, Problem problem) {
        List<Constraint> constraints = limit.constraints(problem);
        if (Objects.isNull(constraints) || constraints.stream().anyMatch(Objects::isNull)) {
            throw new ContractViolationException(
                    "returned null, or a list that holds null. Return List.of() where nothing is limited");
        }
        for (Constraint constraint : constraints) {
            if (!constraint.fits(problem.network())) {
                throw new ContractViolationException("made the constraint '" + constraint.name()
                        + "' for a network of another size. Make it with Constraint.of(name, problem.network(), most)");
            }
        }
        return constraints;
    }

    private static String numbers(Constraint constraint, Networks networks) {
        StringBuilder numbers = new StringBuilder(constraint.toString());
        for (int n = 0; n < networks.subcarriers(); n++) {
            numbers.append(' ').append(constraint.source(n)).append(' ').append(constraint.secondSource(n));
            for (int k = 0; k < networks.relays(); k++) {
                numbers.append(' ').append(constraint.relay(k, n));
            }
        }
        return numbers.toString();
    }
}
