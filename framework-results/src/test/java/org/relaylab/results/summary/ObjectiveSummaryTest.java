package org.relaylab.results.summary;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.api.Metric.Better;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;
import org.relaylab.results.study.Trials;

/** Summaries of stored trials under the objective min-power, where a value of NaN stands for an unmet trial. */
class ObjectiveSummaryTest {
    private static final Measure MIN_POWER = new Measure("objective", "min-power", "W", Better.LOWER, false, true);
    private static final List<Measure> METRICS = List.of(
            new Measure("objective", "objective", "W", Better.LOWER, false, true),
            new Measure("gap", "gap", "", Better.LOWER, false, true));
    private static final List<Long> COLUMNS = List.of(10L, 11L);
    private static final List<String> LABELS = List.of("mine", "base");
    private static final Study STUDY = new Study("study", List.of(), List.of(List.of()), LABELS, 1, METRICS);

    @TempDir
    Path folder;

    @Test
    void unmetTrialsAreCountedAndLeftOutOfMeansDifferencesAndTheDistribution() throws IOException {
        Summary summary = summary(block(1, NaN, 3, NaN), block(2, 5, NaN, NaN));

        AllocatorResult mine = summary.at(0, 0);
        assertThat(mine.value().mean()).isEqualTo(2);
        assertThat(mine.rateQuantiles()).containsExactly(10.0, 12.0);
        assertThat(mine.valueVersusBaseline().estimate().mean()).isEqualTo(-1);
        assertThat(mine.valueVersusBaseline().estimate().unmet()).isEqualTo(3);
        assertThat(SummaryText.of(summary)).contains("(2 unmet)");
        StringWriter csv = new StringWriter();
        SummaryCsv.writeMeans(summary, csv);
        assertThat(csv.toString().lines().limit(2))
                .satisfiesExactly(
                        head -> assertThat(head).endsWith(",trials,failed,unmet"),
                        row -> assertThat(row).startsWith("mine,objective,2,").endsWith(",2,0,2"));
    }

    @Test
    void theComparisonCountsTheUnmetTrialsOfThePairAndOfEachSide() throws IOException {
        StringWriter csv = new StringWriter();
        SummaryCsv.writeComparison(summary(block(1, NaN, NaN, NaN), block(2, 5, NaN, 4)), csv);

        assertThat(csv.toString().lines().limit(2))
                .satisfiesExactly(
                        head -> assertThat(head).endsWith(",failed,unmet,noValue,allocatorUnmet,baselineUnmet"),
                        row -> assertThat(row).endsWith(",0,3,0,3,1"));
    }

    @Test
    void trialsInWhichAMetricHasNoValueAreCountedBesideItsMean() throws IOException {
        Block mine = block(1, 2, 3, NaN);
        mine.metric(1).set(0, 0.5);
        Summary summary = summary(mine, block(2, 2, 2, 2));
        StringWriter csv = new StringWriter();
        SummaryCsv.writeMeans(summary, csv);

        assertThat(SummaryText.of(summary)).contains("0.5000 (1 unmet, 2 with no value)");
        assertThat(csv.toString()).contains(",trials,failed,unmet,noValue\n", "mine,gap,0.5,,,1,0,1,2\n");
    }

    @Test
    void missingTheLeastRateClearlyMoreOftenRanksLowerWhateverTheMean() {
        double[] sure = DoubleStream.generate(() -> 9).limit(40).toArray();
        IntFunction<Ranking.Lead> withMisses = misses -> summary(
                        block(IntStream.range(0, 40)
                                .mapToDouble(trial -> trial < misses ? NaN : 1)
                                .toArray()),
                        block(sure))
                .ranking()
                .leads()
                .get(0);

        assertThat(withMisses.apply(1).best()).containsExactly(0);
        assertThat(withMisses.apply(10).best()).containsExactly(1);
    }

    @Test
    void aFailedTrialIsNotCalledUnmet() {
        Block mine = new Block(0, 3, COLUMNS);
        mine.fill(block(1, NaN));
        mine.fail(2, "broken");

        AllocatorResult result = summary(mine, block(2, 2, 2)).at(0, 0);
        assertThat(List.of(
                        result.value().trials(), result.unmet(), result.value().failed()))
                .containsOnly(1L);
    }

    @Test
    void aMeanOverTheEasyNetworksAloneDoesNotWin() {
        Summary summary = summary(block(2, 2, NaN, NaN), block(1, 1, 9, 9));

        assertThat(summary.at(0, 0).value().mean())
                .isLessThan(summary.at(0, 1).value().mean());
        assertThat(summary.ranking().leads().get(0).leader()).isEqualTo(1);
    }

    @Test
    void theWorstTrialsAreTheUnmetOnesAndThenThoseWithTheMostPower() {
        assertThat(summary(block(1, 7, NaN, 3, NaN), block(2, 2, 2, 2, NaN))
                        .at(0, 0)
                        .worstTrials())
                .extracting(WorstTrial::trial)
                .containsExactly(2L, 1L, 3L, 0L);
    }

    @Test
    void theDistanceIsFromTheHighestLowerBound() {
        Summary summary = summary(bounded(block(3, 3), 1), bounded(block(4, 4), 2));

        assertThat(summary.falseBounds()).isEmpty();
        assertThat(summary.at(0, 0).valueVersusBound().relative().mean()).isEqualTo(0.5);
    }

    @Test
    void aLowerBoundThatAnotherAllocatorGetsUnderIsFalse() {
        Summary summary = summary(bounded(block(3, 3), 2.5), block(NaN, 2));

        assertThat(summary.falseBounds().get(0).describe(STUDY, ExperimentText.UNKNOWN))
                .contains(
                        "mine claims a false bound in 1 trial. In trial 1, base reaches 2.00000 W, which is 0.50 below");
        assertThat(summary.at(0, 0).valueBound().hasMean()).isFalse();
        assertThat(summary.at(0, 1).valueVersusBound().estimate().hasMean()).isFalse();
    }

    @Test
    void aBoundOnTheRateIsNotTakenForOneOnTheObjective() {
        Block mine = block(3, 3);
        mine.bound().set(0, 50);

        Summary summary = summary(mine, block(4, 4));
        assertThat(summary.falseBounds()).isEmpty();
        assertThat(summary.at(0, 0).valueVersusBound().estimate().hasMean()).isFalse();
    }

    @Test
    void aNegativeGapShowsTheFalseLowerBoundBehindIt() {
        Block mine = block(3, 3);
        mine.metric(1).set(1, (3.0 - 4) / 4);

        assertThat(summary(mine, block(5, 5)).falseBounds())
                .singleElement()
                .satisfies(found -> assertThat(found.bound()).isCloseTo(4, within(1e-12)));
    }

    @Test
    void aPointDoesNotStopWhileAllTrialsOfAnAllocatorAreUnmet() {
        Plan plan = plan(new Trials(3, 100, 0.1), MIN_POWER);

        assertThat(StoppingRule.trials(plan, 0, store(block(NaN, NaN, NaN), block(2, 2, 2))))
                .isGreaterThan(3);
    }

    @Test
    void aMetricWithNoValueDoesNotHoldUpAPointThatHasSomeUnmetTrials() {
        Plan plan = plan(new Trials(3, 100, 0.1), MIN_POWER);

        assertThat(StoppingRule.trials(plan, 0, store(block(1, NaN, 1), block(2, 2, 2))))
                .isEqualTo(3);
    }

    @Test
    void theExportTellsWhichTrialsAreUnmet() throws IOException {
        Path file = folder.resolve("all.csv");
        List<String> warnings = new ArrayList<>();
        new Export(plan(Trials.exactly(1), MIN_POWER), store(block(NaN), block(2)), warnings::add).write(file);

        assertThat(Files.readAllLines(file))
                .containsExactly("trial,allocator,objective,gap,unmet", "0,mine,,,1", "0,base,2,,0");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSweepOverObjectivesOfDifferentUnitsIsJudgedByTheRate() {
        Plan.Point power = plan(Trials.exactly(2), MIN_POWER).points().get(0);
        Plan.Point rate = plan(Trials.exactly(2), Measure.SUM_RATE).points().get(0);
        Study study = new Study("study", List.of(), Collections.nCopies(2, List.of()), LABELS, 1, METRICS);

        Summary summary = Summariser.summarise(new Plan(study, List.of(power, rate)), store(block(1, 1), block(2, 2)));
        assertThat(summary.goal().isRate()).isTrue();
        assertThat(summary.at(0, 0).value().mean()).isEqualTo(10.5);
    }

    /** The rate of trial t is 10 + t, and the gap has no value. */
    private static Block block(double... values) {
        Block block = new Block(0, values.length, COLUMNS);
        for (int trial = 0; trial < values.length; trial++) {
            block.rate().set(trial, 10 + trial);
            block.bound().set(trial, NaN);
            block.value().set(trial, values[trial]);
            block.valueBound().set(trial, NaN);
            block.unmet().set(trial, Double.isNaN(values[trial]) ? 1 : 0);
            block.metric(0).set(trial, values[trial]);
            block.metric(1).set(trial, NaN);
        }
        return block;
    }

    private static Block bounded(Block block, double bound) {
        for (int trial = 0; trial < block.trials(); trial++) {
            block.valueBound().set(trial, bound);
        }
        return block;
    }

    private static Plan plan(Trials trials, Measure objective) {
        return new Plan(
                STUDY, List.of(new Plan.Point(trials, List.of("a0", "b1"), COLUMNS, List.of(0, 0), objective, true)));
    }

    private TrialStore store(Block mine, Block base) {
        TrialStore store = new TrialStore(folder);
        store.forget("a0");
        store.forget("b1");
        store.append("a0", mine);
        store.append("b1", base);
        return store;
    }

    private Summary summary(Block mine, Block base) {
        return Summariser.summarise(plan(Trials.exactly(mine.trials()), MIN_POWER), store(mine, base));
    }
}
