package org.relaylab.figures.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.chart.ColourScale;
import org.relaylab.figures.chart.Panel;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.request.FigureAppearance.LegendPlace;

/** Measures a chart's text, and gives the panels the room that is left. */
final class PanelGrid {
    private static final double COMFORTABLE_COLUMN = 165;
    private static final double NARROW_COLUMN = 120;
    private static final double COLUMN_FOR_ROWS = 240;
    private static final double ROW_GAP = 5;
    private static final int ALWAYS_NAMED_ROWS = 8;
    /** The first label of an x axis may stick out this far to the left. */
    private static final double HALF_A_LABEL = 18;
    /** The height that all rows of dots should stay within. */
    private static final double PAGE_HEIGHT = 480;

    private final Chart chart;
    private final List<Panel> panels;
    private final Lettering lettering;
    private final SharedAxes axes;
    private final Optional<ColourScale> colours;
    private final int columns;
    private final double cellWidth;

    PanelGrid(Chart chart, Lettering lettering) {
        this.chart = chart;
        this.lettering = lettering;
        panels = chart.panels();
        axes = new SharedAxes(panels);
        colours = chart.colourScale();
        columns = columns();
        cellWidth = (chart.width() - 2 * Sheet.MARGIN) / columns;
    }

    private int columns() {
        int most = (int) (chart.width() / COMFORTABLE_COLUMN);
        if (panels.stream().anyMatch(panel -> panel.form() == Panel.Form.DOTS)) {
            most = (int) (chart.width() / COLUMN_FOR_ROWS);
        } else if (panels.size() > 3 * most) {
            most = (int) (chart.width() / NARROW_COLUMN);
        }
        return dividedUp(panels.size(), dividedUp(panels.size(), Math.max(1, most)));
    }

    /** A panel's height and y axis, which are settled before its width. */
    private record Upright(double height, Ruler y) {}

    boolean wantsLegendInside() {
        return chart.legend() != LegendPlace.ABOVE && !legend().entries().isEmpty();
    }

    /** Returns the sheet with its legend in the first panel, if it is wanted and fits there. */
    Optional<Sheet> withLegendInside() {
        if (!wantsLegendInside()) {
            return Optional.empty();
        }
        Sheet bare = sheet(Legend.NONE);
        AxisBox frame = bare.plots().get(0).frame();
        Legend.Place place = Legend.Place.in(frame, chart.legend());
        return legend().inside(frame)
                .map(legend -> new Sheet(bare.width(), bare.height(), legend, place, bare.plots(), bare.notes()));
    }

    Sheet withLegendAbove() {
        return sheet(legend());
    }

    private Legend legend() {
        return chart.legend() == LegendPlace.NONE
                ? Legend.NONE
                : Legend.of(
                        Chart.seriesOf(panels.stream().filter(Panel::needsLegend)),
                        panels.stream().anyMatch(Panel::hasLines),
                        chart.width() - 2 * Sheet.MARGIN,
                        lettering);
    }

    private Sheet sheet(Legend legend) {
        double inner = chart.width() - 2 * Sheet.MARGIN;
        List<Upright> uprights = panels.stream().map(this::upright).toList();
        List<Plot> plots = new ArrayList<>();
        // A label at the very top of an axis stands half above its frame.
        double top = Sheet.MARGIN + legend.height() + AxisBox.GAP;
        for (int first = 0; first < panels.size(); first += columns) {
            List<Plot> row = row(first, uprights, top);
            plots.addAll(row);
            top = ROW_GAP
                    + row.stream()
                            .mapToDouble(plot -> plot.frame().bottom()
                                    + AxisBox.roomUnder(plot.frame().x()))
                            .max()
                            .orElseThrow();
        }
        AxisBox last = plots.get(columns - 1).frame();
        double left = plots.get(0).frame().left();
        double right = last.left() + last.width();
        if (colours.isPresent()) {
            Plot bar = Heatmaps.bar(colours.get(), panels.get(0).value(), left, right, top, lettering);
            plots.add(bar);
            top = ROW_GAP + bar.frame().bottom() + AxisBox.roomUnder(bar.frame().x());
        }
        Text notes = lettering.fit(String.join(" ", chart.notes()), Text.SIZE, inner * 0.96, 6);
        double legendMiddle = Math.min((left + right) / 2, chart.width() - Sheet.MARGIN - legend.width() * 0.52);
        double height = Math.ceil(top + Sheet.MARGIN + (notes.lines().isEmpty() ? -ROW_GAP : notes.height()));
        return new Sheet(
                chart.width(),
                height,
                legend,
                new Legend.Place(legendMiddle, Sheet.MARGIN, 0.5, 0, false),
                plots,
                notes);
    }

    private List<Plot> row(int first, List<Upright> uprights, double top) {
        int end = Math.min(first + columns, panels.size());
        double narrowest = cellWidth - roomBeside(first, uprights, other -> true) - 4 * AxisBox.GAP;
        List<Text> titles =
                IntStream.range(first, end).mapToObj(i -> title(i, narrowest)).toList();
        double titleHeight = titles.stream().mapToDouble(Text::height).max().orElseThrow();
        double frameTop = top + (titleHeight == 0 ? 0 : titleHeight + Plot.TITLE_GAP);
        List<Plot> row = new ArrayList<>();
        for (int i = first; i < end; i++) {
            Panel panel = panels.get(i);
            int column = i - first;
            double beside = roomBeside(i, uprights, other -> true);
            double span = cellWidth - beside - (columns > 1 ? 2 * AxisBox.GAP : 1);
            Ruler x = xAxis(panel, span - 2 * AxisBox.GAP);
            double width = span - overhang(x, span);
            boolean namedBelow = i + columns < panels.size() && SharedAxes.haveSameX(panel, panels.get(i + columns));
            AxisBox frame = new AxisBox(
                    Sheet.MARGIN + column * cellWidth + beside,
                    frameTop,
                    width,
                    uprights.get(i).height(),
                    namedBelow ? x.with(Text.NONE, x.ticks()) : x,
                    uprights.get(i).y());
            row.add(new Plot(
                    titles.get(column),
                    frame,
                    roomBeside(i, uprights, other -> other % columns == column),
                    colours.isPresent() ? List.of(Heatmaps.crosses(panel)) : Trace.of(panel, frame),
                    colours.map(scale -> Heatmaps.cells(panel, scale)).orElse(List.of()),
                    lettering.fit(panel.whyEmpty(), Text.SIZE, width - 2 * AxisBox.GAP, 3)));
        }
        return row;
    }

    /** Returns the most room that a y axis needs among some panels of this one's form, so that they line up. */
    private double roomBeside(int index, List<Upright> uprights, IntPredicate among) {
        return IntStream.range(0, panels.size())
                .filter(among)
                .filter(i -> panels.get(i).form() == panels.get(index).form())
                .mapToDouble(i -> AxisBox.roomBeside(uprights.get(i).y()))
                .reduce(HALF_A_LABEL, Math::max);
    }

    /** Returns how far the last label would stick out to the right of its frame. */
    private static double overhang(Ruler x, double width) {
        return x.ticks().stream()
                .mapToDouble(tick -> tick.label().width() / 2 - width * (1 - x.share(tick.value())))
                .reduce(0, Math::max);
    }

    private Text title(int index, double width) {
        String letter = panels.size() > 1 ? "(" + (char) ('a' + index) + ") " : "";
        return lettering.fit(letter + panels.get(index).title(), Text.SIZE, width, 4);
    }

    private Upright upright(Panel panel) {
        if (panel.form() == Panel.Form.DOTS) {
            return rows(panel);
        }
        double aspect = panels.size() == 1 ? 0.62 : columns == 1 ? 0.46 : 0.58;
        double height = Math.max(72, Math.min(cellWidth * aspect, 0.4 * cellWidth + 60));
        if (panel.form() == Panel.Form.HEATMAP) {
            List<Text> names = fitted(panel.rows(), cellWidth / 3);
            double tallest = names.stream().mapToDouble(Text::height).max().orElse(0);
            height = Math.max(height, (tallest + 1) * Math.min(ALWAYS_NAMED_ROWS, names.size()));
            return new Upright(
                    height,
                    new Rulers(lettering, height, false).cells(panel.grid().rowCaption(), names));
        }
        return new Upright(height, axes.values(panel, new Rulers(lettering, height, false)));
    }

    private List<Text> fitted(List<String> names, double width) {
        return names.stream()
                .map(name -> lettering.fit(name, Text.SIZE, width, 3))
                .toList();
    }

    private Upright rows(Panel panel) {
        List<Text> labels = fitted(panel.rows(), cellWidth / 3);
        int lanes = panel.hasRowPerSeries() ? 2 : panel.curves().size() + 1;
        double lane = PAGE_HEIGHT / Math.max(1, lanes * labels.size() * dividedUp(panels.size(), columns));
        double tallestLabel = labels.stream().mapToDouble(Text::height).max().orElse(0);
        double rowHeight = Math.max(tallestLabel + 2, lanes * Math.max(2.5, Math.min(lane, 5)));
        double height =
                Math.max(rowHeight * labels.size(), panel.hasRowPerSeries() ? 16 * Math.min(4, labels.size() + 1) : 80);
        return new Upright(height, new Rulers(lettering, height, false).rows(panel.argument(), labels));
    }

    private Ruler xAxis(Panel panel, double length) {
        Rulers rulers = new Rulers(lettering, length, true);
        List<String> names = panel.grid().columns();
        return switch (panel.form()) {
            case DOTS -> axes.values(panel, rulers);
            case HEATMAP ->
                rulers.cells(panel.argument(), fitted(names, Math.max(2 * HALF_A_LABEL, length / names.size() - 5)));
            default -> axes.arguments(panel, rulers);
        };
    }

    private static int dividedUp(int count, int by) {
        return (count + by - 1) / by;
    }
}
