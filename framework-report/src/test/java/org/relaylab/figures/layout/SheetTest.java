package org.relaylab.figures.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.drawing.Ink;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.report.Gallery;
import org.relaylab.report.Sample;
import org.relaylab.results.study.Axis;
import org.relaylab.results.summary.Goal;

class SheetTest {
    static Set<String> samples() {
        return Gallery.samples().keySet();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyShapeOfStudyGivesASoundFigure(String name) {
        Gallery.samples().get(name).charts().forEach(SheetTest::assertSound);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 2.7, 5, 7.16, 20})
    void soDoesEveryWidth(double inches) {
        for (String name : List.of("paper", "plugins", "many-panels", "unswept", "long-labels")) {
            Gallery.samples()
                    .get(name)
                    .charts()
                    .forEach(chart -> assertSound(
                            new Chart(chart.name(), 72 * inches, chart.panels(), chart.notes(), chart.legend())));
        }
    }

    @Test
    void soDoValuesOfAnySizeAndSpread() {
        Random random = new Random(7);
        for (int run = 0; run < 300; run++) {
            double size = Math.pow(10, random.nextInt(61) - 30) * (random.nextInt(4) == 0 ? -1 : 1);
            double spread = Math.pow(10, random.nextInt(18) - 15);
            double growth = random.nextBoolean() ? 1 : 1 + 50 * random.nextDouble();
            double step = Math.pow(10, random.nextInt(17) - 8) * (1 + random.nextInt(9));
            int start = random.nextInt(200) - 50;
            List<String> cells = IntStream.range(0, 1 + random.nextInt(15))
                    .mapToObj(n -> Double.toString((start + n) * step))
                    .toList();
            String scale = random.nextBoolean() ? "log" : "linear";
            Sample sample = Sample.of(List.of("a", "b"))
                    .trials(3)
                    .sweep(new Axis("k", "", true, cells))
                    .rates((point, allocator, trial) ->
                            size * Math.pow(growth, point) * (1 + spread * (point + allocator + trial)))
                    .figures("{y: " + scale + "}");
            assertSound(sample.charts().get(0));
        }
    }

    @Test
    void aFigureFitsAnIeeeColumnInTypeOfEightToTenPoints() {
        Sheet sheet = sheet(Sample.paper().charts().get(0));

        assertThat(sheet.width()).isEqualTo(3.5 * 72);
        assertThat(new Ink(sheet).words).allMatch(word -> word.size() >= 8 && word.size() <= 10);
    }

    @Test
    void twelveAllocatorsHaveAWholeLegend() {
        assertThat(new Ink(sheet(Gallery.samples().get("twelve").charts().get(0))).texts())
                .containsAll(Sample.numbered("strategy-", 12));
    }

    @Test
    void theLegendNamesOnlyCurvesThatItsPanelsDoNotName() {
        assertThat(sheet(Gallery.samples().get("unswept").charts().get(0))
                        .legend()
                        .entries())
                .flatExtracting(entry -> entry.label().lines())
                .containsExactlyElementsOf(Sample.PAPERS);
    }

    @ParameterizedTest
    @CsvSource({
        "time, 2e-3, Time per network (ms)",
        "energy-efficiency, 2e8, Energy efficiency (Mbit/J)",
        "rate, 2e-6, Rate (10⁻⁶ bit/s/Hz)"
    })
    void aPowerOfTenMovesFromTheTicksIntoTheUnit(String metric, double high, String name) {
        Ruler ruler = new Rulers(new Lettering(warning -> {}), 200, true)
                .exactly(Caption.of(Sample.measure(metric, metric), Goal.RATE).suiting(high), 0, 1.01 * high, false);

        assertThat(ruler.name().lines()).containsExactly(name);
        assertThat(ruler.ticks().get(ruler.ticks().size() - 1).label().lines().get(0))
                .matches("2(\\.0|00)");
    }

    @Test
    void aZeroOnALogAxisIsLeftOutAndBreaksItsLine() {
        Sample sample = Sample.of(List.of("mine"))
                .powers(5)
                .metrics("outage")
                .rates((point, allocator, trial) -> point == 2 || trial > 3 ? 9 : 1);
        Trace trace = sheet(sample.charts().get(0)).plots().get(0).traces().get(0);

        assertThat(trace.stretches())
                .extracting(stretch -> stretch.stream().map(Trace.Spot::x).toList())
                .containsExactly(List.of(0.0, 2.5), List.of(7.5, 10.0));
        assertThat(trace.marks()).extracting(Trace.Spot::y).containsExactly(0.1, 0.1, 0.1, 0.1);
    }

    @Test
    void eachMeanStandsAtItsValueWithItsInterval() {
        Sample sample = Sample.of(List.of("mine"))
                .powers(2)
                .trials(2)
                .rates((point, allocator, trial) -> 10 * point + 2 * trial);
        Sheet sheet = sheet(sample.charts().get(0));
        Ink ink = new Ink(sheet);

        // The second mean is 11 ± 2, read off the page against the labels of the y axis. The legend has the last three
        // marks.
        double zero = centreOf("0", ink);
        double perUnit = (centreOf("10", ink) - zero) / 10;
        List<Rectangle2D> last = ink.marks.subList(ink.marks.size() - 6, ink.marks.size() - 3).stream()
                .map(mark -> mark.shape().getBounds2D())
                .toList();
        assertThat((last.get(0).getMinY() - zero) / perUnit).isCloseTo(13, within(0.1));
        assertThat((last.get(0).getMaxY() - zero) / perUnit).isCloseTo(9, within(0.1));
        assertThat((last.get(2).getCenterY() - zero) / perUnit).isCloseTo(11, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: heatmap",
                "kind: heatmap, metrics: outage, width: 7.16 in",
                "kind: heatmap, x: channel, allocators: joint, width: 2 in",
                "kind: heatmap, colourLimits: [100, auto], y: log",
                "kind: cdf, metrics: [rate, bound, time], at: {power.perNode: 5}, series: channel",
                "kind: cdf, at: {power.perNode: 5}, y: log, xScale: log, xLimits: [3, 4]",
                "kind: scatter, x: time, series: channel, yLimits: [3, 5]",
                "kind: scatter, x: outage, xScale: log, at: {power.perNode: 5}",
                "kind: trace, series: channel, at: {power.perNode: 0}, xLimits: [2.5, 9], y: log",
                "x: channel, series: power.perNode, at: {power.perNode: [0, 5]}, yLimits: [3, 3.5]",
                "metrics: [rate, bound], relativeTo: equal-power, series: channel",
                "xLimits: [100, auto], yLimits: [auto, -5]",
                "metrics: outage, yLimits: [0.2, 0.21], xScale: log",
                "yLabel: '$R_k^2$ with $\\alpha = 1$ and a label that needs $\\frac{1}{2}$ more than one line', legend: none"
            })
    void everyKindAndEveryLimitGivesASoundFigure(String keys) {
        assertSound(Sample.paper()
                .metrics("rate", "bound", "outage", "time")
                .sweep(new Axis("channel", "", false, List.of("flat", "itu-pedestrian-a")))
                .figures("{" + keys + "}")
                .charts()
                .get(0));
    }

    @Test
    void aHugeHeatMapIsThinnedToWhatLatexCanHold() {
        Chart chart = Sample.of(List.of("a"))
                .trials(1)
                .powers(100)
                .sweep(new Axis("seed", "", true, Sample.numbered("", 100)))
                .figures("{kind: heatmap}")
                .charts()
                .get(0);

        assertSound(chart);
        assertThat(sheet(chart).plots().get(0).patches()).hasSize(63 * 63);
        assertThat(chart.notes()).containsExactly("Shows 63 of 100 rows and 63 of 100 columns.");
    }

    @Test
    void aLineIsCutWhereItLeavesItsLimitsAndGoesOnWhereItReturns() {
        Sample sample = Sample.of(List.of("mine"))
                .powers(3)
                .rates((point, allocator, trial) -> point == 1 ? 10 : 0)
                .figures("{xLimits: [0.5, 5], yLimits: [0, 4]}");
        Trace trace = sheet(sample.charts().get(0)).plots().get(0).traces().get(0);

        assertThat(trace.stretches())
                .extracting(line -> line.stream()
                        .map(spot -> Numerals.forProgram(spot.x(), 9) + " " + Numerals.forProgram(spot.y(), 9))
                        .toList())
                .containsExactly(List.of("0.5 2", "1 4"), List.of("4 4", "5 0"));
        assertThat(trace.marks()).extracting(Trace.Spot::x).containsExactly(5.0);
    }

    @Test
    void anOutageFillsItsAxes() {
        Sample sample = Sample.of(List.of("mine"))
                .powers(9)
                .trials(300)
                .metrics("outage")
                .rates((point, allocator, trial) -> point < 5 && trial < 256 >> (2 * point) ? 1 : 9);
        AxisBox frame = sheet(sample.charts().get(0)).plots().get(0).frame();

        assertThat(frame.x().share(10)).isGreaterThan(0.95);
        assertThat(frame.y().share(1 / 300.0)).isLessThan(0.15);
    }

    @Test
    void aLegendInsideItsPanelWarnsIfItHidesDataOrDoesNotFit() {
        assertThat(warningsOf(Sample.of(List.of("a")).powers(9).figures("{legend: south-east}")))
                .isEmpty();
        assertThat(warningsOf(Sample.of(List.of("a")).powers(9).figures("{legend: north-east}")))
                .singleElement()
                .asString()
                .contains("hides data");
        assertThat(warningsOf(
                        Sample.of(Sample.numbered("strategy-", 30)).powers(2).figures("{legend: north}")))
                .singleElement()
                .asString()
                .contains("stands above it");
    }

    @Test
    void aTitleIsBrokenBetweenItsKeysOrAfterAColon() {
        Lettering lettering = new Lettering(warning -> {});
        String title = "(a) Number of relays: 8, Number of subcarriers: 128";

        assertThat(lettering.fit(title, 8, 130, 4).lines())
                .containsExactly("(a) Number of relays: 8,", "Number of subcarriers: 128");
        for (int width = 30; width < 200; width++) {
            assertThat(lettering.fit(title, 8, width, 20).lines()).noneMatch(line -> line.startsWith(":"));
        }
    }

    private static List<String> warningsOf(Sample sample) {
        List<String> warnings = new ArrayList<>();
        Sheet.of(sample.charts().get(0), warnings::add);
        return warnings;
    }

    private static double centreOf(String label, Ink ink) {
        Ink.Word word = ink.words.stream()
                .filter(one -> one.text().equals(label))
                .findFirst()
                .orElseThrow();
        return word.box().getMinY() + 0.37 * word.size();
    }

    private static void assertSound(Chart chart) {
        Sheet sheet = sheet(chart);
        Ink ink = new Ink(sheet);
        ink.assertNothingOverlapsOrIsCutOff();
        for (Plot plot : sheet.plots()) {
            AxisBox frame = plot.frame();
            Rectangle2D box = new Rectangle2D.Double(frame.left(), frame.top(), frame.width(), frame.height());
            assertThat(frame.width()).isGreaterThan(30);
            assertThat(ink.words)
                    .as("text over the data")
                    .noneMatch(word -> box.intersects(word.box())
                            && !plot.message().lines().contains(word.text()));
            boolean isColourBar = plot.traces().isEmpty() && !plot.patches().isEmpty();
            for (Ruler ruler : isColourBar ? List.of(frame.x()) : List.of(frame.x(), frame.y())) {
                assertThat(ruler.ticks())
                        .as("%s", ruler)
                        .hasSizeGreaterThanOrEqualTo(ruler.kind() == Ruler.Kind.ROWS || frame.width() < 100 ? 1 : 2)
                        .extracting(Ruler.Tick::label)
                        .doesNotHaveDuplicates();
            }
            for (Trace trace : plot.traces()) {
                Ruler values = trace.sideways() ? frame.x() : frame.y();
                assertThat(trace.marks())
                        .allSatisfy(spot -> assertThat(List.of(
                                        frame.x().share(spot.x()),
                                        frame.y().share(spot.y()),
                                        values.share(spot.low()),
                                        values.share(spot.high())))
                                .allMatch(share -> share >= 0 && share <= 1));
            }
        }
    }

    private static Sheet sheet(Chart chart) {
        return Sheet.of(chart, warning -> {});
    }
}
