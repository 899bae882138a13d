package org.relaylab.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each simulation has 4,000 studies, so a coverage of 95% comes out within 0.35% (one standard error). */
class IntervalsTest {
    private static final int STUDIES = 4000;

    private final UniformRandomProvider random = new SplitMix64(2010L);

    private static double coverage(double truth, Supplier<Estimate> study) {
        return Stream.generate(study)
                        .limit(STUDIES)
                        .filter(found -> found.low() <= truth && truth <= found.high())
                        .count()
                / (double) STUDIES;
    }

    private static Estimate estimate(boolean share, int trials, DoubleSupplier values) {
        Tally tally = new Tally(share);
        DoubleStream.generate(values).limit(trials).forEach(tally::add);
        return tally.estimate();
    }

    /** The rate of a Rayleigh link at a mean SNR of 10 dB, whose mean is e^0.1·E1(0.1) nats. */
    private double rayleighRate() {
        return Math.log1p(-10 * Math.log1p(-random.nextDouble()));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 30, 300})
    void theIntervalOfAMeanCoversItNineteenTimesInTwenty(int trials) {
        assertThat(coverage(2.014642544708, () -> estimate(false, trials, this::rayleighRate)))
                .isBetween(0.935, 0.965);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 300})
    void theIntervalOfAPairedDifferenceCoversIt(int trials) {
        assertThat(coverage(0.02, () -> {
                    PairedTally tally = new PairedTally(false);
                    for (int trial = 0; trial < trials; trial++) {
                        double baseline = rayleighRate();
                        tally.add(baseline + 0.04 * random.nextDouble(), baseline);
                    }
                    assertThat(tally.difference().estimate().high())
                            .as("the networks' own spread cancels")
                            .isLessThan(0.05);
                    return tally.difference().estimate();
                }))
                .isBetween(0.935, 0.965);
    }

    /** A count is discrete, so no interval has exactly 95% at every share. */
    @ParameterizedTest(name = "{0} in {1} trials")
    @CsvSource({"0.3, 100", "0.01, 1000", "0.002, 2000", "0.001, 1000"})
    void theIntervalOfARareOutageCoversIt(double outage, int trials) {
        assertThat(coverage(outage, () -> estimate(true, trials, () -> random.nextDouble() < outage ? 1 : 0)))
                .isBetween(0.91, 0.98);
    }

    @ParameterizedTest(name = "{0} against {1}")
    @CsvSource({"0.3, 0.2", "0.02, 0.01", "0.006, 0.002"})
    void theIntervalOfPairedOutagesCoversTheirDifference(double outage, double baselineOutage) {
        assertThat(coverage(outage - baselineOutage, () -> {
                    PairedTally tally = new PairedTally(true);
                    random.doubles(1000)
                            .forEach(fade -> tally.add(fade < outage ? 1 : 0, fade < baselineOutage ? 1 : 0));
                    return tally.difference().estimate();
                }))
                .isBetween(0.935, 0.99);
    }

    @Test
    void studentsIntervalMatchesTheTables() {
        Tally tally = new Tally(false);
        DoubleStream.of(1, 2, 3, 4, 5).forEach(tally::add);

        assertThat(tally.estimate().mean()).isEqualTo(3);
        assertThat(tally.estimate().high()).isCloseTo(3 + 2.776445105 * Math.sqrt(2.5 / 5), within(1e-8));
    }

    @Test
    void aLargeMeanDoesNotSwampASmallSpread() {
        Tally tally = new Tally(false);
        IntStream.range(0, 1_000_000).forEach(trial -> tally.add(1e9 + trial % 2));

        assertThat(tally.estimate().high() - tally.estimate().low())
                .isCloseTo(2 * 1.959966 * 0.5 / 1000, withinPercentage(0.1));
    }

    /** The first example of Newcombe (1998). */
    @Test
    void wilsonsIntervalMatchesAPublishedOne() {
        AtomicInteger trial = new AtomicInteger();
        Estimate found = estimate(true, 263, () -> trial.getAndIncrement() < 81 ? 1 : 0);

        assertThat(found.low()).isCloseTo(0.2553, within(5e-5));
        assertThat(found.high()).isCloseTo(0.3662, within(5e-5));
    }

    @Test
    void noOutageStillHasAnInterval() {
        Estimate found = estimate(true, 1000, () -> 0);
        PairedTally neither = new PairedTally(true);
        IntStream.range(0, 1000).forEach(trial -> neither.add(0, 0));

        assertThat(found.low()).isZero();
        assertThat(found.high()).isCloseTo(3.841459 / 1003.841459, within(1e-8));
        assertThat(neither.difference().estimate().high()).isPositive();
        assertThat(neither.difference().isClear()).isFalse();
    }

    @Test
    void oneTrialHasAMeanButNoInterval() {
        Estimate found = estimate(false, 1, () -> 7);

        assertThat(found.mean()).isEqualTo(7);
        assertThat(found.hasInterval()).isFalse();
    }

    @Test
    void aPairCountsOnlyWhereBothHaveAValue() {
        PairedTally tally = new PairedTally(false);
        tally.add(3, 2);
        tally.add(Double.NaN, 100);
        tally.add(100, Double.NaN);
        tally.add(9, 6);

        assertThat(tally.difference().estimate().trials()).isEqualTo(2);
        assertThat(tally.difference().relative()).isEqualTo(0.5);
    }
}
