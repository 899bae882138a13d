package org.relaylab.results.store;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One quantity over a run of trials. */
public final class Column {
    /** What is known of a trial. The order is part of the stored format. */
    public enum State {
        MISSING,
        VALUE,
        NO_VALUE,
        FAILED
    }

    private static final State[] STATES = State.values();
    private static final double TOLERANCE = 1e-9;

    final byte[] states;
    private final double[] values;
    private String @Nullable [] failures;

    Column(int trials) {
        states = new byte[trials];
        values = new double[trials];
        Arrays.fill(values, Double.NaN);
    }

    /** Returns what is known of a trial. */
    public State state(int offset) {
        return STATES[states[offset]];
    }

    /** Returns whether a trial has its result. One that failed has not: the next run tries it again. */
    public boolean isSettled(int offset) {
        return state(offset) == State.VALUE || state(offset) == State.NO_VALUE;
    }

    /** Returns a trial's value, or NaN if it has none. */
    public double value(int offset) {
        return values[offset];
    }

    /** Returns whether a metric found an episode unstable, which it says with positive infinity. */
    public boolean isUnstable(int offset) {
        return values[offset] == Double.POSITIVE_INFINITY;
    }

    /** Returns whether a trial has its result in both columns, and these differ by more than a program's rounding. */
    public boolean contradicts(int offset, Column other) {
        double mine = value(offset);
        double theirs = other.value(offset);
        boolean same = Double.compare(mine, theirs) == 0
                || Math.abs(mine - theirs) <= TOLERANCE * Math.min(Math.abs(mine), Math.abs(theirs));
        return !same && isSettled(offset) && other.isSettled(offset);
    }

    /** Returns why a failed trial failed. */
    public String failure(int offset) {
        return requireNonNull(failures)[offset];
    }

    /** Sets a trial's value; NaN says that it has none. */
    public void set(int offset, double value) {
        mark(offset, Double.isNaN(value) ? State.NO_VALUE : State.VALUE);
        values[offset] = value;
    }

    /** Sets why a trial failed. */
    public void fail(int offset, String cause) {
        if (failures == null) {
            failures = new String[states.length];
        }
        mark(offset, State.FAILED);
        failures[offset] = cause;
    }

    /** Returns whether every trial is missing. */
    boolean isBlank() {
        return IntStream.range(0, states.length).allMatch(offset -> state(offset) == State.MISSING);
    }

    void forgetFailures() {
        for (int offset = 0; offset < states.length; offset++) {
            if (state(offset) == State.FAILED) {
                mark(offset, State.MISSING);
            }
        }
    }

    /** Takes over another column's trial, unless this one is settled. Returns whether that changed its state. */
    boolean fill(int offset, Column from, int fromOffset) {
        State before = state(offset);
        if (isSettled(offset) || from.state(fromOffset) == State.MISSING) {
            return false;
        }
        if (from.isSettled(fromOffset)) {
            set(offset, from.value(fromOffset));
        } else {
            fail(offset, from.failure(fromOffset));
        }
        return state(offset) != before;
    }

    @SuppressWarnings("EnumOrdinal") // A byte a trial keeps blocks small.
    private void mark(int offset, State state) {
        states[offset] = (byte) state.ordinal();
    }
}
