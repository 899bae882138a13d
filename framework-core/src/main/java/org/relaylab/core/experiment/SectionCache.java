package org.relaylab.core.experiment;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.relaylab.documents.BadInputException;

/** Remembers the last reading of each part of an experiment, since most parts are the same at the next sweep point. */
final class SectionCache {
    private final Map<Object, Last> parts = new ConcurrentHashMap<>();

    private record Last(Object input, Supplier<?> outcome) {}

    /** Returns what a reading returns or throws its mistake, and reads only if the part's input has changed. */
    @SuppressWarnings("unchecked") // A part is always read as the same type.
    <T> T read(Object part, Object input, Supplier<T> reading) {
        Last last = parts.get(part);
        if (last == null || !last.input().equals(input)) {
            last = new Last(input, outcome(reading));
            parts.put(part, last);
        }
        return (T) last.outcome().get();
    }

    private static Supplier<?> outcome(Supplier<?> reading) {
        try {
            Object value = reading.get();
            return () -> value;
        } catch (BadInputException mistake) {
            return () -> {
                throw mistake;
            };
        }
    }
}
