package org.relaylab.figures.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.figures.request.AxisLimits;
import org.relaylab.figures.wording.Caption;

/**
 * One pair of axes.
 *
 * @param title what sets it apart from the chart's other panels, or empty
 * @param argument what the data are at
 * @param rows the names of the rows, if the form is {@link Form#DOTS} or {@link Form#HEATMAP}
 * @param value what the data's values are; panels of the same value share its range
 * @param log whether the values' axis is logarithmic
 */
public record Panel(
        String title,
        Form form,
        Caption argument,
        List<String> rows,
        Caption value,
        boolean log,
        List<Curve> curves,
        Grid grid,
        View view) {
    /** A scatter's x axis is logarithmic if its values differ by this factor, as the times of allocators do. */
    private static final double WIDE_SCATTER = 30;

    /** How data are drawn. */
    public enum Form {
        /** Means over a numeric sweep. */
        CURVES,
        /** Means along the x axis, in a row for each named value: names of any length stay level and legible. */
        DOTS,
        /** The share of trials up to each value. */
        DISTRIBUTION,
        /** Means at the means of another metric. */
        SCATTER,
        /** Recorded values at the number of their step. */
        CONVERGENCE,
        /** Means as colours. Each curve is a row, from the bottom up, and each datum is at the number of its column. */
        HEATMAP
    }

    /** What a heat map has besides its rows: the name of their axis, and the names of its columns. */
    public record Grid(Caption rowCaption, List<String> columns) {
        static final Grid NONE = new Grid(new Caption("", ""), List.of());
    }

    /** How the user wants the data to be seen. */
    public record View(Optional<Boolean> logArgument, AxisLimits argument, AxisLimits value) {
        static final View WHOLE = new View(Optional.empty(), AxisLimits.NONE, AxisLimits.NONE);
    }

    /** Makes a panel that is no heat map, and whose axes follow its data. */
    public Panel(
            String title,
            Form form,
            Caption argument,
            List<String> rows,
            Caption value,
            boolean log,
            List<Curve> curves) {
        this(title, form, argument, rows, value, log, curves, Grid.NONE, View.WHOLE);
    }

    /** Returns what it tells of: its values or, in a distribution, what is distributed. */
    public Caption quantity() {
        return form == Form.DISTRIBUTION ? argument : value;
    }

    /** Returns every datum, drawn or not. */
    public Stream<Datum> data() {
        return curves.stream().flatMap(curve -> curve.data().stream());
    }

    /** Returns the data that are the study's own, and no overlay's. */
    public Stream<Datum> ownData() {
        return curves.stream().filter(curve -> !curve.isOverlay()).flatMap(curve -> curve.data().stream());
    }

    /** Returns whether each series has a row of its own, which names it, so that it needs no legend. */
    public boolean hasRowPerSeries() {
        return form == Form.DOTS && argument.name().isEmpty();
    }

    /** Returns whether a reader needs a legend to tell its curves apart. */
    public boolean needsLegend() {
        return !hasRowPerSeries() && form != Form.HEATMAP;
    }

    /** Returns whether a line joins any of its data. */
    public boolean hasLines() {
        return form == Form.SCATTER
                ? curves.stream().anyMatch(curve -> curve.data().size() > 1)
                : form != Form.DOTS && form != Form.HEATMAP;
    }

    /** Returns how far from the middle of its row a curve's dots stand, in rows, so that none hides another. */
    public double offset(int curve) {
        return form != Form.DOTS || hasRowPerSeries() ? 0 : (curve + 1.0) / (curves.size() + 1) - 0.5;
    }

    /** Returns whether the arguments have a logarithmic axis: by choice, or as they grow by factors, like 8, 16, 32, 64. */
    public boolean hasLogArgument() {
        return view.logArgument().orElseGet(this::wantsLogArgument);
    }

    private boolean wantsLogArgument() {
        double[] at = ownData()
                .mapToDouble(Datum::at)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        if (at.length == 0
                || at[0] <= 0
                || argument.unit().startsWith("dB")
                || !view.argument().arePositive()) {
            return false;
        }
        double first = at[0];
        double last = at[at.length - 1];
        if (form == Form.SCATTER) {
            return last >= WIDE_SCATTER * first;
        }
        double median = (at[(at.length - 1) / 2] + at[at.length / 2]) / 2;
        return form == Form.CURVES && at.length >= 4 && last >= 8 * first && median - first < 0.3 * (last - first);
    }

    /** Returns why nothing is drawn, or an empty string if something is. */
    public String whyEmpty() {
        if (data().anyMatch(datum -> datum.isDrawn(log))) {
            return "";
        }
        if (data().noneMatch(datum -> datum.isDrawn(false))) {
            return "No trial gave a value";
        }
        return data().anyMatch(datum -> datum.value() < 0) ? "No value is above 0" : "0 in every trial";
    }

    /** Returns it with other rows and curves. */
    public Panel with(List<String> otherRows, List<Curve> otherCurves) {
        return new Panel(title, form, argument, otherRows, value, log, otherCurves, grid, view);
    }

    Panel titled(String otherTitle) {
        return new Panel(otherTitle, form, argument, rows, value, log, curves, grid, view);
    }

    Panel with(Grid otherGrid) {
        return new Panel(title, form, argument, rows, value, log, curves, otherGrid, view);
    }

    Panel with(Caption otherArgument, Caption otherValue, View otherView) {
        return new Panel(title, form, otherArgument, rows, otherValue, log, curves, grid, otherView);
    }
}
