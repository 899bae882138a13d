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
import org.relaylab.results.summary.TableUnit;

/** Arranges a summary in tables: a row for each sweep point or, if there is only one, for each allocator. */
final class Tables {
    private static final int MOST_ROWS = 200;

    private final Summary summary;
    private final Study study;
    private final Goal goal;
    private final Charts charts;

    /** One value at each point, of the allocators that it concerns. Its goal says what a bound on it is called. */
    private record Quantity(
            String title,
            Goal goal,
            List<Integer> allocators,
            Function<AllocatorResult, Table.Cell> cell,
            Function<AllocatorResult, Table.Amount> amount) {}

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
                        .flatMap(metric -> Charts.isObjective(metric)
                                ? Stream.of(metric(metric), valueBound())
                                : Stream.of(metric(metric)))
                        .toList())
                .toList());
    }

    /** Returns the paired differences of the objective from the baseline's and from the bound. */
    List<Table> comparisons() {
        if (study.sampling().splits()) {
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
                result -> Table.Cell.of(difference.apply(result)),
                result -> Table.Amount.of(difference.apply(result), goal.unit()));
    }

    private Quantity metric(Measure metric) {
        Function<AllocatorResult, Estimate> estimate = charts.estimateOf(metric);
        Caption caption = Caption.of(metric, summary);
        TableUnit unit = caption.shown();
        // Most allocators prove no bound, which is no failure and needs no column of dashes.
        return new Quantity(
                caption.text(),
                Charts.isObjective(metric) ? goal : Goal.RATE,
                Charts.isBound(metric) ? charts.having(estimate) : allocators().toList(),
                result -> Table.Cell.of(unit.convert(estimate.apply(result)), metric.share()),
                result -> new Table.Amount(unit.convert(estimate.apply(result)), unit.name()));
    }

    private Quantity valueBound() {
        Caption caption = Caption.of(summary);
        TableUnit unit = caption.shown();
        return new Quantity(
                caption.named(caption.name() + ", " + goal.boundName()).text(),
                goal,
                charts.having(AllocatorResult::valueBound),
                result -> Table.Cell.of(unit.convert(result.valueBound()), false),
                result -> new Table.Amount(unit.convert(result.valueBound()), unit.name()));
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
                                .map(quantity -> quantity.allocators().contains(a)
                                        ? quantity.cell().apply(summary.at(0, a))
                                        : Table.Cell.NONE)
                                .toList()))
                .toList();
        return List.of(new Table(
                Caption.point(study, 0, 0),
                List.of("Allocator"),
                quantities.stream().map(Quantity::title).toList(),
                rows,
                "",
                allocators()
                        .flatMap(a -> quantities.stream()
                                .filter(quantity -> quantity.allocators().contains(a))
                                .map(quantity -> entry(0, a, quantity)))
                        .toList()));
    }

    private Table byPoint(List<Quantity> group) {
        List<Column> columns = new ArrayList<>();
        for (Quantity quantity : group) {
            for (int a : quantity.allocators()) {
                String label = study.allocators().get(a);
                boolean isBound = !quantity.equals(group.get(0));
                columns.add(new Column(
                        isBound
                                ? Charts.boundName(
                                        label,
                                        quantity.allocators().size(),
                                        group.get(0).goal())
                                : label,
                        a,
                        quantity));
            }
        }
        int points = study.points().size();
        List<Integer> shown =
                ChartLimits.spread(IntStream.range(0, points).boxed().toList(), MOST_ROWS);
        List<Table.Row> rows = shown.stream()
                .map(point -> new Table.Row(
                        cells(point),
                        columns.stream()
                                .map(column -> column.quantity().cell().apply(summary.at(point, column.allocator())))
                                .toList()))
                .toList();
        return new Table(
                group.get(0).title(),
                study.axes().stream().map(axis -> Caption.of(axis).text()).toList(),
                columns.stream().map(Column::head).toList(),
                rows,
                rows.size() == points
                        ? ""
                        : "Shows " + rows.size() + " of " + Digits.count(points, "sweep point")
                                + ". summary.csv has them all.",
                shown.stream()
                        .flatMap(point ->
                                columns.stream().map(column -> entry(point, column.allocator(), column.quantity())))
                        .toList());
    }

    private Table.Entry entry(int point, int allocator, Quantity quantity) {
        return new Table.Entry(
                point, allocator, quantity.title(), quantity.amount().apply(summary.at(point, allocator)));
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
