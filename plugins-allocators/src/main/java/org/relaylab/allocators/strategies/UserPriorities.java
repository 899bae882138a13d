package org.relaylab.allocators.strategies;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;

/** What the objective and the least rates ask of a rule that divides the band among users. */
final class UserPriorities {
    private final double[] minRates;
    /** The objective, if it balances the users. */
    private final Optional<PricedObjective> balancing;

    private final double[] weights;

    UserPriorities(Problem problem) {
        int users = problem.network().users();
        minRates = IntStream.range(0, users).mapToDouble(problem::minRate).toArray();
        Optional<PricedObjective> priced =
                users == 1 ? Optional.empty() : problem.objective().priced(users, problem.bandwidth());
        balancing = priced.filter(objective -> objective.bestRates(ones()).isPresent());
        weights = priced.filter(objective -> !asksForFairness())
                .map(objective -> objective.weights(new double[users], 0))
                .map(tangent ->
                        IntStream.range(0, users).mapToDouble(tangent::rate).toArray())
                .filter(given -> Arrays.stream(given).anyMatch(weight -> weight > 0))
                .orElseGet(this::ones);
    }

    private double[] ones() {
        double[] ones = new double[minRates.length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Returns whether it would be wrong to serve only the strongest users. */
    boolean asksForFairness() {
        return balancing.isPresent() || leastPositiveMinRate().isPresent();
    }

    private OptionalDouble leastPositiveMinRate() {
        return Arrays.stream(minRates).filter(rate -> rate > 0).min();
    }

    /** Returns the weight of a user's rate in a sum. It is 1 where there is one user, or where fairness is asked for. */
    double weight(int user) {
        return weights[user];
    }

    /**
     * Returns the proportions in which the users' rates should stand. An objective that balances the users gives them.
     * Otherwise they are the least rates, and a user who has none counts as having the smallest.
     *
     * @param ratePerSubcarrier [U], what one subcarrier brings each user on average
     */
    double[] fairProportions(double[] ratePerSubcarrier) {
        // With these weights, Σ w·R is the number of subcarriers that the rates R take.
        double[] costs = Arrays.stream(ratePerSubcarrier)
                .map(rate -> 1 / Math.max(rate, Precision.LEAST_RATE))
                .toArray();
        double smallest = leastPositiveMinRate().orElse(1);
        return balancing
                .flatMap(objective -> objective.bestRates(costs))
                .orElseGet(() -> Arrays.stream(minRates)
                        .map(rate -> Math.max(rate, smallest))
                        .toArray());
    }

    /** Returns a number that is higher for better rates. It may only be compared with others of this problem. */
    double score(double[] rates) {
        if (balancing.isPresent()) {
            return balancing.get().value(rates, 0);
        }
        IntStream users = IntStream.range(0, rates.length);
        if (rates.length > 1 && asksForFairness()) {
            return users.filter(user -> minRates[user] > 0)
                    .mapToDouble(user -> rates[user] / minRates[user])
                    .min()
                    .orElseThrow();
        }
        return users.mapToDouble(user -> weights[user] * rates[user]).sum();
    }
}
