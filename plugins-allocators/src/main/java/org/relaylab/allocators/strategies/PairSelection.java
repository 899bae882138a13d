package org.relaylab.allocators.strategies;

import org.relaylab.api.Choice;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;

/** Gives each pair the relay with the highest score, the lowest index if tied. */
public final class PairSelection implements Selection {
    private interface Score {
        double of(Problem problem, int i, int j, int relay);
    }

    private final Score score;

    private PairSelection(Score score) {
        this.score = score;
    }

    /** Scores a relay by the path's nominal rate. */
    public static PairSelection bestRate() {
        return new PairSelection(Problem::nominalRate);
    }

    /** Scores a relay by its weaker hop. */
    public static PairSelection maxMin() {
        return new PairSelection((problem, i, j, k) ->
                Math.min(problem.network().sourceRelay(k, i), problem.network().relayDestination(k, j)));
    }

    /** Scores a relay by the harmonic mean of its hops. */
    public static PairSelection harmonicMean() {
        return new PairSelection((problem, i, j, k) -> {
            double first = problem.network().sourceRelay(k, i);
            double second = problem.network().relayDestination(k, j);
            return first + second > 0 ? first * second / (first + second) : 0;
        });
    }

    @Override
    public Choice select(Problem problem) {
        int relays = problem.network().relays();
        return (i, j) -> {
            int best = 0;
            double highest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < relays; k++) {
                double value = score.of(problem, i, j, k);
                if (value > highest) {
                    highest = value;
                    best = k;
                }
            }
            return best;
        };
    }
}
