package org.relaylab.figures.layout;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.figures.chart.Curve;
import org.relaylab.figures.chart.Datum;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.chart.Panel;
import org.relaylab.figures.chart.Series;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.drawing.Pen;
import org.relaylab.figures.drawing.Surface;

/**
 * One series in one frame, in the units of its axes.
 *
 * @param stretches the unbroken parts of its line
 * @param marks where it has a marker or an interval
 * @param sideways whether the intervals lie along the x axis
 * @param hasMarkers whether the marks have markers, and not only intervals
 */
public record Trace(Series series, List<List<Spot>> stretches, List<Spot> marks, boolean sideways, boolean hasMarkers) {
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
    public boolean isCapped(Spot spot, AxisBox frame) {
        double length = sideways
                ? frame.pageX(spot.high()) - frame.pageX(spot.low())
                : frame.pageY(spot.low()) - frame.pageY(spot.high());
        return length >= SHORTEST_CAPPED;
    }

    /** Returns the traces of a panel's curves. In a scatter, each has a second one for its intervals along the x axis. */
    static List<Trace> of(Panel panel, AxisBox frame) {
        List<Trace> traces = new ArrayList<>();
        for (int index = 0; index < panel.curves().size(); index++) {
            Curve curve = panel.curves().get(index);
            if (panel.form() == Panel.Form.DOTS) {
                double offset = panel.offset(index);
                traces.add(sideways(curve, curve.data().stream(), row -> -row - offset, frame, true));
                continue;
            }
            traces.add(upright(panel, index, frame));
            if (panel.form() == Panel.Form.SCATTER) {
                Stream<Datum> across =
                        curve.data().stream().map(Datum::transposed).filter(Datum::hasInterval);
                traces.add(sideways(curve, across, y -> y, frame, false));
            }
        }
        return traces;
    }

    private static Trace sideways(
            Curve curve, Stream<Datum> data, DoubleUnaryOperator y, AxisBox frame, boolean markers) {
        List<Spot> marks = data.map(datum -> spot(datum.value(), y.applyAsDouble(datum.at()), datum, frame.x()))
                .filter(frame::holds)
                .toList();
        boolean hasMarkers = markers && curve.series().look().marker() != Marker.NONE;
        return new Trace(curve.series(), List.of(), marks, true, hasMarkers);
    }

    private static Trace upright(Panel panel, int index, AxisBox frame) {
        Curve curve = panel.curves().get(index);
        Look look = curve.series().look();
        List<List<Spot>> unbroken = new ArrayList<>();
        unbroken.add(new ArrayList<>());
        for (Datum datum : curve.data()) {
            if (datum.isDrawn(panel.log())
                    && datum.transposed().isDrawn(frame.x().kind() == Ruler.Kind.LOG)) {
                unbroken.get(unbroken.size() - 1).add(spot(datum.at(), datum.value(), datum, frame.y()));
            } else {
                unbroken.add(new ArrayList<>());
            }
        }
        List<List<Spot>> seen = unbroken.stream()
                .map(part -> part.stream().filter(frame::holds).toList())
                .toList();
        int stride = look.hasLine() && panel.form() != Panel.Form.SCATTER
                ? stride(panel, seen.stream().mapToInt(List::size).sum(), frame)
                : 1;
        // Each curve starts its markers elsewhere, so that close curves do not pile them up.
        int phase = stride * (2 * index + 1) / (2 * panel.curves().size());
        List<Spot> marks = seen.stream()
                .flatMap(part -> IntStream.range(0, part.size())
                        .filter(i -> i % stride == Math.min(phase, part.size() / 2))
                        .mapToObj(part::get))
                .toList();
        List<List<Spot>> stretches = unbroken.stream()
                .filter(part -> look.hasLine())
                .flatMap(part -> Clipping.of(part, frame).stream())
                .toList();
        // A bound has markers only where it has no line.
        boolean hasMarkers = look.marker() != Marker.NONE
                && (!look.isBound() || stretches.stream().allMatch(stretch -> stretch.size() < 2));
        return new Trace(curve.series(), stretches, marks, false, hasMarkers);
    }

    /** An interval ends at the edge of the frame. */
    private static Spot spot(double x, double y, Datum datum, Ruler values) {
        return datum.hasInterval()
                ? new Spot(x, y, values.clamp(datum.low()), values.clamp(datum.high()))
                : new Spot(x, y, datum.value(), datum.value());
    }

    private static int stride(Panel panel, int count, AxisBox frame) {
        if (panel.form() == Panel.Form.DISTRIBUTION) {
            return Math.max(3, (int) Math.ceil(count * SPARSE_MARKERS / frame.height()));
        }
        return count * CLOSEST_MARKERS <= frame.width()
                ? 1
                : (int) Math.ceil(count * SPARSE_MARKERS / 2 / frame.width());
    }

    /** Returns whether its line or a mark is in a box on the page. */
    boolean enters(Rectangle2D box, AxisBox frame) {
        return marks.stream().anyMatch(spot -> box.contains(frame.page(spot)))
                || stretches.stream()
                        .anyMatch(line -> IntStream.range(1, line.size())
                                .anyMatch(i -> new Line2D.Double(frame.page(line.get(i - 1)), frame.page(line.get(i)))
                                        .intersects(box)));
    }

    void paintLine(Surface surface, AxisBox frame) {
        for (List<Spot> stretch : stretches) {
            Path2D line = new Path2D.Double();
            line.moveTo(
                    frame.pageX(stretch.get(0).x()), frame.pageY(stretch.get(0).y()));
            stretch.stream().skip(1).forEach(spot -> line.lineTo(frame.pageX(spot.x()), frame.pageY(spot.y())));
            surface.stroke(line, pen(series.look()));
        }
    }

    void paintMarks(Surface surface, AxisBox frame) {
        Look look = series.look();
        for (Spot spot : marks) {
            if (spot.low() < spot.high()) {
                surface.stroke(interval(spot, frame), Pen.solid(look.colour(), MARK_WIDTH));
            }
            if (hasMarkers) {
                paintMarker(surface, look, frame.pageX(spot.x()), frame.pageY(spot.y()));
            }
        }
    }

    private Shape interval(Spot spot, AxisBox frame) {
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
