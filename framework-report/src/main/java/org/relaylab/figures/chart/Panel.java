package org.relaylab.figures.chart;

import java.util.List;
import java.util.stream.Stream;
import org.relaylab.figures.wording.Caption;

/**
 * One pair of axes.
 *
 * @param title what sets it apart from the chart's other panels, or empty
 * @param argument what the data are at
 * @param rows the names of the rows, if the form is {@link Form#DOTS}
 * @param value what the data's values are; panels of the same value share its range
 * @param log whether the values' axis is logarithmic
 */
public record Panel(
        String title, Form form, Caption argument, List<String> rows, Caption value, boolean log, List<Curve> curves) {
    /** How data are drawn. */
    public enum Form {
        /** Means over a numeric sweep. */
        CURVES,
        /** Means along the x axis, in a row for each named value: names of any length stay level and legible. */
        DOTS,
        /** The share of trials up to each rate. */
        DISTRIBUTION
    }

    /** Returns every datum, drawn or not. */
    public Stream<Datum> data() {
        return curves.stream().flatMap(curve -> curve.data().stream());
    }

    /** Returns whether each series has a row of its own, which names it, so that it needs no legend. */
    public boolean hasRowPerSeries() {
        return form == Form.DOTS && argument.name().isEmpty();
    }

    /** Returns how far from the middle of its row a curve's dots stand, in rows, so that none hides another. */
    public double offset(int curve) {
        return form != Form.DOTS || hasRowPerSeries() ? 0 : (curve + 1.0) / (curves.size() + 1) - 0.5;
    }

    /** Returns whether the swept values grow by factors, as 8, 16, 32, 64 do, and so want a logarithmic axis. */
    public boolean hasLogArgument() {
        double[] at = data().mapToDouble(Datum::at).distinct().sorted().toArray();
        if (form != Form.CURVES
                || at.length < 4
                || at[0] <= 0
                || argument.unit().startsWith("dB")) {
            return false;
        }
        double first = at[0];
        double last = at[at.length - 1];
        double median = (at[(at.length - 1) / 2] + at[at.length / 2]) / 2;
        return last >= 8 * first && median - first < 0.3 * (last - first);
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

    Panel with(List<String> otherRows, List<Curve> otherCurves) {
        return new Panel(title, form, argument, otherRows, value, log, otherCurves);
    }
}
