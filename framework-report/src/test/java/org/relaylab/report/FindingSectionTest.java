package org.relaylab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.relaylab.figures.chart.Charts;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.summary.TableUnit;

class FindingSectionTest {
    private static final List<String> TWO = List.of("mine", "base");

    @Test
    void itOpensWithTheBestAllocatorAgainstTheBaselineAndTheBound() {
        Sample sample = Sample.of(TWO)
                .powers(2)
                .rates((point, allocator, trial) -> allocator == 1 ? 2 : 2.2 + 0.8 * point + wobble(trial));

        assertThat(text(sample))
                .startsWith(
                        "mine has the highest mean rate at both points. It is 10.0% to 50.0% above base. It is 0.99% below the upper bound.")
                .contains("from +10.0% [+8.4%, +11.6%] at 0 dBm to +50.0% [+48.4%, +51.6%] at 2.5 dBm");
    }

    @Test
    void itSaysWhereAnAllocatorWinsWhereItLosesAndWhereTheTrialsCannotTell() {
        double[] means = {2.5, 2.01, 1.5, 1};
        Sample sample = Sample.of(TWO)
                .powers(4)
                .rates((point, allocator, trial) -> allocator == 1 ? 2 : means[point] + wobble(trial));

        assertThat(text(sample))
                .contains(
                        "25.0% above base at 1 of 4 points, and 25.0% to 50.0% below it at 2 of 4 points; too close to tell at 1");
    }

    @Test
    void aBaselineThatWinsIsGivenItsLeadOverTheClosestRival() {
        double[] means = {1, 1.8, 2};
        Sample sample = Sample.of(List.of("far", "near", "base"))
                .rates((point, allocator, trial) -> means[allocator] + wobble(trial));

        assertThat(text(sample))
                .startsWith("base has the highest mean rate.")
                .contains("Its closest rival, near, is 10.0% below base.");
    }

    @Test
    void aDifferenceWithinTheSolversAccuracyIsNoFinding() {
        Sample sample = Sample.of(TWO)
                .powers(2)
                .rates((point, allocator, trial) -> (2 + wobble(trial)) * (allocator == 1 ? 1 : 1 + 1e-8 + point));

        assertThat(text(sample))
                .contains(
                        "100.0% above base at 1 of 2 points; the same at 1",
                        "from no difference at 0 dBm", "mine and base are tied")
                .doesNotContain("×10");
    }

    @Test
    void theTerminalGivesTheSameVerdict() {
        Sample sample = Sample.of(TWO).rates((point, allocator, trial) -> allocator == 1 ? 2 : 2.2 + wobble(trial));

        assertThat(Verdict.of(sample.summary())).isEqualTo("""

                mean rate, on the same networks, with 95% intervals
                  mine: 10.0% above base
                    +10.0% [+8.4%, +11.6%]

                mine has the highest mean rate. It is 10.0% above base. It is 0.99% below the upper bound.
                """);
    }

    @Test
    void aLeadWithinItsIntervalIsNotCalledOne() {
        assertThat(text(Sample.of(TWO).rates((point, allocator, trial) -> allocator == 1 ? 2 : 2.01 + wobble(trial))))
                .contains("too close to base for these trials to tell")
                .doesNotContain("above base");
        assertThat(text(Sample.of(TWO).trials(1)))
                .startsWith(
                        "One trial gives no interval, so no allocator can be called best. Run more trials to compare them.")
                .doesNotContain("above base");
    }

    @Test
    void aBaselineOfZeroGivesADifferenceInPlaceOfAShare() {
        assertThat(text(Sample.of(TWO).rates((point, allocator, trial) -> allocator == 1 ? 0 : 2 + wobble(trial))))
                .contains("2.00 bit/s/Hz above base");
    }

    @Test
    void aLeaderThatFailedTrialsIsNotPraisedWithoutSayingSo() {
        Sample sample = Sample.of(TWO)
                .rates((point, allocator, trial) ->
                        allocator == 0 && trial < 30 ? Double.NaN : 3 - allocator + wobble(trial));

        assertThat(text(sample)).contains("It is 50.0% above base (left out: 30 ");
    }

    @Test
    void anExperimentOnOutageOpensWithItAndCountsNoWinWhereAllAreAtZeroOrOne() {
        Sample sample = Sample.of(TWO)
                .powers(3)
                .metrics("outage")
                .rates((point, allocator, trial) -> 2.5 + 2 * point - allocator + wobble(trial));

        assertThat(text(sample))
                .startsWith("mine has the lowest outage at 1 of 3 points.")
                .contains("mine and base are tied for the lowest outage at 2 of 3 points");
    }

    @Test
    void aLeadOverTheRunnerUpThatMayBeNoiseIsATieHoweverFarBothAreFromTheBaseline() {
        double[] means = {3.01, 3, 2};
        Sample sample = Sample.of(List.of("first", "second", "base"))
                .rates((point, allocator, trial) -> means[allocator] + (allocator == 0 ? wobble(trial) : 0));

        assertThat(text(sample)).startsWith("first and second are tied for the highest mean rate:");
    }

    @Test
    void aSmallLeadInEveryTrialIsAWinAlthoughTheMeansIntervalsOverlap() {
        double[] means = {3.01, 3, 2};
        Sample sample = Sample.of(List.of("first", "second", "base"))
                .rates((point, allocator, trial) -> means[allocator] + wobble(trial));

        assertThat(text(sample)).startsWith("first has the highest mean rate.");
    }

    @Test
    void anIntervalThatIsCutOffAtZeroIsGivenByItsEnds() {
        assertThat(Table.Cell.of(new Estimate(1, 0, 3.5, 3, 0), false, TableUnit.of(""))
                        .text())
                .isEqualTo("1.000 [0, 3.500]");
    }

    @Test
    void aNarrowIntervalGetsTheDigitsThatTellItsEndsApart() {
        assertThat(new Change(-0.0025, -0.00252, -0.00248, true).interval()).isEqualTo("[−0.252%, −0.248%]");
    }

    @Test
    @Tag("slow")
    void noStudyGivesAWordOfNonsense() {
        Gallery.samples()
                .values()
                .forEach(sample -> assertThat(text(sample)).isNotBlank().doesNotContain("NaN", "∞", "null", "–%"));
    }

    /** Has a mean of 0 and, over 40 trials, twice a standard error of 0.032. */
    private static double wobble(int trial) {
        return trial % 2 == 0 ? 0.1 : -0.1;
    }

    private static String text(Sample sample) {
        Html html = new Html();
        new FindingSection(sample.summary(), new Charts(sample.summary()).looks(), html).write(List.of());
        return html.toString().replaceAll("<[^>]*>", "");
    }
}
