package org.relaylab.report;

import static org.relaylab.figures.wording.MarkedMath.plain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.chart.ChartLimits;
import org.relaylab.figures.chart.ColourScale;
import org.relaylab.figures.chart.Curve;
import org.relaylab.figures.chart.Datum;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.chart.Panel;
import org.relaylab.figures.chart.Series;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.drawing.Svg;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.MarkedMath;
import org.relaylab.figures.wording.Numerals;

/** A chart on the page: its legend as buttons, and its data for {@code chart.js} to draw. */
final class InteractiveChart {
    private static final int DIGITS = 7;
    private static final int BAR_STEPS = 64;

    private final Chart chart;
    private final List<Series> series;
    private final Optional<ColourScale> colours;
    private final PageAxes axes;
    private final Html html;

    InteractiveChart(Chart whole, Html html) {
        this.html = html;
        chart = ChartLimits.SCREEN.apply(whole, warning -> {}); // The chart's own note says the same.
        colours = chart.colourScale();
        axes = new PageAxes(chart.panels());
        series = colours.isPresent() ? List.of() : chart.series();
    }

    /** Writes it with further notes. The study's name and the heading make the name of a saved file. */
    void write(String study, String heading, List<String> notes) {
        html.within(
                "figure class=\"chart\""
                        + Html.attribute("data-file", FigureFolder.plain(study + " " + plain(heading))),
                () -> {
                    html.element("figcaption", plain(heading));
                    html.within(
                            "div class=\"legend\"",
                            () -> series.forEach(one -> html.within(
                                    "button type=\"button\" aria-pressed=\"true\"",
                                    () -> html.key(one.look()).element("span", plain(one.label())))));
                    html.element("div class=\"plot\"", "");
                    Stream.concat(notes.stream(), chart.notes().stream())
                            .forEach(note -> html.element("p class=\"aside note\"", plain(note)));
                    // With no "<" in it, no label can end the script.
                    html.within(
                            "script type=\"application/json\"",
                            () -> html.markup(json().toString().replace("<", "\\u003c")));
                });
    }

    /** Returns the panel to show at first. Of a sweep's distributions, the middle one is the most typical. */
    private int first() {
        List<Panel> panels = chart.panels();
        return panels.get(0).form() == Panel.Form.DISTRIBUTION ? (panels.size() - 1) / 2 : 0;
    }

    private String title(Panel panel) {
        boolean oneQuantity =
                chart.panels().stream().allMatch(other -> other.quantity().equals(panel.quantity()));
        return oneQuantity
                ? panel.title()
                : panel.quantity().name() + (panel.title().isEmpty() ? "" : ", " + panel.title());
    }

    private ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("first", first());
        ArrayNode looks = json.putArray("series");
        for (Series one : series) {
            Look look = one.look();
            ArrayNode dashes = looks.addObject()
                    .put("name", plain(one.name()))
                    .put("label", plain(one.label()))
                    .put("light", Svg.colour(look.colour()))
                    .put("dark", Svg.colour(DarkTheme.colour(look)))
                    .put(
                            "marker",
                            look.marker() == Marker.NONE
                                    ? ""
                                    : Svg.pathData(look.marker().at(0, 0)))
                    .put("line", look.hasLine())
                    .put("full", look.marker().isFull())
                    .put("bound", look.isBound())
                    .putArray("dashes");
            look.dashes().forEach(dashes::add);
        }
        ArrayNode panels = json.putArray("panels");
        chart.panels().forEach(panel -> fill(panels.addObject(), panel));
        return json;
    }

    private void fill(ObjectNode json, Panel panel) {
        json.put("form", panel.form().name()).put("title", plain(title(panel))).put("whyEmpty", panel.whyEmpty());

        fill(json.putObject("argument"), panel.argument());
        fill(json.putObject("value"), panel.value());
        panel.rows().stream().map(MarkedMath::plain).forEach(json.putArray("rows")::add);

        ArrayNode curves = json.putArray("curves");
        if (colours.isPresent()) {
            fillMap(json.putObject("map"), panel, colours.get());
        } else {
            json.set("axes", axes.own(panel));
            json.set("shared", axes.shared(panel));
            IntStream.range(0, panel.curves().size()).forEach(index -> fillCurve(curves.addObject(), panel, index));
        }
    }

    private void fillCurve(ObjectNode json, Panel panel, int index) {
        Curve curve = panel.curves().get(index);
        ArrayNode data = json.put("series", series.indexOf(curve.series()))
                .put("offset", panel.offset(index))
                .put("overlay", curve.isOverlay())
                .putArray("data");
        curve.data().forEach(datum -> fill(data.addArray(), datum));
        if (panel.form() == Panel.Form.SCATTER) {
            ArrayNode across = json.putArray("across");
            curve.data()
                    .forEach(datum -> across.addArray()
                            .add(number(datum.transposed().low()))
                            .add(number(datum.transposed().high()))
                            .add(datum.across().map(Datum.Across::point).orElse("")));
        }
    }

    private static void fillMap(ObjectNode json, Panel panel, ColourScale scale) {
        fill(json.putObject("rowCaption"), panel.grid().rowCaption());
        panel.grid().columns().forEach(json.putArray("columns")::add);
        json.set("scale", PageAxes.colours(panel, scale));
        IntStream.range(0, BAR_STEPS)
                .mapToObj(step -> Svg.colour(ColourScale.colourAt((step + 0.5) / BAR_STEPS)))
                .forEach(json.putArray("colours")::add);
        ArrayNode cells = json.putArray("cells");
        for (int row = 0; row < panel.rows().size(); row++) {
            for (Datum datum : panel.curves().get(row).data()) {
                ObjectNode cell =
                        cells.addObject().put("column", (int) datum.at()).put("row", row);
                fill(cell.putArray("datum"), datum);
                if (datum.isDrawn(panel.log())) {
                    cell.put("colour", Svg.colour(scale.colour(datum.value())));
                }
            }
        }
    }

    private static void fill(ArrayNode json, Datum datum) {
        json.add(number(datum.at()))
                .add(number(datum.value()))
                .add(datum.leftOut())
                .add(number(datum.low()))
                .add(number(datum.high()));
    }

    private static void fill(ObjectNode json, Caption caption) {
        json.put("name", plain(caption.name())).put("text", plain(caption.text()));
        json.put("unit", caption.shown().name()).put("size", caption.shown().size());
    }

    private static @Nullable BigDecimal number(double value) {
        return Double.isFinite(value) ? new BigDecimal(Numerals.forProgram(value, DIGITS)) : null;
    }
}
