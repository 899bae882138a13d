package org.relaylab.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The lists of numbers that a program or a file gives for one network, each by first-slot subcarrier. They may be a whole
 * allocation, or a part of one that a {@link Completion} fills in. Wrong numbers are refused with an {@link
 * IllegalArgumentException} when they are used.
 */
public final class Answer {
    /** The names of the lists. A whole allocation has the first four, and the others are zeros where they are missing. */
    public static final List<String> LISTS =
            List.of("pairing", "relay", "sourcePower", "relayPower", "user", "secondPower", "secondUser");

    static final Answer EMPTY = new Answer(Map.of(), 0);

    private final Map<String, double[]> lists = new HashMap<>();
    private final int firstIndex;

    private Answer(Map<String, double[]> given, int firstIndex) {
        LISTS.stream()
                .filter(given::containsKey)
                .forEach(name ->
                        lists.put(name, given.getOrDefault(name, new double[0]).clone()));
        this.firstIndex = firstIndex;
    }

    /** Returns the answer of these lists, whose indices count from 0. Names that are not among {@link #LISTS} are ignored. */
    public static Answer of(Map<String, double[]> lists) {
        return new Answer(lists, 0);
    }

    /**
     * Returns the answer of lists whose indices count from 0 or from 1, as the smallest entry of the pairing shows.
     *
     * @param usualFirstIndex what they count from if there is no pairing
     */
    public static Answer ofEitherBase(Map<String, double[]> lists, int usualFirstIndex) {
        double[] pairing = lists.get("pairing");
        if (pairing == null) {
            return new Answer(lists, usualFirstIndex);
        }
        return new Answer(lists, Arrays.stream(pairing).min().orElse(0) == 1 ? 1 : 0);
    }

    /** Returns the whole allocation, with powers near 0 read as {@link SolverOutput} reads them. */
    public Allocation allocation(Budget budget) {
        Allocation allocation = SolverOutput.allocation(
                indices("pairing"), indices("relay"), list("sourcePower"), list("relayPower"), budget);
        return withSecondSlot(has("user") ? allocation.withUsers(indices("user")) : allocation, budget);
    }

    Allocation withSecondSlot(Allocation allocation, Budget budget) {
        if (!has("secondPower")) {
            return allocation;
        }
        int[] users = has("secondUser") ? indices("secondUser") : new int[allocation.subcarriers()];
        return SolverOutput.withSecondSlot(allocation, list("secondPower"), users, budget);
    }

    /** Refuses a list that does not have an entry for each subcarrier. */
    public void requireLength(int subcarriers) {
        for (String name : LISTS) {
            if (has(name) && list(name).length != subcarriers) {
                throw new IllegalArgumentException(name + " has " + list(name).length + " entries, but the network has "
                        + subcarriers + " subcarriers. Give one for each");
            }
        }
    }

    boolean has(String name) {
        return lists.containsKey(name);
    }

    double[] list(String name) {
        double[] values = lists.get(name);
        if (values == null) {
            throw new IllegalArgumentException(name + " is missing. Give " + String.join(", ", LISTS.subList(0, 4))
                    + ", or let `complete` fill in the rest");
        }
        return values;
    }

    int[] indices(String name) {
        return Arrays.stream(list(name))
                .mapToInt(value -> {
                    if (value != (int) value) {
                        throw new IllegalArgumentException(
                                name + " holds " + value + ", but indices are whole numbers");
                    }
                    return (int) value - firstIndex;
                })
                .toArray();
    }
}
