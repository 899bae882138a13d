package org.relaylab.allocators.strategies;

import org.relaylab.api.AssignmentSolver;
import org.relaylab.api.Choice;
import org.relaylab.api.Option;
import org.relaylab.api.Pairing;
import org.relaylab.api.Problem;

/** The pairing with the highest sum of nominal rates. */
public final class BestRatePairing implements Pairing {
    public record Options(
            @Option(doc = "What solves the assignment.", orElse = "hungarian")
            AssignmentSolver assignment) {}

    private final AssignmentSolver assignment;

    public BestRatePairing(Options options) {
        assignment = options.assignment();
    }

    @Override
    public int[] pair(Problem problem, Choice choice) {
        int n = problem.network().subcarriers();
        double[][] rates = new double[n][n];
        for (int i = 0; i < n; i++) {
            problem.checkpoint();
            for (int j = 0; j < n; j++) {
                rates[i][j] = problem.nominalRate(i, j, choice.relay(i, j));
            }
        }
        return assignment.maximise(rates);
    }
}
