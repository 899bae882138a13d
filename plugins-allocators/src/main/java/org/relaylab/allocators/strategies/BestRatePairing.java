package org.relaylab.allocators.strategies;

import java.util.Set;
import org.relaylab.api.AssignmentSolver;
import org.relaylab.api.Choice;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.Pairing;
import org.relaylab.api.Problem;

/** The pairing with the highest sum of nominal rates, each with its user's weight. */
public final class BestRatePairing implements Pairing {
    public record Options(
            @Option(doc = "What solves the assignment.", orElse = "hungarian")
            AssignmentSolver assignment) {}

    private final AssignmentSolver assignment;

    public BestRatePairing(Options options) {
        assignment = options.assignment();
    }

    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public int[] pair(Problem problem, Choice choice) {
        int n = problem.network().subcarriers();
        UserPriorities priorities = new UserPriorities(problem);
        double[][] rates = new double[n][n];
        for (int i = 0; i < n; i++) {
            problem.checkpoint();
            for (int j = 0; j < n; j++) {
                int user = choice.user(i, j);
                rates[i][j] = priorities.weight(user) * problem.nominalRate(i, j, choice.relay(i, j), user);
            }
        }
        return assignment.maximise(rates);
    }
}
