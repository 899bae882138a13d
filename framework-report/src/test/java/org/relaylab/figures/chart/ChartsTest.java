package org.relaylab.figures.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relaylab.report.Gallery;
import org.relaylab.report.Sample;
import org.relaylab.results.study.Axis;

class ChartsTest {
    private static final Axis CHANNELS = new Axis("channel", "", false, List.of("sui-6", "flat"));

    @Test
    void aNumericSweepGivesCurvesWithTheBoundInTheRatesFigureAndOutageOnALogAxis() {
        List<Chart> charts = Sample.paper().charts();

        assertThat(charts).extracting(Chart::name).containsExactly("rate", "outage");
        assertThat(charts.get(0).series())
                .extracting(Series::label)
                .containsExactly("upper bound", "joint", "fixed-pairing", "equal-power", "symbol-based");
        Panel rate = charts.get(0).panels().get(0);
        Panel outage = charts.get(1).panels().get(0);
        assertThat(rate.form()).isEqualTo(Panel.Form.CURVES);
        assertThat(rate.argument().text()).isEqualTo("Power per node (dBm)");
        assertThat(List.of(rate.value().text(), outage.value().text()))
                .containsExactly("Rate (bit/s/Hz)", "Outage probability");
        assertThat(List.of(rate.log(), outage.log())).containsExactly(false, true);
    }

    @Test
    void aSweepOverPluginsGivesARowOfDotsForEach() {
        Panel panel = onlyPanel(Sample.of(Sample.PAPERS).sweep(CHANNELS));

        assertThat(panel.form()).isEqualTo(Panel.Form.DOTS);
        assertThat(panel.rows()).containsExactly("sui-6", "flat");
    }

    @Test
    void aPluginWithOptionsIsNamedWithoutItsYaml() {
        Axis channels = new Axis("channel", "", false, List.of("flat", "{type: tdl-a, delaySpread: 30 ns}"));

        assertThat(onlyPanel(Sample.of(Sample.PAPERS).sweep(channels)).rows())
                .containsExactly("flat", "tdl-a (delaySpread: 30 ns)");
    }

    @Test
    void theDistanceFromTheBoundIsInPercentOfIt() {
        Sample sample = Sample.of(List.of("mine", "half"))
                .powers(2)
                .rates((point, allocator, trial) -> (1 + trial) / (1.0 + allocator));
        Curve half = new Charts(sample.summary())
                .distanceFromBound()
                .orElseThrow()
                .panels()
                .get(0)
                .curves()
                .get(1);

        assertThat(half.data())
                .hasSize(2)
                .allSatisfy(datum -> assertThat(datum.value())
                        .isCloseTo(100 * (1 - 0.5 / 1.01), within(1e-9))
                        .isStrictlyBetween(datum.low(), datum.high()));
    }

    @Test
    void eachValueOfAFurtherKeyHasAPanelWithItsOwnPoints() {
        Sample sample = Sample.of(List.of("mine")).powers(3).sweep(CHANNELS).rates((point, allocator, trial) -> point);
        List<Panel> panels = sample.charts().get(0).panels();

        assertThat(panels).extracting(Panel::title).containsExactly("Channel: sui-6", "Channel: flat");
        assertThat(panels.get(0).data().map(Datum::value)).containsExactly(0.0, 2.0, 4.0);
        assertThat(panels.get(1).data().map(Datum::value)).containsExactly(1.0, 3.0, 5.0);
        assertThat(panels.get(1).data().map(Datum::at)).containsExactly(0.0, 2.5, 5.0);
    }

    @Test
    void noSweepGivesTheDistributionOfTheRate() {
        Panel panel = onlyPanel(Sample.of(List.of("mine")).trials(2).rates((point, allocator, trial) -> 3 - trial));

        assertThat(panel.form()).isEqualTo(Panel.Form.DISTRIBUTION);
        assertThat(panel.data().map(Datum::at)).containsExactly(2.0, 2.0, 3.0, 3.0);
        assertThat(panel.data().map(Datum::value)).containsExactly(0.0, 0.5, 0.5, 1.0);
    }

    @Test
    void valuesInAnyOrderAreJoinedFromLeftToRightAndDoublingsGetALogAxis() {
        Panel panel = onlyPanel(
                Sample.of(List.of("mine")).sweep(new Axis("my.key", "", true, List.of("64", "8", "32", "16"))));

        assertThat(panel.data().map(Datum::at)).containsExactly(8.0, 16.0, 32.0, 64.0);
        assertThat(panel.hasLogArgument()).isTrue();
        assertThat(panel.argument().text()).isEqualTo("My key");
        assertThat(onlyPanel(Sample.of(List.of("mine"))
                                .sweep(new Axis(
                                        "k", "", true, Sample.numbered("", 30).subList(1, 30))))
                        .hasLogArgument())
                .isFalse();
    }

    @Test
    void aRequestChoosesAllocatorsScaleAndWidthButNotTheirLooks() {
        Sample sample = Sample.of(List.of("a", "b", "c")).powers(3);
        Series usual = sample.charts().get(0).series().get(2);
        Chart chosen =
                sample.figures("{allocators: c, y: log, width: 7 in}").charts().get(0);

        assertThat(chosen.series()).containsExactly(usual);
        assertThat(chosen.panels().get(0).log()).isTrue();
        assertThat(chosen.width()).isCloseTo(7 * 72, within(1e-9));
    }

    @Test
    void theLegendTellsOfFailedTrialsAndOfCurvesThatCannotBeDrawn() {
        assertThat(Gallery.samples().get("failures").charts().get(0).series())
                .extracting(Series::label)
                .contains("joint", "fixed-pairing (every trial failed)", "equal-power (9 trials failed)");
        Chart noOutage = Gallery.samples().get("no-outage").charts().get(0);
        assertThat(noOutage.series()).extracting(Series::remark).containsOnly("always 0");
        assertThat(noOutage.panels().get(0).whyEmpty()).isEqualTo("0 in every trial");
    }

    @Test
    void aHugeSweepIsThinnedFromEndToEndWithANoteAndAWarning() {
        Charts charts = new Charts(Gallery.samples().get("dense").summary());
        List<String> warnings = new ArrayList<>();
        Chart chart = ChartLimits.PRINT.apply(charts.figure(charts.defaults().get(0)), warnings::add);

        assertThat(chart.panels().get(0).curves().get(0).data())
                .extracting(Datum::at)
                .hasSize(2000)
                .startsWith(0.0)
                .endsWith(2.5 * 9999);
        assertThat(chart.notes()).containsExactly("Shows 2,000 of 10,000 sweep values.");
        assertThat(warnings).singleElement().asString().contains("2,000 of 10,000", "summary.csv");
    }

    private static Panel onlyPanel(Sample sample) {
        List<Panel> panels = sample.charts().get(0).panels();
        assertThat(panels).hasSize(1);
        return panels.get(0);
    }
}
