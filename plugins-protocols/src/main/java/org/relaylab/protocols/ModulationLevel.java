package org.relaylab.protocols;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.relaylab.api.Option;
import org.relaylab.api.units.Decibels;

/** One modulation and coding scheme. */
record ModulationLevel(
        @Option(doc = "The least SNR at which it works.") Decibels snr,

        @Option(doc = "The bits that it carries in one use of a subcarrier.")
        double bits) {
    /** Each level is priced for each path, so a longer table would only be slow. */
    private static final int MOST_LEVELS = 64;

    /** Far beyond any radio, and well within the range of a double. */
    private static final double LARGEST_DECIBELS = 300;

    ModulationLevel {
        if (!(bits > 0 && bits <= 1000)) {
            throw new IllegalArgumentException("bits is " + bits
                    + ". Give more than 0 and at most 1000: a path that reaches no level carries nothing");
        }
        if (Math.abs(snr.value()) > LARGEST_DECIBELS) {
            throw new IllegalArgumentException("snr is " + snr.value() + " dB. Give one from -300 dB to 300 dB");
        }
    }

    /** Sorts levels, and leaves out each that is never the best, because another carries as much at no higher SNR. */
    static List<ModulationLevel> ascending(List<ModulationLevel> levels) {
        if (levels.isEmpty() || levels.size() > MOST_LEVELS) {
            throw new IllegalArgumentException("`levels` lists " + levels.size() + ". List 1 to " + MOST_LEVELS);
        }
        List<ModulationLevel> sorted = new ArrayList<>(levels);
        sorted.sort(
                Comparator.<ModulationLevel>comparingDouble(level -> level.snr().linear())
                        .thenComparingDouble(level -> -level.bits()));
        List<ModulationLevel> useful = new ArrayList<>();
        double mostBits = 0;
        for (ModulationLevel level : sorted) {
            if (level.bits() > mostBits) {
                useful.add(level);
                mostBits = level.bits();
            }
        }
        return useful;
    }
}
