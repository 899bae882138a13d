package org.relaylab.results.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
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
        Tally tally = new Tally(share ? Domain.EVENTS : Domain.NUMBERS);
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

    /** Ten values look skewed by chance, so their interval is widened and covers nearly 97%. */
    @ParameterizedTest
    @ValueSource(ints = {10, 300})
    void theIntervalOfAPairedDifferenceCoversIt(int trials) {
        assertThat(coverage(0.02, () -> {
                    PairedTally tally = new PairedTally(Domain.NUMBERS);
                    for (int trial = 0; trial < trials; trial++) {
                        double baseline = rayleighRate();
                        tally.add(baseline + 0.04 * random.nextDouble(), baseline);
                    }
                    assertThat(tally.difference().estimate().high())
                            .as("the networks' own spread cancels")
                            .isLessThan(0.05);
                    return tally.difference().estimate();
                }))
                .isBetween(0.935, trials == 10 ? 0.98 : 0.965);
    }

    /** The coverage is summed from the binomial distribution, for 0.01 to 20 expected events. Wilson's falls to 84%. */
    @ParameterizedTest
    @ValueSource(ints = {25, 200, 5000})
    void theIntervalOfAShareCoversItHoweverRareTheEvent(int trials) {
        List<Estimate> byEvents = IntStream.rangeClosed(0, Math.min(trials, 60))
                .mapToObj(events -> Shares.of(events, new Estimate(0, 0, 0, trials, 0)))
                .toList();
        for (int hundredths = 1; hundredths <= 2000; hundredths++) {
            double share = hundredths / 100.0 / trials;
            BinomialDistribution binomial = new BinomialDistribution(null, trials, share);
            double covered = IntStream.range(0, byEvents.size())
                    .filter(events -> byEvents.get(events).low() <= share
                            && share <= byEvents.get(events).high())
                    .mapToDouble(binomial::probability)
                    .sum();
            assertThat(covered).as("a share of %s", share).isGreaterThan(0.92);
        }
    }

    private static Difference paired(
            Domain domain, DoubleStream draws, DoubleUnaryOperator own, DoubleUnaryOperator baseline) {
        PairedTally tally = new PairedTally(domain);
        draws.forEach(draw -> tally.add(own.applyAsDouble(draw), baseline.applyAsDouble(draw)));
        return tally.difference();
    }

    /** The difference hardly varies here, so nearly all the noise of the percentage is the baseline's. */
    @ParameterizedTest(name = "{0} trials, shifted by {1}")
    @CsvSource({"10, 0", "200, 0", "200, -4"})
    void aPercentIntervalCountsTheBaselinesOwnNoise(int trials, double shift) {
        assertThat(coverage(
                        1 / Math.abs(2.014642544708 + shift),
                        () -> paired(
                                        Domain.NUMBERS,
                                        DoubleStream.generate(this::rayleighRate)
                                                .limit(trials),
                                        rate -> rate + shift + 0.9 + 0.2 * random.nextDouble(),
                                        rate -> rate + shift)
                                .relative()))
                .isBetween(0.935, 0.965);
    }

    @ParameterizedTest(name = "{0} against {1}")
    @CsvSource({"0.2, 0.3", "0.02, 0.6", "0.6, 0.05", "0.01, 0.04"})
    void thePercentIntervalOfPairedOutagesCoversTheirRatio(double outage, double baselineOutage) {
        assertThat(coverage(
                        outage / baselineOutage - 1,
                        () -> paired(
                                        Domain.EVENTS,
                                        random.doubles(300),
                                        fade -> fade < outage ? 1 : 0,
                                        fade -> fade < baselineOutage ? 1 : 0)
                                .relative()))
                .isBetween(0.935, 0.99);
    }

    /** One study in seven sees a single event, for which Wilson's lower end is above the true share. */
    @Test
    void thePercentIntervalOfPairedOutagesCoversARareOutageAgainstACommonOne() {
        assertThat(coverage(
                        0.0055 / 0.99 - 1,
                        () -> paired(
                                        Domain.EVENTS,
                                        random.doubles(30),
                                        fade -> fade < 0.0055 ? 1 : 0,
                                        fade -> fade < 0.99 ? 1 : 0)
                                .relative()))
                .isGreaterThan(0.935);
    }

    @Test
    void aPercentIntervalMatchesFiellersWorkedByHand() {
        // The ends are the ratios r with |22 − 11·r| = t·|3 − r|/√3, since own − r·baseline has a deviation of |3 − r|.
        double t = 4.302652730 / Math.sqrt(3);
        Estimate found = paired(Domain.NUMBERS, DoubleStream.of(10, 11, 12), b -> 3 * b - 11, b -> b)
                .relative();

        assertThat(found.low()).isCloseTo((22 - 3 * t) / (11 - t) - 1, within(1e-8));
        assertThat(found.high()).isCloseTo((22 + 3 * t) / (11 + t) - 1, within(1e-8));
    }

    @Test
    void aLargeLeadOverABaselineNearZeroIsClearAndHasNoPercentInterval() {
        Difference found =
                paired(Domain.NUMBERS, IntStream.range(0, 50).mapToDouble(t -> t == 7 ? 0.4 : 0), b -> 0.6, b -> b);

        assertThat(found.side()).isEqualTo(1);
        assertThat(found.hasPercent()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"NUMBERS", "EVENTS"})
    void aPercentIntervalNeverContradictsTheDifference(Domain domain) {
        int withPercent = 0;
        for (int study = 0; study < 2000; study++) {
            DoubleUnaryOperator value = fade -> domain == Domain.EVENTS ? Math.floor(fade + 0.4) : fade * fade * fade;
            Difference found = paired(
                    domain,
                    random.doubles(20),
                    fade -> value.applyAsDouble(Math.min(1, fade + 0.4 * random.nextDouble() - 0.1)),
                    value);
            if (found.hasPercent()) {
                withPercent++;
                assertThat(found.relative().low() > 0)
                        .isEqualTo(found.estimate().low() > 0);
                assertThat(found.relative().high() < 0)
                        .isEqualTo(found.estimate().high() < 0);
            }
        }
        // Only the methods for shares can disagree, so that the percentage is left out.
        assertThat(withPercent).isGreaterThan(domain == Domain.EVENTS ? 1500 : 1990);
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 0", "-1e-8, 0", "1e-5, 1", "-1e-5, -1"})
    void aDifferenceWithinTheSolversAccuracyIsNone(double share, int side) {
        Difference found = paired(Domain.NUMBERS, random.doubles(100, 1, 2), b -> b * (1 + share), b -> b);

        assertThat(found.estimate().excludesZero()).isTrue();
        assertThat(found.side()).isEqualTo(side);
        assertThat(found.isNil()).isEqualTo(side == 0);
    }

    /** Half of the networks give no gain, and the rest an exponential one. Student's interval covers 91%. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, -0.1})
    void theIntervalsOfAVerySkewedDifferenceCoverItAtThirtyTrials(double gain) {
        Supplier<Difference> study = () -> paired(
                Domain.NUMBERS,
                DoubleStream.generate(this::rayleighRate).limit(30),
                rate -> 2 + rate + (random.nextBoolean() ? 0 : -gain * Math.log1p(-random.nextDouble())),
                rate -> 2 + rate);

        assertThat(coverage(gain / 2, () -> study.get().estimate())).isBetween(0.935, 0.98);
        assertThat(coverage(gain / 2 / 4.014642544708, () -> study.get().relative()))
                .isBetween(0.935, 0.98);
    }

    /** The values are from SciPy's skewness, quantile and root finder. The lower ends are Student's. */
    @Test
    void skewnessWidensOnlyTheSideOfTheLongerTail() {
        Difference found = paired(Domain.NUMBERS, DoubleStream.of(1, 2, 3, 4, 9), b -> b * b, b -> b);

        assertThat(found.estimate().low()).isCloseTo(-19.236963883, within(1e-7));
        assertThat(found.estimate().high()).isCloseTo(142.801289959, within(1e-7));
        Estimate percent = paired(Domain.NUMBERS, DoubleStream.of(11, 12, 13, 14, 19), b -> b * b, b -> b)
                .relative();
        assertThat(percent.low()).isCloseTo(7.041945977, within(1e-7));
        assertThat(percent.high()).isCloseTo(21.199512658, within(1e-7));
    }

    @Test
    void noIntervalHoldsAnImpossibleValue() {
        double[] skewed = {0.001, 0.002, 0.9};
        Tally time = new Tally(Domain.NUMBERS);
        Tally gap = new Tally(Domain.UNIT_INTERVAL);
        DoubleStream.of(skewed).forEach(time::add);
        DoubleStream.of(skewed).forEach(gap::add);
        Difference quicker = paired(Domain.UNIT_INTERVAL, DoubleStream.of(skewed), b -> 0.001, b -> b);

        assertThat(time.estimate().low()).isZero();
        assertThat(time.estimate().high()).isGreaterThan(1);
        assertThat(gap.estimate().high()).isEqualTo(1);
        assertThat(quicker.estimate().low()).isEqualTo(-1);
        assertThat(paired(Domain.NUMBERS, DoubleStream.of(10, 11, 12), b -> b == 11 ? 9 : 0, b -> b)
                        .relative()
                        .low())
                .isEqualTo(-1);
    }

    @Test
    void aQuantityWithNegativeValuesKeepsItsWholeIntervalButHasNoPercentOfABaselineThatMayBeZero() {
        Tally tally = new Tally(Domain.NUMBERS);
        DoubleStream.of(-1, 1, 3).forEach(tally::add);

        assertThat(tally.estimate().isSymmetric()).isTrue();
        assertThat(paired(Domain.NUMBERS, DoubleStream.of(-1, 1, 3), b -> b + 1, b -> b)
                        .hasPercent())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void intervalsScaleWithValuesWhoseSquaresNoDoubleHolds(double scale) {
        Difference plain = paired(Domain.NUMBERS, DoubleStream.of(11, 12, 14), b -> b * b, b -> b);
        Difference scaled = paired(Domain.NUMBERS, DoubleStream.of(11, 12, 14), b -> scale * b * b, b -> scale * b);

        assertThat(scaled.estimate().high() / scale).isCloseTo(plain.estimate().high(), within(1e-12));
        assertThat(scaled.relative().high()).isCloseTo(plain.relative().high(), within(1e-12));
    }

    @ParameterizedTest(name = "{0} against {1}")
    @CsvSource({"0.3, 0.2", "0.02, 0.01", "0.006, 0.002"})
    void theIntervalOfPairedOutagesCoversTheirDifference(double outage, double baselineOutage) {
        assertThat(coverage(outage - baselineOutage, () -> {
                    PairedTally tally = new PairedTally(Domain.EVENTS);
                    random.doubles(1000)
                            .forEach(fade -> tally.add(fade < outage ? 1 : 0, fade < baselineOutage ? 1 : 0));
                    return tally.difference().estimate();
                }))
                .isBetween(0.935, 0.99);
    }

    @Test
    void studentsIntervalMatchesTheTables() {
        Tally tally = new Tally(Domain.NUMBERS);
        DoubleStream.of(1, 2, 3, 4, 5).forEach(tally::add);

        assertThat(tally.estimate().mean()).isEqualTo(3);
        assertThat(tally.estimate().high()).isCloseTo(3 + 2.776445105 * Math.sqrt(2.5 / 5), within(1e-8));
    }

    @Test
    void aLargeMeanDoesNotSwampASmallSpread() {
        Tally tally = new Tally(Domain.NUMBERS);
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
        PairedTally neither = new PairedTally(Domain.EVENTS);
        IntStream.range(0, 1000).forEach(trial -> neither.add(0, 0));

        assertThat(found.low()).isZero();
        assertThat(found.high()).isCloseTo(3.841459 / 1003.841459, within(1e-8));
        assertThat(neither.difference().estimate().high()).isPositive();
        assertThat(neither.difference().estimate().excludesZero()).isFalse();
    }

    @Test
    void oneTrialHasAMeanButNoInterval() {
        Estimate found = estimate(false, 1, () -> 7);

        assertThat(found.mean()).isEqualTo(7);
        assertThat(found.hasInterval()).isFalse();
    }

    @Test
    void aPairCountsOnlyWhereBothHaveAValue() {
        PairedTally tally = new PairedTally(Domain.NUMBERS);
        tally.add(3, 2);
        tally.add(Double.NaN, 100);
        tally.add(100, Double.NaN);
        tally.add(9, 6);

        assertThat(tally.difference().estimate().trials()).isEqualTo(2);
        assertThat(tally.difference().estimate().noValue()).isEqualTo(2);
        assertThat(tally.difference().relative().mean()).isEqualTo(0.5);
    }
}
