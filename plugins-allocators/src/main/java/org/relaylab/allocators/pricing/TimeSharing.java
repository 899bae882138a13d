package org.relaylab.allocators.pricing;

import java.util.Arrays;

/**
 * Assignments that take turns, each for a share of the time, and so need to keep the budgets only on average. No
 * allocator may do that, but the dual bounds it too: its rate is a lower bound on the dual's minimum.
 *
 * <p>It is held as a list of distinct paths with their shares. The first N are those of the first assignment.
 */
public final class TimeSharing {
    private static final int NONE = -1;

    private final int subcarriers;
    private int[] first;
    private int[] second;
    private int[] relay;
    private double[] share;
    /** Links the paths that have the same first-slot subcarrier. */
    private int[] next;

    private int size;

    /** Starts with one assignment. The caller sees to it that the shares sum to 1. */
    public TimeSharing(Paths paths, double timeShare) {
        subcarriers = paths.subcarriers();
        first = new int[subcarriers];
        second = new int[subcarriers];
        relay = new int[subcarriers];
        share = new double[subcarriers];
        next = new int[subcarriers];
        for (int i = 0; i < subcarriers; i++) {
            share[append(i, paths)] = timeShare;
        }
    }

    /** Adds another assignment. */
    public void add(Paths paths, double timeShare) {
        for (int i = 0; i < subcarriers; i++) {
            int path = i;
            while (second[path] != paths.pairing(i) || relay[path] != paths.relay(i)) {
                if (next[path] == NONE) {
                    int appended = append(i, paths);
                    next[path] = appended;
                }
                path = next[path];
            }
            share[path] += timeShare;
        }
    }

    private int append(int i, Paths paths) {
        if (size == first.length) {
            first = Arrays.copyOf(first, 2 * size);
            second = Arrays.copyOf(second, 2 * size);
            relay = Arrays.copyOf(relay, 2 * size);
            share = Arrays.copyOf(share, 2 * size);
            next = Arrays.copyOf(next, 2 * size);
        }
        first[size] = i;
        second[size] = paths.pairing(i);
        relay[size] = paths.relay(i);
        next[size] = NONE;
        return size++;
    }

    /** Returns the number of distinct paths. */
    public int size() {
        return size;
    }

    public int firstSubcarrier(int path) {
        return first[path];
    }

    public int secondSubcarrier(int path) {
        return second[path];
    }

    public int relay(int path) {
        return relay[path];
    }

    public double share(int path) {
        return share[path];
    }
}
