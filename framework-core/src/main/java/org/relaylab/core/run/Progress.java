package org.relaylab.core.run;

import java.util.function.Consumer;

/** Hears how a run is going. Counts are of one allocator's work on one trial, of which a share may be done. */
public interface Progress {
    /** What the counts say about the rest of a run. */
    enum Forecast {
        /** All work is known, and its parts cost about the same. */
        TIME,
        /** All work is known, but some sweep points may be far slower than others. */
        SHARE,
        /** The run stops at a precision, so nobody knows how much work is left. */
        NONE
    }

    /** Says, before the first update, what the counts will be good for. */
    default void begin(Forecast forecast) {}

    /** Says how much is done, of what is known to be needed so far. Any thread may call it, one at a time. */
    void update(double done, long needed);

    /** Says something that the user should know. */
    void notice(String message);

    /** Returns a listener that passes notices on, and ignores the counts. */
    static Progress noticesTo(Consumer<String> notices) {
        return new Progress() {
            @Override
            public void update(double done, long needed) {}

            @Override
            public void notice(String message) {
                notices.accept(message);
            }
        };
    }
}
