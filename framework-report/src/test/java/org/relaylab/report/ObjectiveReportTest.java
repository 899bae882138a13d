package org.relaylab.report;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.api.Metric.Better;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.chart.Series;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;
import org.relaylab.results.study.Trials;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.Summariser;
import org.relaylab.results.summary.Summary;

/** What is published under the objective min-power, where a value of NaN stands for an unmet trial. */
class ObjectiveReportTest {
    private static final List<Long> COLUMNS = List.of(10L);

    @TempDir
    Path folder;

    @Test
    void aWinnerThatIsUnmetMoreOftenIsNotPraisedWithoutSayingSo() {
        assertThat(new Headline(summary(new double[] {2, 2, 2, NaN}, new double[] {4, 4, 4, 4})).text())
                .isEqualTo("mine has the first place, by meeting the least rate and then by mean total power."
                        + " It is 50.0% below base (left out: 1 unmet). It is 100.0% above the lower bound (left out: 1 unmet)."
                        + " The least rate is missed by mine in 1 of 4 trials, by base in 0 of 4 trials.");
    }

    @Test
    void aLowMeanOverTheEasyNetworksIsNoWin() {
        assertThat(new Headline(summary(new double[] {3, 3, 3, NaN}, new double[] {2, 2, 2, 90})).text())
                .startsWith("base has the first place");
    }

    @Test
    void anAllocatorThatIsOftenUnmetIsSaidToBeBehindAlthoughItsMeanIsBetter() {
        double[] often = IntStream.range(0, 40)
                .mapToDouble(trial -> trial < 10 ? NaN : 2)
                .toArray();
        double[] never = IntStream.range(0, 40).mapToDouble(trial -> 4).toArray();

        assertThat(Verdict.of(summary(often, never)))
                .contains(
                        "mine: behind base, since it misses the least rate more often; where both meet it, 50.0% below base (left out: 10 unmet)",
                        "base has the first place");
    }

    @Test
    void whereNothingIsMetNobodyWins() {
        Summary summary = summary(new double[] {NaN, NaN}, new double[] {NaN, NaN});

        assertThat(new Headline(summary).text()).startsWith("No trial meets the least rate");
        assertThat(figure(summary).series()).extracting(Series::remark).containsOnly("always unmet");
    }

    @Test
    void theFigureAndTheTableShowTheLowerBoundAndTheUnmetTrials() {
        Summary summary = summary(new double[] {2, 2, 2, NaN}, new double[] {4, 4, 4, 4});

        assertThat(figure(summary).series())
                .extracting(Series::label)
                .containsExactly("lower bound", "mine (25.0% unmet)", "base");
        assertThat(figure(summary).notes()).containsExactly(LeftOut.UNMET);
        assertThat(new String(TexTable.render(summary, warning -> {}), UTF_8))
                .contains("Total power, lower bound (W)", "(1 unmet)", LeftOut.UNMET);
    }

    @Test
    void theBaselinesUnmetTrialsAreNotCountedAgainstTheOthers() {
        Chart gain = new Charts(summary(new double[] {2, 2, 2, 2}, new double[] {4, 4, 4, NaN})).gainOverBaseline();

        assertThat(gain.series()).extracting(Series::label).containsExactly("mine");
        assertThat(gain.notes())
                .containsExactly("Every curve also leaves out the trials in which base is unmet (25.0%).");
    }

    @Test
    void theFigureTheTableAndTheFindingGiveAPowerInOneUnit() {
        Summary summary = summary(new double[] {0.02, 0.02}, new double[] {0.04, 0.04});

        assertThat(figure(summary).panels().get(0).value().text()).isEqualTo("Total power (mW)");
        assertThat(new String(new Report(summary, List.of(), List.of(), Sample.MANIFEST, "").render(), UTF_8))
                .contains("<th>Total power (mW)</th>", "<td>20.00 ")
                .containsPattern("40.00[^<]* mW")
                .doesNotContain("(W)");
    }

    @Test
    void aTableGivesAnEnergyEfficiencyInMegabitsPerJoule() {
        Sample sample = Sample.of(List.of("mine")).metrics("energy-efficiency").rates((point, allocator, trial) -> 2);

        assertThat(new String(TexTable.render(sample.summary(), warning -> {}), UTF_8))
                .contains("(Mbit/J)", "40.00");
    }

    private static Chart figure(Summary summary) {
        Charts charts = new Charts(summary);
        return charts.figure(charts.defaults().get(0));
    }

    /** The baseline proves a bound of 1 W. */
    private Summary summary(double[] mine, double[] base) {
        TrialStore store = new TrialStore(folder);
        store.append("a0", block(mine, NaN));
        store.append("b1", block(base, 1));
        Measure metric = new Measure("objective", "objective", "W", Better.LOWER, false, true);
        Measure objective = new Measure("objective", "min-power", "W", Better.LOWER, false, true);
        Study study = new Study("study", List.of(), List.of(List.of()), List.of("mine", "base"), 1, List.of(metric));
        Plan.Point point = new Plan.Point(
                Trials.exactly(mine.length), List.of("a0", "b1"), COLUMNS, List.of(0, 0), objective, true);
        return Summariser.summarise(new Plan(study, List.of(point)), store);
    }

    private static Block block(double[] values, double bound) {
        Block block = new Block(0, values.length, COLUMNS);
        for (int trial = 0; trial < values.length; trial++) {
            block.rate().set(trial, 1);
            block.value().set(trial, values[trial]);
            block.valueBound().set(trial, bound);
            block.unmet().set(trial, Double.isNaN(values[trial]) ? 1 : 0);
            block.metric(0).set(trial, values[trial]);
        }
        return block;
    }
}
