package org.relaylab.model.trial;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Outcome;
import org.relaylab.model.networks.Row;
import org.relaylab.model.networks.Shape;

/** One frame of one allocator's episode. */
public final class EpisodeFrame implements Frame {
    private final Frames frames;
    private final int number;
    private final Map<String, double[]> before;
    private final IdentityHashMap<Object, Object> memories;
    private @Nullable Map<String, double[]> after;
    private @Nullable Outcome last;

    private EpisodeFrame(
            Frames frames, int number, Map<String, double[]> before, IdentityHashMap<Object, Object> memories) {
        this.frames = frames;
        this.number = number;
        this.before = before;
        this.memories = memories;
    }

    /** Returns frame 0, in which each array has its default and nothing is remembered. */
    public static EpisodeFrame first(Frames frames, Shape shape) {
        Row row = new Row(shape);
        frames.state()
                .forEach(array -> row.fill(array, at -> array.defaultValue().orElse(0)));
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (Map.Entry<ArrayColumn, double[]> array : row.arrays().entrySet()) {
            arrays.put(array.getKey().name(), array.getValue());
        }
        return new EpisodeFrame(frames, 0, arrays, new IdentityHashMap<>());
    }

    /** Ends this frame, and returns the next. It takes over the arrays. */
    public EpisodeFrame end(Outcome outcome, Map<String, double[]> arrays) {
        after = arrays;
        last = null; // Else each outcome would hold all those before it.
        EpisodeFrame next = new EpisodeFrame(frames, number + 1, arrays, memories);
        next.last = outcome;
        return next;
    }

    /** Drops all that was remembered so far. */
    public void forget() {
        memories.clear();
    }

    @Override
    public Frames frames() {
        return frames;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public double[] state(String name) {
        return named(before, name).clone();
    }

    @Override
    public double[] stateAfter(String name) {
        if (after == null) {
            throw new ContractViolationException(
                    "asks for stateAfter() of a frame that is not over. Use state(), which is that of its start");
        }
        return named(after, name).clone();
    }

    /** Returns what belongs to the array of a name, or refuses the name. */
    static <T> T named(Map<String, T> arrays, String name) {
        T values = arrays.get(name);
        if (values == null) {
            throw new IllegalArgumentException("no state has the array `" + name + "`. Add its state under `state`"
                    + (arrays.isEmpty() ? "" : ", or use one of: " + String.join(", ", arrays.keySet())));
        }
        return values;
    }

    @Override
    public Optional<Outcome> last() {
        return Optional.ofNullable(last);
    }

    @Override
    @SuppressWarnings("unchecked") // Each owner asks for its own type.
    public <T> T memory(Object owner, Supplier<T> fresh) {
        // Not computeIfAbsent, since making one memory may ask for another.
        Object memory = memories.get(owner);
        if (memory == null) {
            memory = Objects.requireNonNull(fresh.get(), "a memory must not be null");
            memories.put(owner, memory);
        }
        return (T) memory;
    }
}
