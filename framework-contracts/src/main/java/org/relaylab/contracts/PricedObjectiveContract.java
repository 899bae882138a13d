package org.relaylab.contracts;

import static org.relaylab.model.trial.ContractViolationException.requireAnswer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.api.Draws;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Weights;
import org.relaylab.model.trial.ContractViolationException;

/** Bounds are proved from an objective's priced form, so it is checked against its own value at sampled rates and powers. */
final class PricedObjectiveContract {
    private static final int SAMPLES = 24;
    private static final double TOLERANCE = 1e-9;

    private final Objective objective;
    private final PricedObjective form;
    private final int users;
    private final Draws draws;
    private final List<Sample> samples = new ArrayList<>();

    /** Rates in bit/s/Hz and a total power in watts, with their value. */
    @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
    private record Sample(double[] rates, double power, double value) {
        @Override
        public String toString() {
            return "the rates " + Arrays.toString(rates) + " at " + power + " W";
        }
    }

    PricedObjectiveContract(Objective objective, PricedObjective form, int users, Draws draws) {
        this.objective = objective;
        this.form = form;
        this.users = users;
        this.draws = draws;
    }

    String answers() {
        samples.add(sample(new double[users], 0));
        while (samples.size() < SAMPLES) {
            samples.add(sample(each(user -> draws.index(8) == 0 ? 0 : between(1e-3, 30)), between(1e-6, 10)));
        }
        StringBuilder answers = new StringBuilder();
        for (Sample sample : samples) {
            Weights tangent = weightsAt(sample);
            answers.append(tangent);
            samples.forEach(other -> requireWithinBound(tangent, other));
            // A bound is tight near the point that its weights come from, so that is where a false one shows.
            requireWithinBound(tangent, sample(near(sample.rates), sample.power * between(0.9, 1.1)));
            answers.append(balances(Weights.of(each(user -> between(0.1, 10)), 0)));
        }
        if (form.isWeightedSum()) {
            samples.forEach(this::requireWeightedSum);
        }
        return answers.toString();
    }

    private void requireWeightedSum(Sample sample) {
        Weights atRest = weightsAt(samples.get(0));
        double sum = weightedSum(atRest, sample.rates);
        if (atRest.power() != 0 || !isClose(sample.value, sum)) {
            throw violation("says that it is a weighted sum, but gives " + sample.value + " to " + sample
                    + ", where its weights " + atRest + " give " + sum + ". Remove isWeightedSum()");
        }
    }

    private Sample sample(double[] rates, double power) {
        double[] lent = rates.clone();
        Sample sample = new Sample(rates, power, form.value(lent, power));
        requireUnchanged(rates, lent);
        if (!Double.isFinite(sample.value)) {
            throw violation("gives a value of " + sample.value + " to " + sample + ". It must be finite");
        }
        return sample;
    }

    private Weights weightsAt(Sample sample) {
        double[] lent = sample.rates.clone();
        Weights weights = form.weights(lent, sample.power);
        requireUnchanged(sample.rates, lent);
        if (Objects.isNull(weights) || weights.users() != users) {
            throw violation(
                    "gives " + weights + " to " + sample + ". Return Weights.of(...), with one weight for each user");
        }
        return weights;
    }

    /** Tries the smallest half-space that holds the sample, widened by the rounding of its sum, and a larger one. */
    private void requireWithinBound(Weights weights, Sample sample) {
        double earned = weightedSum(weights, sample.rates);
        double spent = weights.power() * sample.power;
        for (double slack : new double[] {TOLERANCE, 1}) {
            double most = earned - spent + slack * (earned + spent);
            double bound = form.bound(weights, most);
            if (Rivals.isBetter(objective, sample.value, bound)) {
                throw violation("gives a bound of " + bound + " for " + weights + " and a most of " + most + ". But "
                        + sample + " are within that, and have a value of " + sample.value
                        + ". Return the best value that any such rates and power can have");
            }
        }
    }

    /** Checks an objective that balances the users, at weights that the solvers' search might try. */
    private String balances(Weights weights) {
        double[] lent = each(weights::rate);
        Optional<double[]> answer = requireAnswer(form.bestRates(lent), "bestRates", "Optional.empty()");
        requireUnchanged(each(weights::rate), lent);
        if (answer.isEmpty()) {
            return "";
        }
        double[] rates = answer.get().clone();
        String given = "gives bestRates() of " + Arrays.toString(rates) + " for the weights " + Arrays.toString(lent);
        if (rates.length != users
                || Arrays.stream(rates).anyMatch(rate -> rate < 0)
                || !isClose(weightedSum(weights, rates), 1)) {
            throw violation(given + ". Return a rate of 0 or more for each user, so that their weighted sum is 1");
        }
        Sample best = sample(rates, 0);
        requireWithinBound(weights, best);
        if (!isClose(sample(rates, 1).value, best.value)
                || !isClose(sample(each(user -> 2 * rates[user]), 0).value, 2 * best.value)) {
            throw violation(
                    "has bestRates(), but its value depends on the power, or does not double when all rates do. Remove bestRates()");
        }
        for (Sample sample : samples) {
            requireWithinBound(weights, sample);
            for (double[] other : List.of(sample.rates, near(rates))) {
                double sum = weightedSum(weights, other);
                Sample rival = sum > 0 ? sample(each(user -> other[user] / sum), 0) : best;
                if (Rivals.isBetter(objective, rival.value, best.value)) {
                    throw violation(given + ", with a value of " + best.value + ". But " + Arrays.toString(rival.rates)
                            + " have the same weighted sum, and a value of " + rival.value + ". Return the best rates");
                }
            }
        }
        return best.toString();
    }

    private double weightedSum(Weights weights, double[] rates) {
        return Arrays.stream(each(user -> weights.rate(user) * rates[user])).sum();
    }

    private double[] near(double[] rates) {
        return each(user -> rates[user] * between(0.9, 1.1));
    }

    private double[] each(IntToDoubleFunction ofUser) {
        return IntStream.range(0, users).mapToDouble(ofUser).toArray();
    }

    /** Draws uniformly on a logarithmic scale. */
    private double between(double low, double high) {
        return low * StrictMath.pow(high / low, draws.uniform());
    }

    static boolean isClose(double value, double other) {
        return Math.abs(value - other) <= TOLERANCE * Math.abs(other) + 1e-15;
    }

    private static void requireUnchanged(double[] given, double[] lent) {
        if (!Arrays.equals(given, lent)) {
            throw violation("writes to the array " + Arrays.toString(given) + ". Work on a clone() of it");
        }
    }

    private static ContractViolationException violation(String what) {
        return new ContractViolationException("its priced form " + what);
    }
}
