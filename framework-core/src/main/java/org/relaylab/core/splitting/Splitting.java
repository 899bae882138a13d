package org.relaylab.core.splitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Streams;
import org.relaylab.results.study.Sampling;

/**
 * One estimate of the probability that a rate is under a target, by multilevel splitting, also called subset simulation.
 *
 * <p>It starts with independent samples. A level is the rate that a fifth of them are under. Those are kept, and Markov
 * chains that stay under the level replace the others. This repeats until a fifth are under the target. The estimate is
 * the product of the shares that were under each level, and last under the target.
 */
public final class Splitting {
    /** One sample in this many is under a level. */
    private static final int KEEP_ONE_IN = 5;

    /** An outage that cannot happen would have levels without end. */
    private static final double LEAST_PROBABILITY = 1e-20;

    /** The share of moves that the step is adapted to have accepted. */
    private static final double WANTED_ACCEPTANCE = 1.0 / 3;

    /**
     * In one level, the step's logarithm changes by this much times the acceptance's distance from the wanted one. A deep
     * fade needs a step up to 5 times smaller at each level, and gets it at an acceptance of 28%.
     */
    private static final double ADAPTATION = 30;

    /** Under this acceptance, the step has shrunk a thousand times in one level, and in vain. */
    private static final double LEAST_ACCEPTANCE = 0.1;

    /**
     * What splitting found.
     *
     * @param probability above 0
     * @param levels how many lay above the target
     * @param networks how many were solved
     * @param example the random numbers of one network in outage
     */
    public record Result(double probability, int levels, long networks, Randomness example) {
        /** Returns the estimate in words, with what it took. */
        public String describe() {
            return Digits.rounded(probability, 6) + ", from " + Digits.count(networks, "network") + " and "
                    + Digits.count(levels, "level") + " above the target";
        }
    }

    /** The outage cannot be reached. No plugin is at fault, and the message says what the user can do. */
    public static final class UnreachableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnreachableException(String message) {
            super(message);
        }
    }

    /** A plugin picked from a list. Its neighbours in the list tell nothing of an item, so no chain is led to a rare one. */
    public static final class ListPickException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        ListPickException() {
            super(
                    "it picks from a list at random, and splitting cannot follow such a draw: it would miss a rare bad pick, and give too low an outage. Use `sampling: plain`");
        }
    }

    private record Sample(NormalVector vector, double rate) {}

    private final Sampling sampling;
    private final Streams streams;
    private final ToDoubleFunction<Randomness> rate;
    private long networks;
    private double step = 1;

    private Splitting(Sampling sampling, Streams streams, ToDoubleFunction<Randomness> rate) {
        this.sampling = sampling;
        this.streams = streams;
        this.rate = rate;
    }

    /**
     * Returns a trial's estimate.
     *
     * @param rate draws a network and solves it, with the given random numbers alone
     * @throws UnreachableException if it cannot reach the target
     */
    public static Result estimate(Sampling sampling, Streams trial, double target, ToDoubleFunction<Randomness> rate) {
        return new Splitting(sampling, trial, rate).descendTo(target);
    }

    /** Returns the random numbers of a network such as a trial starts from. */
    public static Randomness firstSample(Streams trial) {
        return NormalVector.UNREAD.move(trial.trial(), 1, trial.part(0));
    }

    private Result descendTo(double target) {
        List<Sample> samples = new ArrayList<>();
        while (samples.size() < sampling.samples()) {
            samples.add(solve(NormalVector.UNREAD));
        }
        double probability = 1;
        for (int levels = 0; ; levels++) {
            double level = nextLevel(samples, target);
            List<Sample> under =
                    samples.stream().filter(sample -> sample.rate() < level).toList();
            if (under.isEmpty()) {
                throw plateau(samples.get(0).rate());
            }
            probability *= (double) under.size() / samples.size();
            if (level == target) {
                Randomness example = under.get(0).vector().move(streams.trial(), 0, streams.part(networks));
                return new Result(probability, levels, networks, example);
            }
            if (probability < LEAST_PROBABILITY) {
                throw outOfReach(level);
            }
            samples = refill(under, level);
        }
    }

    /** Returns a level that is not under the target. Some sample is under it, unless all have the same rate. */
    private static double nextLevel(List<Sample> samples, double target) {
        double[] rates = samples.stream().mapToDouble(Sample::rate).sorted().toArray();
        if (rates[0] < target) {
            return Math.max(target, rates[rates.length / KEEP_ONE_IN]);
        }
        // Where a rate has steps, more than a fifth may share the lowest. The level is then the step above it.
        return Arrays.stream(rates, rates.length / KEEP_ONE_IN, rates.length)
                .filter(candidate -> candidate > rates[0])
                .findFirst()
                .orElse(target);
    }

    /** Starts a chain at each seed, and lets the chains take turns to add a sample. */
    private List<Sample> refill(List<Sample> seeds, double level) {
        List<Sample> samples = new ArrayList<>(seeds);
        int moves = (sampling.samples() - seeds.size()) * sampling.moves();
        // Many seeds leave few moves, and each of those must not count for more than usual.
        double usualMoves = sampling.samples() * sampling.moves() * (1 - 1.0 / KEEP_ONE_IN);
        int accepted = 0;
        while (samples.size() < sampling.samples()) {
            Sample current = samples.get(samples.size() - seeds.size());
            for (int move = 0; move < sampling.moves(); move++) {
                Sample proposed = solve(current.vector());
                int accepts = proposed.rate() < level ? 1 : 0;
                current = accepts == 1 ? proposed : current;
                accepted += accepts;
                step = Math.min(1, step * StrictMath.exp(ADAPTATION * (accepts - WANTED_ACCEPTANCE) / usualMoves));
            }
            samples.add(current);
        }
        if (accepted - WANTED_ACCEPTANCE * moves < (LEAST_ACCEPTANCE - WANTED_ACCEPTANCE) * usualMoves) {
            throw stuck(level);
        }
        return samples;
    }

    private Sample solve(NormalVector from) {
        NormalVector.Move move = from.move(streams.trial(), step, streams.part(networks++));
        double reached = rate.applyAsDouble(move);
        return new Sample(move.vector(), reached);
    }

    private UnreachableException plateau(double rate) {
        return new UnreachableException("splitting found no way down to the target: all "
                + Digits.count(sampling.samples(), "sample") + " have the rate " + inWords(rate)
                + ". The rate has a step or a plateau there, or it can be no lower. Raise `sampling.samples`, or use"
                + " `sampling: plain`");
    }

    private static UnreachableException outOfReach(double level) {
        return new UnreachableException("splitting gave up at a probability of " + Digits.rounded(LEAST_PROBABILITY, 1)
                + ", where the rate was still near " + inWords(level)
                + ". The outage is rarer than that, cannot happen, or does not come by small steps. Raise the target,"
                + " or lower the power");
    }

    private static UnreachableException stuck(double level) {
        return new UnreachableException("the chains of splitting stopped moving under " + inWords(level)
                + ": even the smallest change of the random numbers makes the rate jump. Look for a plateau there, such as a least rate that is just met,"
                + " or for a plugin with a random generator of its own. Or use `sampling: plain`");
    }

    private static String inWords(double rate) {
        return Digits.rounded(rate, 4) + " bit/s/Hz";
    }
}
