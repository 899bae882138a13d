package org.relaylab.figures.layout;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.figures.chart.Curve;
import org.relaylab.figures.chart.Datum;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.chart.Panel;
import org.relaylab.figures.chart.Series;
import org.relaylab.figures.drawing.Pen;
import org.relaylab.figures.drawing.Surface;

/**
 * One series in one frame, in the units of its axes.
 *
 * @param stretches the unbroken parts of its line
 * @param marks where it has a marker or an interval
 * @param sideways whether the intervals lie along the x axis
 */
public record Trace(Series series, List<List<Spot>> stretches, List<Spot> marks, boolean sideways) {
    /** The width of a curve. */
    public static final double LINE_WIDTH = 0.9;

    /** The width of the lines of markers and intervals. */
    public static final double MARK_WIDTH = 0.6;

    /** Half the length of the stroke that ends an interval. */
    public static final double CAP = 1.3;

    /** Caps on a shorter interval would only blot the marker that it lies in. */
    private static final double SHORTEST_CAPPED = 4;

    /** Markers nearer than this would touch, so then only some are drawn. */
    private static final double CLOSEST_MARKERS = 6;

    private static final double SPARSE_MARKERS = 24;

    /** A point with the ends of its interval, which are the value itself where there is none. */
    public record Spot(double x, double y, double low, double high) {}

    /** Returns whether a mark's interval is long enough to end in caps. */
    public boolean isCapped(Spot spot, Frame frame) {
        double length = sideways
                ? frame.pageX(spot.high()) - frame.pageX(spot.low())
                : frame.pageY(spot.low()) - frame.pageY(spot.high());
        return length >= SHORTEST_CAPPED;
    }

    static Trace of(Panel panel, int index, Frame frame) {
        Curve curve = panel.curves().get(index);
        boolean dots = panel.form() == Panel.Form.DOTS;
        double floor = (dots ? frame.x() : frame.y()).min();
        List<List<Spot>> stretches = new ArrayList<>();
        List<Spot> stretch = new ArrayList<>();
        for (Datum datum : curve.data()) {
            if (datum.isDrawn(panel.log())) {
                double low = datum.hasInterval() ? Math.max(floor, datum.low()) : datum.value();
                double high = datum.hasInterval() ? datum.high() : datum.value();
                if (stretch.isEmpty()) {
                    stretches.add(stretch);
                }
                stretch.add(
                        dots
                                ? new Spot(datum.value(), -datum.at() - panel.offset(index), low, high)
                                : new Spot(datum.at(), datum.value(), low, high));
            } else {
                stretch = new ArrayList<>();
            }
        }
        if (dots) {
            return new Trace(
                    curve.series(),
                    List.of(),
                    stretches.stream().flatMap(List::stream).toList(),
                    true);
        }
        int stride = stride(panel, curve.data().size(), frame);
        // Each curve starts its markers elsewhere, so that close curves do not pile them up.
        int phase = stride * (2 * index + 1) / (2 * panel.curves().size());
        List<Spot> marks = stretches.stream()
                .flatMap(part -> IntStream.range(0, part.size())
                        .filter(i -> i % stride == Math.min(phase, part.size() / 2))
                        .mapToObj(part::get))
                .toList();
        return new Trace(curve.series(), stretches, marks, false);
    }

    private static int stride(Panel panel, int count, Frame frame) {
        if (panel.form() == Panel.Form.DISTRIBUTION) {
            return Math.max(3, (int) Math.ceil(count * SPARSE_MARKERS / frame.height()));
        }
        return count * CLOSEST_MARKERS <= frame.width()
                ? 1
                : (int) Math.ceil(count * SPARSE_MARKERS / 2 / frame.width());
    }

    /** Returns whether the marks have markers. A bound has them only where it has no line. */
    public boolean hasMarkers() {
        return !series.look().isBound() || stretches.stream().allMatch(stretch -> stretch.size() < 2);
    }

    void paintLine(Surface surface, Frame frame) {
        for (List<Spot> stretch : stretches) {
            Path2D line = new Path2D.Double();
            line.moveTo(
                    frame.pageX(stretch.get(0).x()), frame.pageY(stretch.get(0).y()));
            stretch.stream().skip(1).forEach(spot -> line.lineTo(frame.pageX(spot.x()), frame.pageY(spot.y())));
            surface.stroke(line, pen(series.look()));
        }
    }

    void paintMarks(Surface surface, Frame frame) {
        Look look = series.look();
        boolean markers = hasMarkers();
        for (Spot spot : marks) {
            if (spot.low() < spot.high()) {
                surface.stroke(interval(spot, frame), Pen.solid(look.colour(), MARK_WIDTH));
            }
            if (markers) {
                paintMarker(surface, look, frame.pageX(spot.x()), frame.pageY(spot.y()));
            }
        }
    }

    private Shape interval(Spot spot, Frame frame) {
        double x1 = frame.pageX(sideways ? spot.low() : spot.x());
        double x2 = frame.pageX(sideways ? spot.high() : spot.x());
        double y1 = frame.pageY(sideways ? spot.y() : spot.low());
        double y2 = frame.pageY(sideways ? spot.y() : spot.high());
        double capX = sideways ? 0 : CAP;
        double capY = sideways ? CAP : 0;
        Path2D bar = new Path2D.Double();
        bar.moveTo(x1, y1);
        bar.lineTo(x2, y2);
        if (isCapped(spot, frame)) {
            bar.moveTo(x1 - capX, y1 - capY);
            bar.lineTo(x1 + capX, y1 + capY);
            bar.moveTo(x2 - capX, y2 - capY);
            bar.lineTo(x2 + capX, y2 + capY);
        }
        return bar;
    }

    /** Returns the pen of a look's curve. */
    public static Pen pen(Look look) {
        return new Pen(look.colour(), LINE_WIDTH, look.dashes());
    }

    /** Paints a look's marker at a place on the page. */
    public static void paintMarker(Surface surface, Look look, double x, double y) {
        Shape shape = look.marker().at(x, y);
        if (look.marker().isFull()) {
            surface.fill(shape, look.colour());
        }
        surface.stroke(shape, Pen.solid(look.colour(), MARK_WIDTH));
    }
}
