package org.relaylab.model.trial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;

/**
 * An episode's states and metrics against time, as means over a bounded number of equal spans of frames. They are stored
 * among the trial's {@link Records}, under names that begin with a character that no allocator would use.
 */
public final class Timelines {
    /** A result folder stores those of so many episodes, the first at each point. */
    public static final int STORED_EPISODES = 5;

    private static final String MARK = "\0";

    /** The name of the spans' mean times, in seconds from the start of the warm-up. */
    public static final String TIME = MARK + "time";

    private static final String STATE = MARK + "state" + MARK;
    private static final int MOST_SPANS = 200;

    /** Of each array, the first episode also keeps so many single entries. */
    private static final int MOST_ENTRIES = 8;

    private final Frames frames;
    private final int entries;
    private final int span;
    /** Frames that the first span lacks, so that no span lies across the end of the warm-up. */
    private final int offset;

    private final int spans;
    private final Map<String, Means> series = new HashMap<>();

    /**
     * A stored timeline of a state.
     *
     * @param name that of an array for the sum of its entries, or one such as {@code backlog.0} for an entry
     */
    public record OfState(String name, String unit) {
        /** Returns the name that it is stored under. */
        public String key() {
            return STATE + name + MARK + unit;
        }
    }

    private final class Means {
        final double[] sums = new double[spans];
        final int[] counts = new int[spans];
    }

    private Timelines(Frames frames, int entries) {
        this.frames = frames;
        this.entries = entries;
        int total = frames.warmUp() + frames.count();
        span = (total + MOST_SPANS - 1) / MOST_SPANS;
        offset = Math.floorMod(-frames.warmUp(), span);
        spans = (offset + total + span - 1) / span;
    }

    /** Starts those of a trial, if they are stored. */
    public static Optional<Timelines> of(Frames frames, long trial) {
        return trial < STORED_EPISODES
                ? Optional.of(new Timelines(frames, trial == 0 ? MOST_ENTRIES : 0))
                : Optional.empty();
    }

    /** Returns the name of a metric's timeline, from the key of its stored values. That key outlasts a change of label. */
    public static String ofMetric(long column) {
        return MARK + "metric " + column;
    }

    /** Returns whether a name in some records is a timeline's. */
    public static boolean owns(String name) {
        return name.startsWith(MARK);
    }

    /** Returns the states' timelines that some records hold. */
    public static List<OfState> statesIn(Records records) {
        return records.names().stream()
                .filter(key -> key.startsWith(STATE))
                .map(key -> key.substring(STATE.length()).split(MARK, -1))
                .map(parts -> new OfState(parts[0], parts[1]))
                .toList();
    }

    /** Adds the states at the start of a frame. */
    public void add(Frame frame) {
        add(frame, TIME, frame.number() * frames.length().value());
        for (ArrayColumn array : frames.state()) {
            double[] values = frame.state(array.name());
            add(
                    frame,
                    new OfState(array.name(), array.unit()).key(),
                    Arrays.stream(values).sum());
            for (int at = 0; at < Math.min(entries, values.length); at++) {
                add(frame, new OfState(array.name() + "." + at, array.unit()).key(), values[at]);
            }
        }
    }

    /** Adds a frame's value of a timeline. */
    public void add(Frame frame, String name, double value) {
        Means means = series.computeIfAbsent(name, unused -> new Means());
        int at = (offset + frame.number()) / span;
        means.sums[at] += value;
        means.counts[at]++;
    }

    /** Returns them as records, with NaN for a span that has no value. */
    public Records records() {
        Records records = new Records();
        series.forEach((name, means) -> {
            double[] values = new double[spans];
            Arrays.setAll(values, at -> means.sums[at] / means.counts[at]);
            records.put(name, values);
        });
        return records;
    }
}
