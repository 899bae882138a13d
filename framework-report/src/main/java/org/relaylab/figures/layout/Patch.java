package org.relaylab.figures.layout;

import java.awt.geom.Rectangle2D;
import org.relaylab.figures.drawing.Pen;
import org.relaylab.figures.drawing.Surface;

/**
 * A coloured rectangle, whose edges are shares of its frame from the lower left corner.
 *
 * @param value what the colour stands for
 * @param colour 0xRRGGBB
 */
public record Patch(double left, double bottom, double right, double top, double value, int colour) {
    /** The width of an outline in its own colour, without which viewers show white seams between patches. */
    public static final double SEAM = 0.4;

    void paint(Surface surface, AxisBox frame) {
        Rectangle2D box = new Rectangle2D.Double(
                frame.left() + left * frame.width(),
                frame.bottom() - top * frame.height(),
                (right - left) * frame.width(),
                (top - bottom) * frame.height());
        surface.fill(box, colour);
        surface.stroke(box, Pen.solid(colour, SEAM));
    }
}
