package org.relaylab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.chart.ChartLimits;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.wording.Caption;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.AllocatorResult;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.Summary;

/** Arranges a summary in tables: a row for each sweep point or, if there is only one, for each allocator. */
final class Tables {
    private static final int MOST_ROWS = 200;

    private final Summary summary;
    private final Study study;
    private final Goal goal;
    private final Charts charts;

    /** One value at each point, of the allocators that it concerns. If it is a bound, its goal says what it is called. */
    private record Quantity(
            String title, Goal goal, List<Integer> allocators, Function<AllocatorResult, Table.Cell> cell) {}

    private record Column(String head, int allocator, Quantity quantity) {}

    Tables(Summary summary) {
        this.summary = summary;
        study = summary.study();
        goal = summary.goal();
        charts = new Charts(summary);
    }

    /** Returns each metric's means. As in the figures, a bound stands with what it bounds. */
    List<Table> means() {
        return arrange(charts.defaults().stream()
                .map(figure -> figure.subject().metrics().stream()
                        .map(charts::metric)
                        .flatMap(this::quantities)
                        .toList())
                .toList());
    }

    /** Returns the paired differences of the objective from the baseline's and from the bound. */
    List<Table> comparisons() {
        if (!study.sampling().hasRates()) {
            return List.of(); // Its trials have no value of the objective.
        }
        return arrange(List.of(
                List.of(difference(
                        study.allocators().get(study.baseline()),
                        allocators().filter(a -> a != study.baseline()).toList(),
                        AllocatorResult::valueVersusBaseline)),
                List.of(difference(
                        "the " + goal.boundName(),
                        charts.having(result -> result.valueVersusBound().estimate()),
                        AllocatorResult::valueVersusBound))));
    }

    private Quantity difference(
            String other, List<Integer> allocators, Function<AllocatorResult, Difference> difference) {
        return new Quantity(
                Caption.of(goal).name() + " against " + other,
                goal,
                allocators,
                result -> Table.Cell.of(difference.apply(result), goal.unit()));
    }

    /** Returns a metric and, if it is the objective, the bound on that. */
    private Stream<Quantity> quantities(Measure metric) {
        int index = study.metrics().indexOf(metric);
        Function<AllocatorResult, Estimate> estimate =
                result -> result.metrics().get(index);
        Caption caption = Caption.of(metric, summary);
        // Most allocators prove no bound, which is no failure and needs no column of dashes.
        Quantity own = new Quantity(
                caption.text(),
                Goal.RATE,
                metric.kind() == Measure.Kind.BOUND
                        ? charts.having(estimate)
                        : allocators().toList(),
                result -> Table.Cell.of(estimate.apply(result), metric.share(), caption.shown()));
        return metric.kind() != Measure.Kind.OBJECTIVE
                ? Stream.of(own)
                : Stream.of(
                        own,
                        new Quantity(
                                caption.named(Caption.of(goal).name() + ", " + goal.boundName())
                                        .text(),
                                goal,
                                charts.having(AllocatorResult::valueBound),
                                result -> Table.Cell.of(result.valueBound(), false, caption.shown())));
    }

    /** Each group is a quantity followed by its bounds. */
    private List<Table> arrange(List<List<Quantity>> groups) {
        List<Quantity> quantities = groups.stream()
                .flatMap(List::stream)
                .filter(quantity -> !quantity.allocators().isEmpty())
                .toList();
        if (study.points().size() > 1 || quantities.isEmpty()) {
            return groups.stream()
                    .filter(group -> quantities.contains(group.get(0)))
                    .map(this::byPoint)
                    .toList();
        }
        List<Table.Row> rows = allocators()
                .map(a -> new Table.Row(
                        List.of(study.allocators().get(a)),
                        quantities.stream()
                                .map(quantity -> entry(0, a, quantity))
                                .toList()))
                .toList();
        List<String> heads = quantities.stream().map(Quantity::title).toList();
        return List.of(new Table(Caption.settings(study, 0, study.axes()), List.of("Allocator"), heads, rows, ""));
    }

    private Table byPoint(List<Quantity> group) {
        List<Column> columns = new ArrayList<>();
        for (Quantity quantity : group) {
            boolean isBound = !quantity.equals(group.get(0));
            for (int a : quantity.allocators()) {
                String label = study.allocators().get(a);
                String head =
                        isBound ? Charts.boundName(label, quantity.allocators().size(), quantity.goal()) : label;
                columns.add(new Column(head, a, quantity));
            }
        }
        List<Integer> points = IntStream.range(0, study.points().size()).boxed().toList();
        List<Table.Row> rows = ChartLimits.spread(points, MOST_ROWS).stream()
                .map(point -> new Table.Row(
                        cells(point),
                        columns.stream()
                                .map(column -> entry(point, column.allocator(), column.quantity()))
                                .toList()))
                .toList();
        String note = "Shows " + rows.size() + " of " + Digits.count(points.size(), "sweep point")
                + ". summary.csv has them all.";
        return new Table(
                group.get(0).title(),
                study.axes().stream().map(axis -> Caption.of(axis).text()).toList(),
                columns.stream().map(Column::head).toList(),
                rows,
                rows.size() < points.size() ? note : "");
    }

    private Table.Entry entry(int point, int allocator, Quantity quantity) {
        Table.Cell cell = quantity.allocators().contains(allocator)
                ? quantity.cell().apply(summary.at(point, allocator))
                : Table.Cell.NONE;
        return new Table.Entry(point, allocator, quantity.title(), cell);
    }

    private List<String> cells(int point) {
        return IntStream.range(0, study.axes().size())
                .mapToObj(a -> Caption.cell(
                        study.axes().get(a), study.points().get(point).get(a)))
                .toList();
    }

    private Stream<Integer> allocators() {
        return IntStream.range(0, study.allocators().size()).boxed();
    }
}
