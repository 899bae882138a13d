package org.relaylab.allocators.strategies;

import java.util.Set;
import org.relaylab.api.Choice;
import org.relaylab.api.Feature;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;
import org.relaylab.api.UserChoice;

/** Gives each pair the relay with the highest score, the lowest index if tied. */
public final class PairSelection implements Selection {
    interface Score {
        double of(Problem problem, int i, int j, int relay, int user);
    }

    private final Score score;

    PairSelection(Score score) {
        this.score = score;
    }

    /** Scores a relay by its weaker hop. */
    public static PairSelection maxMin() {
        return new PairSelection((problem, i, j, k, user) -> Math.min(
                problem.network().sourceRelay(k, i),
                problem.network().user(user).relayDestination(k, j)));
    }

    /** Scores a relay by the harmonic mean of its hops. */
    public static PairSelection harmonicMean() {
        return new PairSelection((problem, i, j, k, user) -> {
            double first = problem.network().sourceRelay(k, i);
            double second = problem.network().user(user).relayDestination(k, j);
            return first + second > 0 ? first * second / (first + second) : 0;
        });
    }

    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public Choice select(Problem problem) {
        return select(problem, (i, j) -> 0);
    }

    @Override
    public Choice select(Problem problem, UserChoice users) {
        int relays = problem.network().relays();
        return (i, j) -> {
            int user = users.user(i, j);
            int best = 0;
            double highest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < relays; k++) {
                double value = score.of(problem, i, j, k, user);
                if (value > highest) {
                    highest = value;
                    best = k;
                }
            }
            return best;
        };
    }
}
