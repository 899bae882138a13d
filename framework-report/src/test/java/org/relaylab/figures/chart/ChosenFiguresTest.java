package org.relaylab.figures.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.MarkedMath;
import org.relaylab.report.Sample;
import org.relaylab.results.study.Axis;

class ChosenFiguresTest {
    /** At power number p and relay number k, allocator a has the mean rate (1 + p + 10k) / (1 + a) in two trials. */
    private static Sample study() {
        return Sample.of(List.of("mine", "half", "third"))
                .powers(3)
                .sweep(new Axis("network.relays", "", true, List.of("8", "2")))
                .metrics("rate", "time", "outage")
                .trials(2)
                .rates((point, allocator, trial) ->
                        (1 + Math.floorDiv(point, 2) + 10 * (point % 2)) * (0.5 + trial) / (1 + allocator));
    }

    @Test
    void anyKeyCanBeTheXAxisWhileAtFixesTheOthers() {
        Panel panel = panel("x: network.relays, at: {power.perNode: 5}, allocators: [mine]");

        assertThat(panel.argument().text()).isEqualTo("Number of relays");
        assertThat(panel.data().map(Datum::at)).containsExactly(2.0, 8.0);
        assertThat(panel.data().map(Datum::value)).containsExactly(13.0, 3.0);
    }

    @Test
    void aSeriesGivesEachAllocatorCurvesThatDifferInTheirDashes() {
        List<Curve> curves =
                panel("series: network.relays, allocators: [mine, half]").curves();

        assertThat(curves)
                .extracting(curve -> curve.series().label())
                .containsExactly("mine, 8 relays", "mine, 2 relays", "half, 8 relays", "half, 2 relays");
        assertThat(curves.get(3).data()).extracting(Datum::value).containsExactly(5.5, 6.0, 6.5);
        assertThat(curves)
                .extracting(curve -> List.of(
                        curve.series().look().marker(), curve.series().look().dashes()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aGainIsInPercentOfTheChosenAllocatorWhichIsLeftOut() {
        Panel panel = panel("relativeTo: half, at: {network.relays: 8}");

        assertThat(panel.value().text()).isEqualTo("Rate gain over half (%)");
        assertThat(panel.curves()).extracting(curve -> curve.series().name()).containsExactly("mine", "third");
        assertThat(panel.curves().get(0).data().get(1).value()).isCloseTo(100, within(1e-9));
        assertThat(panel.curves().get(1).data().get(1).value()).isCloseTo(-100 / 3.0, within(1e-9));
    }

    @Test
    void aCdfShowsAnyMetricAtAnyPoint() {
        Panel panel = panel("kind: cdf, metrics: time, allocators: mine, at: {power.perNode: 2.5, network.relays: 2}");

        assertThat(panel.argument().text()).isEqualTo("Time per network (µs)");
        assertThat(panel.data().map(step -> Math.round(step.at() * 1e5))).containsExactly(6L, 6L, 18L, 18L);
        assertThat(panel.data().map(Datum::value)).containsExactly(0.0, 0.5, 0.5, 1.0);
    }

    @Test
    void aHeatMapHasARowForEachValueFromTheLeastUpAndAPanelForEachAllocator() {
        List<Panel> panels = chart("kind: heatmap").panels();

        assertThat(panels).extracting(Panel::title).containsExactly("mine", "half", "third");
        assertThat(panels.get(0).rows()).containsExactly("2", "8");
        assertThat(panels.get(0).grid().columns()).containsExactly("0", "2.5", "5");
        assertThat(panels.get(0).data().map(Datum::value)).containsExactly(11.0, 12.0, 13.0, 1.0, 2.0, 3.0);
        assertThat(ColourScale.of(panels).min()).isCloseTo(1 / 3.0, within(1e-12));
        assertThat(ColourScale.of(panels).max()).isEqualTo(13);
        assertThat(chart("kind: heatmap, y: power.perNode").panels().get(0).rows())
                .containsExactly("0", "2.5", "5");
    }

    @Test
    void aHeatMapsColoursGrowLighterWithTheValue() {
        ColourScale scale = new ColourScale(1e-4, 1, true);

        assertThat(scale.colour(1e-2)).isEqualTo(ColourScale.colourAt(0.5));
        assertThat(IntStream.rangeClosed(0, 20)
                        .map(step -> ColourScale.colourAt(step / 20.0))
                        .mapToObj(rgb -> 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xFF) + 0.11 * (rgb & 0xFF))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aScatterHasBothMetricsMeansAndIntervals() {
        Panel panel = panel("kind: scatter, x: rate, metrics: time, allocators: half, at: {network.relays: 8}");
        Datum last = panel.curves().get(0).data().get(2);

        assertThat(panel.data().map(Datum::at)).containsExactly(0.5, 1.0, 1.5);
        assertThat(last.value()).isCloseTo(1.5e-5, within(1e-15));
        assertThat(last.across()).contains(new Datum.Across(0, 3, "Power per node: 5 dBm"));
    }

    @Test
    void aTraceIsTheMeanOfRunsThatKeepTheirLastValue() {
        String trace = "kind: trace, at: {power.perNode: 2.5, network.relays: 8}";
        Panel mean = panel(trace);

        // The trials record 1 × (2, 3/2) and 3 × (2, 3/2, 4/3). The other allocators record nothing.
        assertThat(mean.data().map(Datum::value)).containsExactly(4.0, 3.0, 2.75);
        assertThat(mean.value().text()).isEqualTo("Bound, mean of 2 trials");
        assertThat(panel(trace + ", trial: 1").data().map(Datum::value)).containsExactly(6.0, 4.5, 4.0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chart(trace + ", recorded: price"))
                .withMessageContainingAll("recorded 'price'", "one of: 'bound'");
    }

    @Test
    void aStyleChangesOnlyWhatItNames() {
        Look usual = chart("").series().get(0).look();
        Series styled = chart("styles: {mine: {name: Proposed, colour: '#102030', dash: solid}}")
                .series()
                .get(0);

        assertThat(styled).isEqualTo(new Series("Proposed", "", new Look(0x102030, usual.marker(), List.of())));
    }

    @Test
    void anOverlayAndTheLimitsOfValuesSkipAMetricInAnotherUnit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("theory.csv"), "0,1\n9,2\n");
        List<Panel> panels = chart(
                        "metrics: [rate, time], at: {network.relays: 8}, yLimits: [0, 9], overlays: ['" + file + "']")
                .panels();
        Curve overlay = panels.get(0).curves().get(3);

        assertThat(overlay.series().name()).isEqualTo("theory");
        assertThat(overlay.data()).containsExactly(Datum.exact(0, 1), Datum.exact(9, 2));
        assertThat(panels.get(1).curves()).hasSize(3);
        assertThat(panels)
                .extracting(panel -> panel.view().value().max())
                .containsExactly(9.0, Double.POSITIVE_INFINITY);
    }

    @Test
    void aLabelAndLimitsReachEveryMetricOfTheirKindAndTitlesThenTellThoseApart() {
        List<Panel> panels = Sample.of(List.of("mine"))
                .powers(2)
                .metrics(List.of(
                        Sample.measure("low", "outage"),
                        Sample.measure("high", "outage"),
                        Sample.measure("fair", "relay-fairness")))
                .figures("{metrics: [low, high, fair], yLabel: Outage, yLimits: [0, 0.5]}")
                .charts()
                .get(0)
                .panels();

        assertThat(panels)
                .extracting(
                        Panel::title,
                        panel -> panel.value().text(),
                        panel -> panel.view().value().max(),
                        Panel::log)
                .containsExactly(
                        tuple("low", "Outage", 0.5, false),
                        tuple("high", "Outage", 0.5, false),
                        tuple("", "Jain's index of the relays' load: fair", Double.POSITIVE_INFINITY, false));
    }

    @Test
    void eachMetricMayHaveItsOwnLabelAndLimits() {
        List<Panel> panels = chart("metrics: [rate, time], at: {network.relays: 8}, yLabel: {time: Delay (ms)},"
                        + " yLimits: {rate: [0, 9], time: [0, 1e-4]}")
                .panels();

        assertThat(panels)
                .extracting(
                        panel -> panel.value().text(),
                        panel -> panel.view().value().max())
                .containsExactly(tuple("Rate (bit/s/Hz)", 9.0), tuple("Delay (µs)", 1e-4));
    }

    @Test
    void aPageGetsMathematicsAsUnicodeAndIsToldWhatIsFixed() {
        Sample sample = study().figures("{xLabel: '$P_1/\\sigma^2 \\le P_{\\mathrm{ub}}$', at: {network.relays: 2}}");
        Chart chart = new Charts(sample.summary()).means(sample.requests().get(0));

        assertThat(MarkedMath.plain(chart.panels().get(0).argument().text())).isEqualTo("P₁/σ² ≤ P_ub");
        assertThat(chart.notes()).containsExactly("Number of relays: 2.");
    }

    @Test
    void aLabelsUnitGetsThePrefixThatFitsTheNumbers() {
        Caption time = new Caption("Time per network", "s").suiting(5e-5);

        assertThat(time.labelled("Delay (ms)").text()).isEqualTo("Delay (µs)");
        assertThat(time.labelled("Delay").text(-6)).isEqualTo("Delay (×10⁻⁶)");
    }

    @Test
    void aSweptOptionIsNamedInWords() {
        assertThat(List.of("allocators.dinkelbach.iterations", "allocators.v1.2.stepSize", "geometry.relayRadius"))
                .extracting(
                        key -> Caption.of(new Axis(key, "", true, List.of())).name())
                .containsExactly("Iterations of dinkelbach", "Step size of v1.2", "Relay radius");
    }

    private static Chart chart(String keys) {
        return study().figures("{" + keys + "}").charts().get(0);
    }

    private static Panel panel(String keys) {
        List<Panel> panels = chart(keys).panels();
        assertThat(panels).hasSize(1);
        return panels.get(0);
    }
}
