package org.relaylab.figures.drawing;

import java.awt.Shape;
import java.awt.geom.Line2D;

/** What a file format must be able to draw. */
public interface Surface {
    /** Draws a shape's outline, with flat ends and round corners. */
    void stroke(Shape shape, Pen pen);

    /** Fills a shape with 0xRRGGBB. */
    void fill(Shape shape, int colour);

    /**
     * Writes black characters that the typeface has, from the start of their baseline.
     *
     * @param upwards whether they read from the bottom to the top
     */
    void write(String characters, double x, double y, double size, boolean upwards);

    /** Draws a straight line. */
    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        stroke(new Line2D.Double(x1, y1, x2, y2), pen);
    }
}
