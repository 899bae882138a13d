package org.relaylab.figures.layout;

import java.util.List;
import org.relaylab.figures.drawing.Text;

/**
 * One axis of a panel.
 *
 * @param minor where it has a short tick without a label or, between rows, a line
 */
public record Ruler(Text name, Kind kind, double min, double max, List<Tick> ticks, List<Double> minor) {
    /** How values are spaced. */
    public enum Kind {
        LINEAR,
        LOG,
        /** Row n stands at −n, so that the first is on top. */
        ROWS
    }

    /** A labelled value. */
    public record Tick(double value, Text label) {}

    /** Returns how far along a value is, from 0 to 1. */
    public double share(double value) {
        return (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
    }

    /** Returns the value that is so far along. */
    public double valueAt(double share) {
        double scaled = scaled(min) + share * (scaled(max) - scaled(min));
        return kind == Kind.LOG ? StrictMath.pow(10, scaled) : 2 * scaled;
    }

    /** Returns the nearest value that is on it. */
    double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    private double scaled(double value) {
        return kind == Kind.LOG ? StrictMath.log10(value) : value / 2; // Halved, so that no difference overflows.
    }

    /** Returns the width of the widest label. */
    public double labelWidth() {
        return ticks.stream().mapToDouble(tick -> tick.label().width()).max().orElse(0);
    }

    /** Returns the height of the tallest label, or of one line. */
    double labelHeight() {
        return ticks.stream().mapToDouble(tick -> tick.label().height()).reduce(Text.SIZE * Text.LEADING, Math::max);
    }

    /** Returns this axis running the other way. */
    public Ruler reversed() {
        return new Ruler(name, kind, max, min, ticks, minor);
    }

    Ruler with(Text otherName, List<Tick> otherTicks) {
        return new Ruler(otherName, kind, min, max, otherTicks, minor);
    }
}
