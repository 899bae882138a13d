package org.relaylab.allocators.dual;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.relaylab.allocators.pricing.LinearObjective;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.EpisodeProblems;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;

/**
 * A value of the objective that no policy passes in an episode, even if it knows the future. At fixed weights w and μ and
 * prices ν of the batteries, the mean of the {@link FrameDual}s bounds Σ w·R − μ·W of the mean rates and the mean power.
 *
 * <p>A sample of the frames chooses w, μ and ν. The bound itself is always taken over all frames, so a poor choice makes it
 * loose, and never false.
 */
final class LongRunBound {
    private static final int MOST_SAMPLED = 256;
    private static final int LEAST_SAMPLED = 8;

    /** The sample is held in memory, so large networks get a smaller one. */
    private static final long MOST_SAMPLED_GAINS = 1 << 21;

    /** The sample's duals only steer the choice, so they may be this rough. */
    private static final double SAMPLE_TOLERANCE = 5e-3;

    /** The choice ends when its next step would change the bound by less than this share. */
    private static final double SETTLED = 2e-4;

    private static final int MOST_PASSES = 40;

    /** For so many passes the tangent jumps to the latest rates, as in Dinkelbach's method. Later it is damped. */
    private static final double UNDAMPED_PASSES = 4;

    private final PricedObjective objective;
    private final double sign;
    private final Budget own;
    private final Budget mean;
    private final int users;
    private final boolean balancesUsers;

    /** What the objective's tangent is taken at, unless it balances the users. */
    private final double[] tangentRates;

    private double tangentPower;
    private final SignSearch[] userWeights;
    private final SignSearch[] poolPrices;

    /** A choice of w, μ and ν, with the mean of the frames' duals there. Its score is the bound, negated if lower is better. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Pass(Weights weights, double[] prices, FrameDual dual, double score) {}

    /** Finds a number above 0 from the signs of a slope alone, in steps of its logarithm that shrink at each turn. */
    private static final class SignSearch {
        private static final double FIRST_STEP = 0.5;
        private static final double LONGEST_STEP = 2;
        private static final double GROWTH = 1.3;

        double value;
        private double step = FIRST_STEP;
        private double lastSlope;

        SignSearch(double value) {
            this.value = value;
        }

        /** Steps against the slope, and returns about how much that gains. */
        double descend(double slope) {
            if (lastSlope != 0) {
                step = (slope > 0) == (lastSlope > 0) ? Math.min(LONGEST_STEP, GROWTH * step) : step / 2;
            }
            lastSlope = slope;
            double gain = Math.abs(slope) * value * step;
            value *= StrictMath.exp(-Math.signum(slope) * step);
            return gain;
        }
    }

    private LongRunBound(Problem frame, Budget mean) {
        users = frame.network().users();
        objective = frame.objective().priced(users, frame.bandwidth()).orElseThrow();
        sign = frame.objective().better() == Metric.Better.HIGHER ? 1 : -1;
        own = frame.budget();
        this.mean = mean;
        tangentRates = new double[users];
        userWeights = new SignSearch[users];
        Arrays.setAll(userWeights, user -> new SignSearch(1));
        poolPrices = new SignSearch[own.pools()];
        Arrays.setAll(poolPrices, pool -> new SignSearch(0));
        balancesUsers = objective.bestRates(values(userWeights)).isPresent();
    }

    /**
     * Returns the bound of an episode whose problems are priced.
     *
     * @param ofOneFrame bounds a frame with its least rates
     */
    static OptionalDouble of(EpisodeProblems frames, Problem any, Bound ofOneFrame, double tolerance) {
        LongRunBound bound = new LongRunBound(any, frames.meanBudget());
        if (bound.countsOnlyPower()) {
            return bound.withLeastRates(frames, ofOneFrame);
        }
        Network network = any.network();
        long gains = (long) network.relays() * network.subcarriers() * network.users();
        int sampled = (int) Math.min(MOST_SAMPLED, Math.max(LEAST_SAMPLED, MOST_SAMPLED_GAINS / gains));
        double proved = bound.prove(frames, sampled, tolerance);
        return Double.isFinite(proved) ? OptionalDouble.of(proved) : OptionalDouble.empty();
    }

    private boolean countsOnlyPower() {
        Weights weights = weights();
        return sign < 0 && IntStream.range(0, users).allMatch(user -> weights.rate(user) == 0);
    }

    /** An episode that misses a least rate in any frame then has no value, so each frame's bound may keep them. */
    private OptionalDouble withLeastRates(EpisodeProblems frames, Bound ofOneFrame) {
        Weights weights = weights();
        double sum = 0;
        int count = 0;
        for (Problem frame : frames) {
            OptionalDouble most = ofOneFrame.valueBound(frame.with(new LinearObjective(weights)));
            if (most.isEmpty()) {
                return most;
            }
            sum += most.getAsDouble();
            count++;
        }
        return OptionalDouble.of(objective.bound(weights, sum / count));
    }

    private double prove(EpisodeProblems frames, int sampled, double tolerance) {
        boolean hasChoice = !objective.isWeightedSum() || balancesUsers;
        for (int pool = 0; pool < own.pools(); pool++) {
            hasChoice |= hasBattery(pool);
        }
        Pass all;
        if (hasChoice) {
            Pass chosen = choose(frames.sample(sampled));
            all = pass(frames, chosen.weights(), chosen.prices(), tolerance);
        } else {
            all = pass(frames, weights(), values(poolPrices), tolerance);
        }
        if (objective.isWeightedSum() || balancesUsers) {
            return sign * all.score();
        }
        // A ratio's bound errs by as much as its tangent, so the sample's is not good enough.
        moveTangent(all.dual(), 1);
        return sign
                * Math.min(
                        all.score(),
                        pass(frames, weights(), all.prices(), tolerance).score());
    }

    private boolean hasBattery(int pool) {
        return mean.watts(pool) < own.watts(pool);
    }

    private Pass choose(List<Problem> sample) {
        Pass last = pass(sample, weights(), values(poolPrices), SAMPLE_TOLERANCE);
        Pass best = last;
        for (int pool = 0; pool < own.pools(); pool++) {
            // At first, the batteries together are worth about as much as all that is earned.
            double watts = mean.watts(pool) > 0 ? mean.watts(pool) : own.watts(pool);
            poolPrices[pool].value = hasBattery(pool) ? last.dual().most() / (own.pools() * watts) : 0;
        }
        for (int passes = 1; passes < MOST_PASSES; passes++) {
            if (step(last, Math.min(1, UNDAMPED_PASSES / passes)) <= SETTLED && passes > 1) {
                break;
            }
            last = pass(sample, weights(), values(poolPrices), SAMPLE_TOLERANCE);
            best = last.score() < best.score() ? last : best;
        }
        return best;
    }

    /** Moves on from a pass, and returns the share by which that is likely to change the bound. */
    private double step(Pass from, double tangentShare) {
        FrameDual dual = from.dual();
        if (!(dual.most() > 0)) {
            return 0;
        }
        double gain = 0;
        for (int pool = 0; pool < own.pools(); pool++) {
            gain += poolPrices[pool].descend(mean.watts(pool) - dual.watts()[pool]);
        }
        if (balancesUsers) {
            double[] wanted = objective.bestRates(values(userWeights)).orElseThrow();
            for (int user = 0; user < users; user++) {
                gain += userWeights[user].descend(dual.rates()[user] - dual.most() * wanted[user]);
            }
            return gain / dual.most();
        }
        double before = objective.value(tangentRates, tangentPower);
        moveTangent(dual, tangentShare);
        double after = objective.value(tangentRates, tangentPower);
        boolean isFixed = objective.isWeightedSum() || before == after;
        return gain / dual.most() + (isFixed ? 0 : Math.abs(1 - before / after));
    }

    private void moveTangent(FrameDual to, double share) {
        Arrays.setAll(tangentRates, user -> tangentRates[user] + share * (to.rates()[user] - tangentRates[user]));
        tangentPower += share * (Arrays.stream(to.watts()).sum() - tangentPower);
    }

    private Weights weights() {
        return balancesUsers ? Weights.of(values(userWeights), 0) : objective.weights(tangentRates, tangentPower);
    }

    private Pass pass(Iterable<Problem> frames, Weights weights, double[] prices, double tolerance) {
        double most = 0;
        double[] rates = new double[users];
        double[] watts = new double[own.pools()];
        int count = 0;
        for (Problem frame : frames) {
            FrameDual dual = FrameDual.of(frame, weights, prices, mean, tolerance, frames instanceof EpisodeProblems);
            most += dual.most();
            Arrays.setAll(rates, user -> rates[user] + dual.rates()[user]);
            Arrays.setAll(watts, pool -> watts[pool] + dual.watts()[pool]);
            count++;
        }
        FrameDual average = new FrameDual(most / count, over(rates, count), over(watts, count));
        double score = sign * objective.bound(weights, average.most());
        return new Pass(weights, prices, average, Double.isNaN(score) ? Double.POSITIVE_INFINITY : score);
    }

    private static double[] over(double[] sums, int count) {
        return Arrays.stream(sums).map(sum -> sum / count).toArray();
    }

    private static double[] values(SignSearch[] searches) {
        return Arrays.stream(searches).mapToDouble(search -> search.value).toArray();
    }
}
