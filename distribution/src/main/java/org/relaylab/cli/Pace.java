package org.relaylab.cli;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** How fast a run goes. Its start says little, since Java still compiles and plugins fill their tables. */
final class Pace {
    /** Two stretches whose speeds are further apart than this factor show no steady pace. */
    private static final double STEADY = 1.3;

    /** How much was done, by the second of the run. */
    private final NavigableMap<Long, Double> done = new TreeMap<>(Map.of(0L, 0.0));

    void note(long second, double count) {
        done.putIfAbsent(second, count);
    }

    /** Returns how long some more work takes, if the last two thirds of the run so far went equally fast. */
    Optional<Long> secondsFor(double work) {
        long now = done.lastKey();
        long first = Objects.requireNonNull(done.floorKey(now / 3));
        long second = Objects.requireNonNull(done.floorKey(2 * now / 3));
        double earlier = speed(first, second);
        double later = speed(second, now);
        boolean isSteady = later > 0 && later <= STEADY * earlier && earlier <= STEADY * later;
        return isSteady ? Optional.of(Math.round(work / speed(first, now))) : Optional.empty();
    }

    /** Returns NaN for a stretch of no length. */
    private double speed(long from, long to) {
        return (Objects.requireNonNull(done.get(to)) - Objects.requireNonNull(done.get(from))) / (to - from);
    }
}
