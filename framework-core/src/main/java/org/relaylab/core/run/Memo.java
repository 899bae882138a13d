package org.relaylab.core.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What a host has read or checked before. A program that solves one network at a time would else spend most of its time on that. */
public final class Memo {
    private static final int MOST = 256;

    private final Map<List<?>, Object> known = new ConcurrentHashMap<>();

    /** Returns what some work gave for an equal key, or does it now. The key holds all that the work reads. */
    @SuppressWarnings("unchecked") // A key begins with the name of its work, which always gives the same type.
    public <T> T of(List<?> key, Supplier<T> work) {
        if (known.size() > MOST) {
            known.clear();
        }
        return (T) known.computeIfAbsent(key, unused -> work.get());
    }
}
