package org.relaylab.api;

import java.util.OptionalDouble;

/** A number measured of each trial. The host averages it, and gives the mean an interval. */
public interface Metric extends Component {
    /** Which way a metric is better. */
    enum Better {
        /** As for a rate. */
        HIGHER,
        /** As for outage. */
        LOWER
    }

    /** How much of an outcome a metric reads. */
    enum Needs {
        /** Only {@code rate()}, {@code bound()}, {@code value()} and {@code isMet()}, which every run stores. */
        SCORES,
        /** Any part of it. */
        OUTCOME
    }

    /** Returns a finite value, or nothing if this trial has none; such a trial is left out of the mean. */
    OptionalDouble measure(Outcome outcome);

    /**
     * Returns whether an episode is {@linkplain #measureEpisode measured as a whole}. By default it is not, and its value
     * is the mean of those of its frames.
     */
    default boolean isLongRun() {
        return false;
    }

    /**
     * Returns a {@linkplain #isLongRun long-run} metric's value, or nothing if this episode has none. Positive infinity
     * says that the episode is unstable. The run then counts such episodes, and gives no mean.
     */
    default OptionalDouble measureEpisode(Episode episode) {
        return OptionalDouble.empty();
    }

    /** Returns the unit for tables and axes, such as {@code bit/s/Hz}. By default there is none. */
    default String unit() {
        return "";
    }

    /** Returns which way is better. By default it is higher. */
    default Better better() {
        return Better.HIGHER;
    }

    /** Returns whether every value is 0 or 1. The mean is then a share of the trials, with Wilson's interval. */
    default boolean isShare() {
        return false;
    }

    /**
     * Returns whether the same trial always gives the same value. One that does not, such as a time, never decides when
     * a run stops.
     */
    default boolean isReproducible() {
        return true;
    }

    /**
     * Returns how much of an outcome it reads; by default any part. One that needs only the scores can be added to a
     * finished run, and no allocator runs again.
     */
    default Needs needs() {
        return Needs.OUTCOME;
    }

    /**
     * Returns whether it reads what the allocator proved: a bound, or that least rates are out of reach. By default it may.
     * If no metric of a run does, allocators are {@linkplain Problem#wantsBound() told so}.
     */
    default boolean readsBound() {
        return true;
    }

    /**
     * Returns whether it also measures a trial that misses a least rate. By default such a trial is left out of the mean,
     * and counted beside it.
     */
    default boolean measuresUnmet() {
        return false;
    }
}
