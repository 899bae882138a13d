package org.relaylab.figures.request;

import java.util.List;

/**
 * A curve from a file, such as theory or another paper's points.
 *
 * @param name what the legend calls it
 */
public record Overlay(String name, CurveStyle style, List<Point> points) {
    /** A point in the units of the figure's axes. Where {@code y} is NaN, the line has a gap. */
    public record Point(double x, double y) {}
}
