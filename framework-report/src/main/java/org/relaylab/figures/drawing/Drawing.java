package org.relaylab.figures.drawing;

/** A page of a fixed size, which can paint itself on any surface. */
public interface Drawing {
    /** Returns the width in points. */
    double width();

    /** Returns the height in points. */
    double height();

    /** Paints everything but the white background. */
    void paint(Surface surface);
}
