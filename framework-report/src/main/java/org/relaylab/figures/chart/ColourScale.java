package org.relaylab.figures.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.relaylab.figures.request.AxisLimits;

/** The colours of a chart's heat maps, which all share them. A value beyond an end has that end's colour. */
public record ColourScale(double min, double max, boolean log) {
    /** Nine even steps of van der Walt and Smith's viridis. It grows lighter throughout, so it keeps its order in grey. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    /** Returns the scale from the least to the greatest mean of some heat maps, or between the user's limits. */
    static ColourScale of(List<Panel> panels) {
        boolean log = panels.get(0).log();
        AxisLimits limits = panels.get(0).view().value();
        DoubleSummaryStatistics means = panels.stream()
                .flatMap(Panel::data)
                .filter(datum -> datum.isDrawn(log))
                .mapToDouble(datum -> limits.clamp(datum.value()))
                .summaryStatistics();
        double any = limits.clamp(1);
        double min = Double.isFinite(limits.min()) ? limits.min() : means.getCount() == 0 ? any : means.getMin();
        double max = Double.isFinite(limits.max()) ? limits.max() : means.getCount() == 0 ? any : means.getMax();
        double size = Math.max(Math.abs(min), Math.abs(max));
        // Values that differ by rounding alone must not be blown up into a pattern.
        double room = max - min > 1e-6 * size ? 0 : size == 0 ? 1 : 0.05 * size;
        return new ColourScale(min - room, max + room, log);
    }

    /** Returns a value's colour as 0xRRGGBB. */
    public int colour(double value) {
        return colourAt(
                log
                        ? (StrictMath.log(value) - StrictMath.log(min)) / (StrictMath.log(max) - StrictMath.log(min))
                        : (value / 2 - min / 2) / (max / 2 - min / 2));
    }

    /** Returns the colour at a share of the way from the lower end to the upper. */
    public static int colourAt(double share) {
        double place = Math.max(0, Math.min(1, share)) * (VIRIDIS.length - 1);
        int below = Math.min((int) place, VIRIDIS.length - 2);
        return mixed(VIRIDIS[below], VIRIDIS[below + 1], place - below);
    }

    /** Returns the colour at a share of the way from one to another. */
    public static int mixed(int one, int other, double share) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (one >> shift) & 0xFF;
            colour |= (int) Math.round(from + share * (((other >> shift) & 0xFF) - from)) << shift;
        }
        return colour;
    }
}
