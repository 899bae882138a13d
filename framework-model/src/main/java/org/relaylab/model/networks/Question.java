package org.relaylab.model.networks;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.JsonLine;

/**
 * What a function in another language is told of a problem.
 *
 * @param row the network's arrays, with the users' weights and, in an episode, the frame's number
 * @param state the arrays of an episode's states
 * @param allocation for a metric, the allocation and what it achieves; else a row with no arrays
 * @param problem the keys that name the rest of the problem, as JSON
 * @param id a hash of all this and of the trial's random numbers, by which the answer is found again
 */
public record Question(Row row, Row state, Row allocation, String problem, long id) {
    /** What the objective gives for a bit/s/Hz of each user. */
    public static final ArrayColumn WEIGHTS = NetworkColumns.amount("weights", "", ArrayAxis.USER);

    /** Returns what an allocator is asked. It takes a number from one of the trial's random streams. */
    public static Question of(Problem problem) {
        return of(problem, Optional.empty());
    }

    /** Returns what a metric is asked. */
    public static Question of(Outcome outcome) {
        return of(outcome.problem(), Optional.of(outcome));
    }

    private static Question of(Problem problem, Optional<Outcome> outcome) {
        NamedNetwork named = new NamedNetwork("", problem.network(), problem.budget(), problem.limits());
        Row row = NetworkColumns.wholeRow(named).put(WEIGHTS, weights(problem));
        Row state = new Row(row.shape());
        problem.frame().ifPresent(frame -> {
            row.put(DrawnNetwork.FRAME, frame.number());
            frame.frames().state().forEach(array -> state.put(array, frame.state(array.name())));
        });
        Row allocation = outcome.map(solved -> Solution.achieved(named, solved)).orElse(new Row(row.shape()));
        String keys = keys(problem);
        long trial = Double.doubleToLongBits(problem.draws("function").uniform());
        return new Question(
                row, state, allocation, keys, allocation.hash(state.hash(row.hash(trial ^ keys.hashCode()))));
    }

    /** The weights of a weighted sum, or of a scheduler that also prices power. Any other objective has none, so there all are 1. */
    private static double[] weights(Problem problem) {
        int users = problem.network().users();
        Optional<Weights> weights = problem.objective()
                .priced(users, problem.bandwidth())
                .filter(PricedObjective::isWeightedSum)
                .map(priced -> priced.weights(new double[users], 0))
                .or(() -> schedulersWeights(problem));
        return IntStream.range(0, users)
                .mapToDouble(user -> weights.map(given -> given.rate(user)).orElse(1.0))
                .toArray();
    }

    /** Returns those of an objective that a scheduler made: it has no name, and the same weights with and without rates and power. */
    static Optional<Weights> schedulersWeights(Problem problem) {
        int users = problem.network().users();
        double[] ones = new double[users];
        Arrays.fill(ones, 1);
        return problem.objective()
                .priced(users, problem.bandwidth())
                .filter(priced -> problem.describe(problem.objective()).isEmpty()
                        && priced.bestRates(ones).isEmpty())
                .flatMap(priced -> Optional.of(priced.weights(ones, 1))
                        .filter(busy -> busy.toString()
                                .equals(priced.weights(new double[users], 0).toString())));
    }

    /** A wrapper may make a protocol or an objective of its own, which has no name. It is then null. */
    private static String keys(Problem problem) {
        return JsonLine.of(out -> {
            out.writeFieldName("protocol");
            out.writeRawValue(problem.describe(problem.protocol()).orElse("null"));
            if (!problem.objective().equals(Objective.sumRate())) {
                out.writeFieldName("objective");
                out.writeRawValue(problem.describe(problem.objective()).orElse("null"));
            }
            if (IntStream.range(0, problem.network().users()).anyMatch(user -> problem.minRate(user) > 0)) {
                out.writeArrayFieldStart("minRate");
                for (int user = 0; user < problem.network().users(); user++) {
                    out.writeString(Digits.full(problem.minRate(user)) + " bit/s/Hz");
                }
                out.writeEndArray();
            }
            out.writeStringField("bandwidth", Digits.full(problem.bandwidth().value()) + " Hz");
            if (problem.noisePower().isPresent()) {
                out.writeStringField(
                        "noisePower", Digits.full(problem.noisePower().get().value()) + " W");
            }
        });
    }

    /** Returns whether another question can be in one batch with this one. */
    public boolean isLike(Question other) {
        return row.isLike(other.row) && allocation.isLike(other.allocation) && problem.equals(other.problem);
    }
}
