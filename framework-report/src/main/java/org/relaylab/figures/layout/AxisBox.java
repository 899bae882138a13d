package org.relaylab.figures.layout;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import org.relaylab.figures.drawing.Pen;
import org.relaylab.figures.drawing.Surface;
import org.relaylab.figures.drawing.Text;

/** A box on the page with its two axes, whose labels and names stand to the left of it and under it. */
public record AxisBox(double left, double top, double width, double height, Ruler x, Ruler y) {
    /** Between the box and its labels, and between those and the name. */
    public static final double GAP = 3;

    /** The frame's and the ticks' pen. */
    public static final Pen RULE = Pen.solid(0x000000, 0.5);

    /** The grid's pen. */
    public static final Pen GRID = Pen.solid(0xE0E0E0, 0.4);

    private static final double TICK = 2.5;

    /** Returns the room that an axis needs to the left of its box. */
    public static double roomBeside(Ruler y) {
        return GAP
                + y.labelWidth()
                + (y.name().lines().isEmpty() ? 0 : GAP + y.name().height());
    }

    /** Returns the room that an axis needs under its box. */
    public static double roomUnder(Ruler x) {
        return GAP + x.labelHeight() + 1 + x.name().height();
    }

    /** Returns where a value of the x axis is on the page. */
    public double pageX(double value) {
        return left + width * x.share(value);
    }

    /** Returns where a value of the y axis is on the page. */
    public double pageY(double value) {
        return top + height * (1 - y.share(value));
    }

    /** Returns the lower edge. */
    public double bottom() {
        return top + height;
    }

    Point2D page(Trace.Spot spot) {
        return new Point2D.Double(pageX(spot.x()), pageY(spot.y()));
    }

    boolean holds(Trace.Spot spot) {
        return x.clamp(spot.x()) == spot.x() && y.clamp(spot.y()) == spot.y();
    }

    void paintGrid(Surface surface) {
        x.ticks().forEach(tick -> surface.line(pageX(tick.value()), top, pageX(tick.value()), bottom(), GRID));
        List<Double> levels = y.kind() == Ruler.Kind.ROWS
                ? y.minor()
                : y.ticks().stream().map(Ruler.Tick::value).toList();
        levels.forEach(level -> surface.line(left, pageY(level), left + width, pageY(level), GRID));
    }

    /** Paints the box and the y axis, whose name starts {@code room} to the left of the box. */
    public void paintBoxAndY(Surface surface, double room) {
        surface.stroke(new Rectangle2D.Double(left, top, width, height), RULE);
        for (Ruler.Tick tick : y.ticks()) {
            tick.label()
                    .write(
                            surface,
                            left - GAP,
                            pageY(tick.value()) - tick.label().height() / 2,
                            Text.Anchor.END);
        }
        if (y.kind() != Ruler.Kind.ROWS) {
            eachTick(y, (value, length) -> surface.line(left, pageY(value), left + length, pageY(value), RULE));
        }
        y.name().writeUpwards(surface, left - room, top + height / 2);
    }

    /** Paints the x axis. */
    public void paintX(Surface surface) {
        for (Ruler.Tick tick : x.ticks()) {
            tick.label().write(surface, pageX(tick.value()), bottom() + GAP, Text.Anchor.MIDDLE);
        }
        eachTick(x, (value, length) -> surface.line(pageX(value), bottom(), pageX(value), bottom() - length, RULE));
        x.name()
                .write(
                        surface,
                        left + width / 2,
                        bottom() + roomUnder(x) - x.name().height(),
                        Text.Anchor.MIDDLE);
    }

    private static void eachTick(Ruler ruler, BiConsumer<Double, Double> valueAndLength) {
        ruler.ticks().forEach(tick -> valueAndLength.accept(tick.value(), TICK));
        ruler.minor().forEach(value -> valueAndLength.accept(value, TICK / 2));
    }
}
