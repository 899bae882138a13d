package org.relaylab.report;

import org.relaylab.figures.chart.ColourScale;
import org.relaylab.figures.chart.Look;

/** Lightens the colours that were chosen for white paper, until they show on a dark page. */
final class DarkTheme {
    /** The dark {@code --paper} of {@code report.css}. */
    private static final int PAPER = 0x15191d;
    /** What WCAG 2 asks of text. Thin dashed lines need as much. */
    private static final double CURVE_CONTRAST = 4.5;
    /** On white, a bound is darker than the curve that it lies on. Here it is lighter. */
    private static final double BOUND_CONTRAST = 11;

    private static final int STEPS = 20;

    private DarkTheme() {}

    /** Returns a look's colour, mixed with as little white as it needs. */
    static int colour(Look look) {
        double wanted = look.isBound() ? BOUND_CONTRAST : CURVE_CONTRAST;
        int colour = look.colour();
        for (int step = 1; contrast(colour) < wanted; step++) {
            colour = ColourScale.mixed(look.colour(), 0xFFFFFF, (double) step / STEPS);
        }
        return colour;
    }

    /** The contrast ratio and the relative luminance are those of WCAG 2. */
    private static double contrast(int colour) {
        return (luminance(colour) + 0.05) / (luminance(PAPER) + 0.05);
    }

    private static double luminance(int colour) {
        return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }
}
