package org.relaylab.figures.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.relaylab.figures.chart.Curve;
import org.relaylab.figures.chart.Datum;
import org.relaylab.figures.chart.Panel;
import org.relaylab.figures.request.AxisLimits;

/** Chooses the axes of a chart's panels. Panels that show the same quantity get the same range for it. */
public record SharedAxes(List<Panel> panels) {
    /** Returns the axis of a panel's values, which holds those whose arguments are within their limits. */
    public Ruler values(Panel panel, Rulers rulers) {
        List<Datum> data = panels.stream()
                .filter(other -> other.value().equals(panel.value()))
                .flatMap(other -> Stream.concat(
                        other.data().filter(datum -> other.view().argument().contain(datum.at())), crossings(other)))
                .toList();
        AxisLimits limits = panel.view().value();
        return rulers.limited(panel.value(), rulers.values(panel.value(), data, panel.log(), limits), limits, false);
    }

    /** Returns where a panel's lines cross the limits of its arguments. */
    private static Stream<Datum> crossings(Panel panel) {
        AxisLimits limits = panel.view().argument();
        DoubleUnaryOperator x = panel.hasLogArgument() ? StrictMath::log : at -> at;
        List<Datum> crossings = new ArrayList<>();
        for (Curve curve : panel.curves()) {
            for (int i = 1; i < curve.data().size() && curve.series().look().hasLine(); i++) {
                Datum from = curve.data().get(i - 1);
                Datum to = curve.data().get(i);
                for (double edge : new double[] {limits.min(), limits.max()}) {
                    double start = x.applyAsDouble(from.at());
                    double part = (x.applyAsDouble(edge) - start) / (x.applyAsDouble(to.at()) - start);
                    if (part > 0 && part < 1) {
                        double value = panel.log()
                                ? from.value() * StrictMath.pow(to.value() / from.value(), part)
                                : from.value() + part * (to.value() - from.value());
                        crossings.add(Datum.exact(edge, value));
                    }
                }
            }
        }
        return crossings.stream();
    }

    /** Returns the axis of the arguments of a panel whose arguments are numbers. */
    public Ruler arguments(Panel panel, Rulers rulers) {
        boolean log = panel.hasLogArgument();
        AxisLimits limits = panel.view().argument();
        List<Panel> sharing =
                panels.stream().filter(other -> haveSameX(panel, other)).toList();
        List<Datum> data = sharing.stream()
                .flatMap(SharedAxes::needingRoom)
                .map(Datum::transposed)
                .toList();
        if (data.isEmpty()) {
            data = sharing.stream().flatMap(Panel::data).map(Datum::transposed).toList();
        }
        double[] at = data.stream()
                .filter(datum -> datum.isDrawn(log))
                .mapToDouble(datum -> limits.clamp(datum.value()))
                .distinct()
                .sorted()
                .toArray();
        boolean isCounted = panel.form() == Panel.Form.CONVERGENCE;
        if (at.length == 0 || !(isCounted || panel.form() == Panel.Form.CURVES)) {
            return rulers.limited(panel.argument(), rulers.values(panel.argument(), data, log, limits), limits, false);
        }
        double[] swept =
                panel.ownData().mapToDouble(Datum::at).distinct().sorted().toArray();
        return rulers.swept(panel.argument(), swept, at[0], at[at.length - 1], log, limits);
    }

    /**
     * Leaves out the means of 0 on a log axis, and an overlay's points beyond the limits. A failed point keeps its place,
     * to show the gap.
     */
    private static Stream<Datum> needingRoom(Panel panel) {
        return panel.curves().stream()
                .flatMap(curve -> curve.data().stream()
                        .filter(datum -> !(panel.log() && datum.value() <= 0))
                        .filter(datum ->
                                !curve.isOverlay() || panel.view().value().contain(datum.value())));
    }

    /** Returns whether two panels have the same quantity on their x axes. */
    static boolean haveSameX(Panel one, Panel other) {
        return one.form() == other.form()
                && (one.form() == Panel.Form.DOTS
                        ? one.value().equals(other.value())
                        : one.argument().equals(other.argument()));
    }
}
