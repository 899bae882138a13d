package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.figures.chart.Slices.Slice;
import org.relaylab.figures.wording.Caption;
import org.relaylab.results.study.Axis;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.Summary;

/** Spreads series over a figure's panels, in each of the forms. */
record Panels(Slices slices) {
    private static final Caption NO_ARGUMENT = new Caption("", "");
    private static final Caption SHARE_OF_TRIALS = new Caption("Cumulative probability", "");
    private static final int MOST_STEPS = 50;

    /** What a series has at one sweep point. */
    interface AtPoint<T> {
        T of(Source source, int point);
    }

    /**
     * Returns the means over the key that curves run along.
     *
     * @param needsAxis whether a number gets an x axis even if it has one value, which would else give a row for each series
     */
    List<Panel> means(List<Source> sources, Caption value, boolean log, boolean needsAxis) {
        return slices.panels().stream()
                .map(slice -> pointsOfACurve(slice).size() == 1 && !needsAxis
                        ? onePoint(slice, sources, value, log)
                        : sweep(slice, sources, value, log))
                .toList();
    }

    private List<Integer> pointsOfACurve(Slice slice) {
        return slice.points(slices.cells().get(0));
    }

    private Panel onePoint(Slice slice, List<Source> sources, Caption value, boolean log) {
        List<String> rows =
                sources.stream().map(source -> source.series().label()).toList();
        List<Curve> curves = new ArrayList<>();
        for (Source source : sources) {
            int point = slice.points(source.cell()).get(0);
            curves.add(new Curve(source.series(), List.of(Datum.of(curves.size(), source.at(point)))));
        }
        String title = joined(where(pointsOfACurve(slice).get(0)), slice.title());
        return new Panel(title, Panel.Form.DOTS, NO_ARGUMENT, rows, value, log, curves);
    }

    private Panel sweep(Slice slice, List<Source> sources, Caption value, boolean log) {
        Axis axis = slices.along().orElseThrow();
        return new Panel(
                slice.title(),
                axis.numeric() ? Panel.Form.CURVES : Panel.Form.DOTS,
                Caption.of(axis),
                axis.numeric() ? List.of() : namesAlong(slice),
                value,
                log,
                curves(slice, sources, (source, points) -> means(source, points, axis.numeric())));
    }

    private List<Datum> means(Source source, List<Integer> points, boolean atTheirValues) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> Datum.of(atTheirValues ? slices.position(points.get(i)) : i, source.at(points.get(i))))
                .toList();
    }

    private List<String> namesAlong(Slice slice) {
        Axis axis = slices.along().orElseThrow();
        return pointsOfACurve(slice).stream()
                .map(point -> Caption.cell(axis, slices.cell(point, axis)))
                .toList();
    }

    /** Returns the means against those of another quantity. */
    List<Panel> scatter(List<Source> sources, Source.Reading against, Caption argument, Caption value, boolean log) {
        return each(
                sources,
                Panel.Form.SCATTER,
                argument,
                value,
                log,
                (source, points) -> points.stream()
                        .map(point -> Datum.of(against.at(point, source.allocator()), source.at(point), where(point)))
                        .toList());
    }

    /** Returns a heat map of one allocator's sources, which are its rows. */
    Panel heatmap(Slice slice, String allocator, List<Source> sources, Caption value, boolean log) {
        Axis upright = slices.series().orElseThrow();
        List<Source> rows = sources.stream()
                .sorted(Comparator.comparingDouble(row -> upright.numeric() ? Double.parseDouble(row.cell()) : 0))
                .toList();
        return new Panel(
                        joined(allocator, slice.title()),
                        Panel.Form.HEATMAP,
                        Caption.of(slices.along().orElseThrow()),
                        rows.stream()
                                .map(row -> Caption.cell(upright, row.cell()))
                                .toList(),
                        value,
                        log,
                        curves(slice, rows, (row, points) -> means(row, points, false)))
                .with(new Panel.Grid(Caption.of(upright), namesAlong(slice)));
    }

    /** Returns the distributions of the rate, which every summary holds. */
    List<Panel> rates(List<Source> sources, Summary summary, boolean log) {
        return distributions(
                sources,
                (source, point) -> summary.at(point, source.allocator()).rateQuantiles(),
                Caption.RATE,
                log);
    }

    /** Returns distributions, from each series' ascending quantiles. */
    List<Panel> distributions(List<Source> sources, AtPoint<List<Double>> quantiles, Caption argument, boolean log) {
        return each(sources, Panel.Form.DISTRIBUTION, argument, SHARE_OF_TRIALS, log, (source, points) -> {
            int point = points.get(0);
            return cumulative(quantiles.of(source, point), LeftOut.of(source.at(point)));
        });
    }

    /** A few trials give a step each. More steps would fray a dashed line, so it then runs through their middles. */
    private static List<Datum> cumulative(List<Double> quantiles, String leftOut) {
        int steps = quantiles.size();
        List<Datum> data = new ArrayList<>();
        for (int q = 0; q < steps; q++) {
            double[] heights = steps <= MOST_STEPS ? new double[] {0, 1} : new double[] {0.5};
            for (double height : heights) {
                data.add(new Datum(quantiles.get(q), (q + height) / steps, Double.NaN, Double.NaN, leftOut));
            }
        }
        return data;
    }

    /** Returns each series' values, step by step. */
    List<Panel> convergence(
            List<Source> sources, AtPoint<List<Datum>> steps, Caption argument, Caption value, boolean log) {
        return each(
                sources,
                Panel.Form.CONVERGENCE,
                argument,
                value,
                log,
                (source, points) -> steps.of(source, points.get(0)));
    }

    private List<Panel> each(
            List<Source> sources,
            Panel.Form form,
            Caption argument,
            Caption value,
            boolean log,
            BiFunction<Source, List<Integer>, List<Datum>> data) {
        return slices.panels().stream()
                .map(slice ->
                        new Panel(slice.title(), form, argument, List.of(), value, log, curves(slice, sources, data)))
                .toList();
    }

    private static List<Curve> curves(
            Slice slice, List<Source> sources, BiFunction<Source, List<Integer>, List<Datum>> data) {
        return sources.stream()
                .map(source -> new Curve(source.series(), data.apply(source, slice.points(source.cell()))))
                .toList();
    }

    private String where(int point) {
        return slices.describe(point, slices.along().stream().toList());
    }

    static String joined(String first, String second) {
        return Stream.of(first, second).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
