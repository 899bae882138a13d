package org.relaylab.allocators.pricing;

import java.util.Arrays;
import org.relaylab.api.Metric;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;

/**
 * The objective as the solvers see it. They maximise Σ w·R − μ·W, with the rates R in nats and the total power W in
 * watts. The weights are the objective's tangent at the best allocation so far, scaled so that the largest w is 1.
 *
 * <p>Allocations are compared by their <i>score</i>: the objective's value, negated if lower is better. A weighted sum of
 * rates is its own tangent everywhere, and its score is Σ w·R in nats.
 */
public final class Valuation {
    private final PricedObjective objective;
    private final double sign;
    private final double natsPerBit;
    /** For an objective of the power alone, the price μ that puts it on the scale of rates. */
    private final double usualPrice;

    private final boolean weightedSum;
    private final boolean balancesUsers;
    private final Weights tangent;
    /** What one unit of Σ w·R − μ·W is in the objective's own weights. */
    private final double scale;

    private Valuation(
            PricedObjective objective,
            double sign,
            double natsPerBit,
            double usualPrice,
            boolean weightedSum,
            boolean balancesUsers,
            Weights tangent) {
        this.objective = objective;
        this.sign = sign;
        this.natsPerBit = natsPerBit;
        this.usualPrice = usualPrice;
        this.weightedSum = weightedSum;
        this.balancesUsers = balancesUsers;
        this.tangent = tangent;
        double largest = 0;
        for (int user = 0; user < tangent.users(); user++) {
            largest = Math.max(largest, tangent.rate(user));
        }
        scale = largest > 0 ? largest / natsPerBit : tangent.power() > 0 ? tangent.power() / usualPrice : 1;
    }

    /** Starts from the tangent at no power. */
    static Valuation of(Problem problem, PricedObjective objective, Metric.Better better, double natsPerBit) {
        int users = problem.network().users();
        double[] uneven = new double[users];
        Arrays.setAll(uneven, user -> user + 1);
        Weights first = objective.weights(new double[users], 0);
        if (first.users() != users) {
            throw new IllegalArgumentException(
                    "the objective gives weights for " + first.users() + " users, but there are " + users);
        }
        boolean balancing = objective.bestRates(uneven).isPresent();
        boolean weightedSum = !balancing && objective.isWeightedSum();
        double usualPrice = problem.network().subcarriers() / problem.budget().source();
        return new Valuation(
                objective,
                better == Metric.Better.HIGHER ? 1 : -1,
                natsPerBit,
                usualPrice,
                weightedSum,
                balancing,
                first);
    }

    /** Returns the valuation whose weights are the tangent at these rates and this power. */
    public Valuation tangentAt(double[] rates, double power) {
        return weightedSum || balancesUsers
                ? this
                : new Valuation(
                        objective, sign, natsPerBit, usualPrice, false, false, objective.weights(inBits(rates), power));
    }

    /** Returns the largest share by which a weight differs from another valuation's. */
    public double distanceTo(Valuation other) {
        double distance = relativeDifference(powerPrice(), other.powerPrice());
        for (int user = 0; user < tangent.users(); user++) {
            distance = Math.max(distance, relativeDifference(weight(user), other.weight(user)));
        }
        return distance;
    }

    private static double relativeDifference(double a, double b) {
        return a == b ? 0 : Math.abs(a - b) / Math.max(a, b);
    }

    public boolean isWeightedSum() {
        return weightedSum;
    }

    /** Returns whether the users' weights are multipliers that the search must find, as under max-min. */
    public boolean balancesUsers() {
        return balancesUsers;
    }

    /** Returns whether the objective balances the users, and is 0 because one of these rates is. */
    public boolean starves(double[] rates) {
        return balancesUsers && score(rates, 0) == 0;
    }

    /** Returns the part of a user's weight that does not come from multipliers. */
    public double weight(int user) {
        return balancesUsers ? 0 : tangent.rate(user) / natsPerBit / scale;
    }

    /** Returns μ, in nats per watt. */
    public double powerPrice() {
        return inNats(tangent.power());
    }

    /** Converts a term of Σ w·R − μ·W from the objective's own weights. */
    public double inNats(double term) {
        return term / scale;
    }

    /** Returns the rates with the best value among those with Σ w·R = 1. The objective must balance the users. */
    double[] bestRates(double[] weights) {
        return objective.bestRates(weights).orElseThrow();
    }

    /** Returns the score of these rates, in nats, and this power. */
    public double score(double[] rates, double power) {
        if (!weightedSum) {
            return sign * objective.value(inBits(rates), power);
        }
        double sum = 0;
        for (int user = 0; user < rates.length; user++) {
            sum += weight(user) * rates[user];
        }
        return sum;
    }

    /**
     * Returns the best score that Σ w·R − μ·W ≤ {@code most} leaves possible.
     *
     * @param balanced the users' weights, if the objective balances them
     */
    double scoreBound(double[] balanced, double most) {
        if (weightedSum) {
            return most;
        }
        double bound = sign
                * (balancesUsers
                        ? objective.bound(Weights.of(balanced, 0), most / natsPerBit)
                        : objective.bound(tangent, most * scale));
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }

    /** Converts a score to the objective's own unit. */
    public double value(double score) {
        return weightedSum ? score * scale : sign * score;
    }

    /** Converts rates from nats to bit/s/Hz. */
    public double[] inBits(double[] rates) {
        double[] bits = new double[rates.length];
        Arrays.setAll(bits, user -> rates[user] / natsPerBit);
        return bits;
    }
}
