package org.relaylab.core.trial;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;

/** The numbers that an allocator recorded in one trial. Their count is bounded, so that a long loop cannot fill the heap. */
public final class Records implements Serializable {
    static final int MOST_NAMES = 100;

    /** Past this many values of a name, each new one replaces the last. So the first ones and the final one are kept. */
    static final int MOST_VALUES = 10_000;

    private static final long serialVersionUID = 1;

    private final HashMap<String, Series> series = new HashMap<>();

    private static final class Series implements Serializable {
        private static final long serialVersionUID = 1;

        double[] values = new double[8];
        int count;

        void add(double value) {
            count = Math.min(count + 1, MOST_VALUES);
            if (count > values.length) {
                values = Arrays.copyOf(values, Math.min(2 * values.length, MOST_VALUES));
            }
            values[count - 1] = value;
        }
    }

    synchronized void add(String name, double value) {
        if (series.size() == MOST_NAMES && !series.containsKey(name)) {
            throw new ContractViolationException("records under more than " + MOST_NAMES
                    + " names, which is the limit. Record all steps of a loop under one name");
        }
        series.computeIfAbsent(name, unused -> new Series()).add(value);
    }

    synchronized List<String> names() {
        return series.keySet().stream().sorted().toList();
    }

    /** Returns the values of a name in order, which may be none. */
    public synchronized double[] get(String name) {
        Series found = series.get(name);
        return found == null ? new double[0] : Arrays.copyOf(found.values, found.count);
    }
}
