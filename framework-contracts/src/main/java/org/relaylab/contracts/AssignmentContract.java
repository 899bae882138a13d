package org.relaylab.contracts;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.AssignmentSolver;
import org.relaylab.api.Draws;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.ContractViolationException;

/** An assignment solver must be exact, so it is set against trying every permutation. */
final class AssignmentContract {
    private static final double TOLERANCE = 1e-9;

    private AssignmentContract() {}

    static Stream<ContractCase> cases(Spec spec, BundledPlugins bundled) {
        return Stream.of(1, 2, 5, 7).flatMap(n -> {
            ProblemSet problemSet = bundled.problemSet(Networks.ordinary(2, n));
            String size = n + " by " + n;
            return Stream.of(
                    ContractCase.on(size + " weights of both signs", spec, problemSet, solves(n, Draws::gaussian)),
                    ContractCase.on(size + " weights with ties", spec, problemSet, solves(n, draws -> draws.index(3))));
        });
    }

    private static ContractCase.Task solves(int n, ToDoubleFunction<Draws> weight) {
        return (instance, trial) -> {
            double[][] weights = weights(n, weight, trial);
            double[][] lent = weights(n, weight, trial);
            int[] answer = ((AssignmentSolver) instance).maximise(lent);
            String answered = "answers " + Arrays.toString(answer) + " to " + Arrays.deepToString(weights);
            if (!Arrays.deepEquals(weights, lent)) {
                throw new ContractViolationException("writes to the weights. Work on a copy of them");
            }
            if (Objects.isNull(answer)
                    || !Arrays.equals(
                            IntStream.of(answer).sorted().toArray(),
                            IntStream.range(0, n).toArray())) {
                throw new ContractViolationException(answered + ". Return each column exactly once");
            }
            double sum = IntStream.range(0, n)
                    .mapToDouble(i -> weights[i][answer[i]])
                    .sum();
            double best = best(weights, 0, 0);
            if (sum < best - TOLERANCE) {
                throw new ContractViolationException(answered + ", with a sum of " + sum + ", but " + best
                        + " is possible. Bounds rest on the exact maximum; offer a heuristic as a pairing");
            }
            return Arrays.toString(answer);
        };
    }

    private static double[][] weights(int n, ToDoubleFunction<Draws> weight, int trial) {
        Draws draws = Networks.streams(trial).open("weights");
        return Stream.generate(() -> DoubleStream.generate(() -> weight.applyAsDouble(draws))
                        .limit(n)
                        .toArray())
                .limit(n)
                .toArray(double[][]::new);
    }

    /** Returns the largest sum over the rows from this one on. Each bit of {@code taken} is a column. */
    private static double best(double[][] weights, int row, int taken) {
        return IntStream.range(0, weights.length)
                .filter(column -> (taken & (1 << column)) == 0)
                .mapToDouble(column -> weights[row][column] + best(weights, row + 1, taken | (1 << column)))
                .max()
                .orElse(0);
    }
}
