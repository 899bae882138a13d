package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relaylab.core.study.Axis;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.AllocatorResult;
import org.relaylab.core.summary.LeftOut;
import org.relaylab.core.summary.Summary;
import org.relaylab.figures.wording.Caption;

/** Spreads series over the panels that a study's shape calls for. */
final class Panels {
    private static final Caption NO_ARGUMENT = new Caption("", "");
    private static final Caption SHARE_OF_TRIALS = new Caption("Cumulative probability", "");
    private static final int MOST_STEPS = 50;

    private final Summary summary;
    private final Study study;

    Panels(Summary summary) {
        this.summary = summary;
        this.study = summary.study();
    }

    /** Returns the means over the first sweep key, in a panel for each value of the further keys. */
    List<Panel> means(List<Source> sources, Caption value, boolean log) {
        Map<List<String>, List<Integer>> pointsByPanel = new LinkedHashMap<>();
        for (int point = 0; point < study.points().size(); point++) {
            List<String> further = study.points().get(point).stream().skip(1).toList();
            pointsByPanel.computeIfAbsent(further, key -> new ArrayList<>()).add(point);
        }
        return pointsByPanel.values().stream()
                .map(points -> points.size() == 1
                        ? onePoint(points.get(0), sources, value, log)
                        : sweep(points, sources, value, log))
                .toList();
    }

    private Panel onePoint(int point, List<Source> sources, Caption value, boolean log) {
        List<String> rows =
                sources.stream().map(source -> source.series().label()).toList();
        List<Curve> curves = IntStream.range(0, sources.size())
                .mapToObj(row -> new Curve(sources.get(row).series(), List.of(datum(row, point, sources.get(row)))))
                .toList();
        return new Panel(Caption.point(study, point, 0), Panel.Form.DOTS, NO_ARGUMENT, rows, value, log, curves);
    }

    private Panel sweep(List<Integer> points, List<Source> sources, Caption value, boolean log) {
        Axis axis = study.axes().get(0);
        List<String> cells =
                points.stream().map(point -> study.points().get(point).get(0)).toList();
        List<Curve> curves = new ArrayList<>();
        for (Source source : sources) {
            List<Datum> data = IntStream.range(0, points.size())
                    .mapToObj(i -> datum(axis.numeric() ? Double.parseDouble(cells.get(i)) : i, points.get(i), source))
                    .sorted(Comparator.comparingDouble(Datum::at))
                    .toList();
            curves.add(new Curve(source.series(), data));
        }
        return new Panel(
                Caption.point(study, points.get(0), 1),
                axis.numeric() ? Panel.Form.CURVES : Panel.Form.DOTS,
                Caption.of(axis),
                axis.numeric()
                        ? List.of()
                        : cells.stream().map(cell -> Caption.cell(axis, cell)).toList(),
                value,
                log,
                curves);
    }

    private Datum datum(double at, int point, Source source) {
        return Datum.of(at, source.estimate().apply(summary.at(point, source.allocator())));
    }

    /** Returns the distribution of the rate at one point. */
    Panel distribution(int point, List<Source> sources, boolean log) {
        List<Curve> curves = sources.stream()
                .map(source -> new Curve(source.series(), cumulative(summary.at(point, source.allocator()))))
                .toList();
        return new Panel(
                Caption.point(study, point, 0),
                Panel.Form.DISTRIBUTION,
                Caption.RATE,
                List.of(),
                SHARE_OF_TRIALS,
                log,
                curves);
    }

    /** A few trials give a step each. More steps would fray a dashed line, so it then runs through their middles. */
    private static List<Datum> cumulative(AllocatorResult result) {
        List<Double> rates = result.rateQuantiles();
        int steps = rates.size();
        List<Datum> data = new ArrayList<>();
        for (int q = 0; q < steps; q++) {
            double[] heights = steps <= MOST_STEPS ? new double[] {0, 1} : new double[] {0.5};
            for (double height : heights) {
                data.add(new Datum(
                        rates.get(q), (q + height) / steps, Double.NaN, Double.NaN, LeftOut.of(result.rate())));
            }
        }
        return data;
    }
}
