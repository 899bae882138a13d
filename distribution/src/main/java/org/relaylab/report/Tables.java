package org.relaylab.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relaylab.core.document.Digits;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.AllocatorResult;
import org.relaylab.core.summary.Summary;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.chart.Limits;
import org.relaylab.figures.wording.Caption;

/** Arranges a summary in tables: a row for each sweep point or, if there is only one, for each allocator. */
final class Tables {
    private static final int MOST_ROWS = 200;

    private final Summary summary;
    private final Study study;

    /** One value of each allocator at each point. An allocator that it does not concern has no cell. */
    private record Quantity(String title, IntPredicate concerns, Function<AllocatorResult, Table.Cell> cell) {}

    Tables(Summary summary) {
        this.summary = summary;
        study = summary.study();
    }

    /** Returns each metric's means. */
    List<Table> means() {
        return arrange(IntStream.range(0, study.metrics().size())
                .mapToObj(this::metric)
                .toList());
    }

    /** Returns the paired differences of the rate from the baseline's and from the bound. */
    List<Table> comparisons() {
        return arrange(List.of(
                new Quantity(
                        "Rate against " + study.allocators().get(study.baseline()),
                        a -> a != study.baseline(),
                        result -> Table.Cell.of(result.rateVersusBaseline(), result.rate())),
                new Quantity(
                        "Rate against the upper bound",
                        a -> ever(a, result -> result.rateVersusBound().estimate()),
                        result -> Table.Cell.of(result.rateVersusBound(), result.rate()))));
    }

    private Quantity metric(int index) {
        Measure metric = study.metrics().get(index);
        Function<AllocatorResult, Estimate> estimate =
                result -> result.metrics().get(index);
        // Most allocators prove no bound, which is no failure and needs no column of dashes.
        return new Quantity(
                Caption.of(metric).text(),
                a -> !Charts.isBound(metric) || ever(a, estimate),
                result -> Table.Cell.of(estimate.apply(result), metric.share()));
    }

    private boolean ever(int allocator, Function<AllocatorResult, Estimate> estimate) {
        return summary.results().stream()
                .anyMatch(point -> estimate.apply(point.get(allocator)).hasMean());
    }

    private List<Table> arrange(List<Quantity> all) {
        List<Quantity> quantities = all.stream()
                .filter(quantity -> allocators().anyMatch(quantity.concerns()))
                .toList();
        if (study.points().size() > 1 || quantities.isEmpty()) {
            return quantities.stream().map(this::byPoint).toList();
        }
        List<Table.Row> rows = allocators()
                .mapToObj(a -> new Table.Row(
                        List.of(study.allocators().get(a)),
                        quantities.stream()
                                .map(quantity -> quantity.concerns().test(a)
                                        ? quantity.cell().apply(summary.at(0, a))
                                        : Table.Cell.NONE)
                                .toList()))
                .toList();
        return List.of(new Table(
                Caption.point(study, 0, 0),
                List.of("Allocator"),
                quantities.stream().map(Quantity::title).toList(),
                rows,
                ""));
    }

    private Table byPoint(Quantity quantity) {
        List<Integer> allocators =
                allocators().filter(quantity.concerns()).boxed().toList();
        int points = study.points().size();
        List<Table.Row> rows = Limits.spread(IntStream.range(0, points).boxed().toList(), MOST_ROWS).stream()
                .map(point -> new Table.Row(
                        cells(point),
                        allocators.stream()
                                .map(a -> quantity.cell().apply(summary.at(point, a)))
                                .toList()))
                .toList();
        return new Table(
                quantity.title(),
                study.axes().stream().map(axis -> Caption.of(axis).text()).toList(),
                allocators.stream().map(study.allocators()::get).toList(),
                rows,
                rows.size() == points
                        ? ""
                        : "Shows " + rows.size() + " of " + Digits.count(points, "sweep point")
                                + ". summary.csv has them all.");
    }

    private List<String> cells(int point) {
        return IntStream.range(0, study.axes().size())
                .mapToObj(a -> Caption.cell(
                        study.axes().get(a), study.points().get(point).get(a)))
                .toList();
    }

    private IntStream allocators() {
        return IntStream.range(0, study.allocators().size());
    }
}
