package org.relaylab.core.splitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Draws;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Streams;
import org.relaylab.results.statistics.Domain;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.statistics.Tally;
import org.relaylab.results.study.Sampling;

/** Each "rate" here is a function of one stream whose tail is known exactly. */
class SplittingTest {
    private static final Sampling USUAL = new Sampling(500, 3);
    private static final int TRIALS = 30;

    private static Splitting.Result split(long seed, int trial, double target, ToDoubleFunction<Draws> rate) {
        return Splitting.estimate(
                USUAL, new Streams(seed, trial), target, streams -> rate.applyAsDouble(streams.open("test")));
    }

    private static Estimate mean(long seed, double target, ToDoubleFunction<Draws> rate) {
        Tally tally = new Tally(Domain.PROBABILITIES);
        IntStream.range(0, TRIALS)
                .forEach(trial -> tally.add(split(seed, trial, target, rate).probability()));
        return tally.estimate();
    }

    /** Twice the half-width is about four standard errors. It must be narrow enough to mean something. */
    private static void assertProbability(double expected, double target, ToDoubleFunction<Draws> rate) {
        Estimate estimate = mean(1, target, rate);
        double halfWidth = estimate.high() - estimate.mean();
        assertThat(halfWidth).isLessThan(0.25 * expected);
        assertThat(estimate.mean()).isCloseTo(expected, within(2 * halfWidth));
    }

    private static double standardSum(Draws draws, int terms) {
        double sum = 0;
        for (int i = 0; i < terms; i++) {
            sum += draws.gaussian();
        }
        return sum / Math.sqrt(terms);
    }

    @Test
    void sixStandardDeviationsInTwentyDimensionsTakeUnderAMillionNetworks() {
        AtomicLong networks = new AtomicLong();
        assertProbability(9.8659e-10, -6, draws -> {
            networks.incrementAndGet();
            return standardSum(draws, 20);
        });
        assertThat(networks).hasValueLessThan(1_000_000);
    }

    @Test
    void uniformNumbersKeepTheirLawInBothTails() {
        // The corner of the unit square that is cut off at t has the area t²/2.
        assertProbability(5e-7, 1e-3, draws -> draws.uniform() + (1 - draws.uniform()));
    }

    @Test
    void theNumberOfDrawsMayDependOnEarlierOnes() {
        // Two, three or four terms, each with a third of the probability. Any such sum is standard normal.
        assertProbability(3.1671e-5, -4, draws -> standardSum(draws, 2 + (int) (3 * draws.uniform())));
    }

    @Test
    void aPickFromAListIsRefusedThoughItComesOnlyOnTheWayDown() {
        assertThatThrownBy(() -> split(1, 0, -6, draws -> {
                    double rate = draws.gaussian();
                    return rate < -4.5 ? rate + draws.index(2) : rate;
                }))
                .isInstanceOf(Splitting.ListPickException.class);
        assertThatThrownBy(() -> split(1, 0, -1, draws -> draws.permutation(2)[0]))
                .isInstanceOf(Splitting.ListPickException.class);
    }

    @Test
    void aListOfOneAndASeedAreNoPicks() {
        assertProbability(
                1.3499e-3,
                -3,
                draws -> draws.index(1)
                        + draws.permutation(1)[0]
                        + 0.0 * draws.index(Integer.MAX_VALUE)
                        + draws.gaussian());
    }

    @Test
    void stepsThatHoldMostSamplesAreClimbedDownOneByOne() {
        // Each step is ten times as rare as the one above it.
        assertProbability(1e-4, -4, draws -> Math.floor(Math.log10(draws.uniform())));
    }

    @Test
    @Tag("slow")
    void intervalsOfThirtyTrialsCoverTheTruth() {
        long covering = IntStream.range(0, 40)
                .mapToObj(seed -> mean(seed, -3, draws -> standardSum(draws, 4)))
                .filter(estimate -> estimate.low() <= 1.3499e-3 && 1.3499e-3 <= estimate.high())
                .count();
        assertThat(covering).isGreaterThanOrEqualTo(36);
    }

    @Test
    void theExampleIsInOutageAndEachOfItsStreamsOpensAgainFromItsStart() {
        Randomness example = split(1, 7, -4, draws -> standardSum(draws, 5)).example();

        assertThat(example.trial()).isEqualTo(7);
        assertThat(standardSum(example.open("test"), 5)).isLessThan(-4).isEqualTo(standardSum(example.open("test"), 5));
        assertThat(List.of(
                        example.open("test").gaussian(),
                        example.open("test", 1).gaussian(),
                        example.open("other").gaussian()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aCommonOutageIsCountedWithoutLevels() {
        Splitting.Result found = split(1, 0, 0, Draws::gaussian);

        assertThat(found.networks()).isEqualTo(500);
        assertThat(found.probability()).isCloseTo(0.5, within(4 * Math.sqrt(0.25 / 500)));
    }

    @Test
    void aPlateauAboveOrAtTheTargetIsNoZero() {
        for (double target : new double[] {-3, -2}) {
            assertThatThrownBy(() -> split(1, 0, target, draws -> Math.max(-2, draws.gaussian())))
                    .isInstanceOf(Splitting.UnreachableException.class)
                    .hasMessageContaining("all 500 samples have the rate -2.000");
        }
    }

    @Test
    void anOutageThatCannotHappenIsNoZero() {
        assertThatThrownBy(() -> split(1, 0, 0.5, draws -> 1 + Math.exp(standardSum(draws, 4))))
                .isInstanceOf(Splitting.UnreachableException.class)
                .hasMessageContaining("gave up at a probability of 1e-20");
    }

    @Test
    void chainsCannotMoveThroughAGeneratorOfThePluginsOwn() {
        assertThatThrownBy(() -> split(
                        1,
                        0,
                        1e-6,
                        draws -> new SplittableRandom(Double.doubleToLongBits(draws.gaussian())).nextDouble()))
                .isInstanceOf(Splitting.UnreachableException.class)
                .hasMessageContaining("stopped moving");
    }
}
