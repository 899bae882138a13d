package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.wording.Labels;

/**
 * How much a chart can show and stay legible, and within what pdflatex or a browser can hold.
 *
 * @param rows in all panels of dots together
 * @param data in all curves together
 */
public record ChartLimits(int panels, int rows, int curvesPerPanel, int data) {
    /** For a printed figure. */
    public static final ChartLimits PRINT = new ChartLimits(12, 48, 36, 4000);

    /** For the report, which shows one panel at a time. */
    public static final ChartLimits SCREEN = new ChartLimits(60, 600, 100, 30_000);

    private static final int MOST_ROWS_PER_PANEL = 48;
    private static final int FEWEST_DATA_PER_CURVE = 20;

    /** Returns as much of the chart as fits, with a note and a warning for what is left out. */
    public Chart apply(Chart chart, Consumer<String> warnings) {
        Set<String> omissions = new LinkedHashSet<>();
        int tallest = chart.panels().stream()
                .filter(panel -> panel.form() == Panel.Form.DOTS)
                .mapToInt(panel -> panel.rows().size())
                .max()
                .orElse(0);
        int fitting = Math.min(panels, rows / Math.max(1, Math.min(tallest, MOST_ROWS_PER_PANEL)));
        List<Panel> kept = spread(chart.panels(), fitting);
        note(omissions, kept.size(), chart.panels().size(), "panels");
        int curves = kept.stream()
                .mapToInt(panel -> Math.min(curvesPerPanel, panel.curves().size()))
                .sum();
        int perCurve = Math.max(FEWEST_DATA_PER_CURVE, data / Math.max(1, curves));
        List<Panel> abridged = kept.stream()
                .map(panel -> panel.form() == Panel.Form.HEATMAP
                        ? coarser(panel, data / kept.size(), omissions)
                        : abridge(panel, perCurve, omissions))
                .toList();

        List<String> notes = new ArrayList<>(chart.notes());
        if (!omissions.isEmpty()) {
            String shown = String.join(" and ", omissions);
            notes.add("Shows " + shown + ".");
            warnings.accept("the figure " + Labels.quoted(chart.name()) + " has room for " + shown
                    + ". summary.csv has them all.");
        }
        return new Chart(chart.name(), chart.width(), abridged, List.copyOf(notes), chart.legend());
    }

    private Panel abridge(Panel panel, int perCurve, Set<String> omissions) {
        List<Curve> curves = first(panel.curves(), curvesPerPanel);
        note(omissions, curves.size(), panel.curves().size(), "curves");
        if (panel.hasRowPerSeries()) {
            return panel.with(first(panel.rows(), curves.size()), curves);
        }
        List<Curve> shorter = new ArrayList<>();
        for (Curve curve : curves) {
            List<Datum> all = curve.data();
            List<Datum> some =
                    panel.form() == Panel.Form.DOTS ? first(all, MOST_ROWS_PER_PANEL) : spread(all, perCurve);
            // Fewer quantiles are still the same distribution, and fewer points of an overlay's line the same line.
            if (curve.isOverlay() ? !curve.series().look().hasLine() : panel.form() != Panel.Form.DISTRIBUTION) {
                note(omissions, some.size(), all.size(), dataOf(panel, curve));
            }
            shorter.add(new Curve(curve.series(), some, curve.isOverlay()));
        }
        return panel.with(first(panel.rows(), MOST_ROWS_PER_PANEL), shorter);
    }

    private static String dataOf(Panel panel, Curve curve) {
        return curve.isOverlay()
                ? "points of an overlay"
                : panel.form() == Panel.Form.CONVERGENCE ? "steps" : "sweep values";
    }

    /** Returns a heat map of at most so many cells, from evenly spread rows and columns. */
    private static Panel coarser(Panel panel, int cells, Set<String> omissions) {
        int wide = panel.grid().columns().size();
        int rows = Math.min(panel.rows().size(), Math.max((int) Math.sqrt(cells), cells / wide));
        int columns = Math.min(wide, cells / rows);
        note(omissions, rows, panel.rows().size(), "rows");
        note(omissions, columns, wide, "columns");
        List<Curve> curves = new ArrayList<>();
        for (Curve row : spread(panel.curves(), rows)) {
            List<Datum> data = new ArrayList<>();
            for (Datum cell : spread(row.data(), columns)) {
                data.add(new Datum(data.size(), cell.value(), cell.low(), cell.high(), cell.leftOut()));
            }
            curves.add(new Curve(row.series(), data));
        }
        return panel.with(spread(panel.rows(), rows), curves)
                .with(new Panel.Grid(
                        panel.grid().rowCaption(), spread(panel.grid().columns(), columns)));
    }

    private static void note(Set<String> omissions, int shown, int all, String things) {
        if (shown < all) {
            omissions.add(Digits.count(shown) + " of " + Digits.count(all) + " " + things);
        }
    }

    private static <T> List<T> first(List<T> all, int most) {
        return all.subList(0, Math.min(most, all.size()));
    }

    /** Returns at most so many elements, evenly spread from the first to the last. */
    public static <T> List<T> spread(List<T> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        double stride = (all.size() - 1.0) / Math.max(1, most - 1);
        return IntStream.range(0, most)
                .mapToObj(i -> all.get((int) Math.round(i * stride)))
                .toList();
    }
}
