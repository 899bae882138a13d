package org.relaylab.figures.drawing;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param colour 0xRRGGBB
 * @param dashes lengths of ink and gap in turn; empty for a solid line
 */
public record Pen(int colour, double width, List<Double> dashes) {
    /** Returns a pen without dashes. */
    public static Pen solid(int colour, double width) {
        return new Pen(colour, width, List.of());
    }

    float[] dashArray() {
        float[] lengths = new float[dashes.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = dashes.get(i).floatValue();
        }
        return lengths;
    }
}
