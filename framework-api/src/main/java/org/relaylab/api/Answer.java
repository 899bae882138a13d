package org.relaylab.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The lists of numbers that a program or a file gives for one network, each by first-slot subcarrier. They may be a whole
 * allocation, or a part of one that a {@link Completion} fills in. Wrong numbers are refused with an {@link
 * IllegalArgumentException} when they are used.
 */
public final class Answer {
    /** The names of the lists. A whole allocation has the first four, and the others are zeros where they are missing. */
    public static final List<String> LISTS =
            Allocation.LISTS.stream().map(ArrayColumn::name).toList();

    static final Answer EMPTY = of(Map.of());

    private final Map<String, double[]> given = new HashMap<>();
    private final List<ArrayColumn> columns;
    private final int firstIndex;

    private Answer(Map<String, double[]> lists, List<ArrayColumn> columns, int firstIndex) {
        lists.forEach((name, values) -> given.put(name, values.clone()));
        this.columns = columns;
        this.firstIndex = firstIndex;
    }

    /** Returns the answer of these lists, whose indices count from 0. Names that are not among {@link #LISTS} are ignored. */
    public static Answer of(Map<String, double[]> lists) {
        return new Answer(lists, Allocation.LISTS, 0);
    }

    /**
     * Returns the answer of lists whose indices count from 0 or from 1, as the smallest entry of the pairing shows.
     *
     * @param usualFirstIndex what they count from if there is no pairing
     */
    public static Answer ofEitherBase(Map<String, double[]> lists, int usualFirstIndex) {
        double[] pairing = lists.get(Allocation.PAIRING.name());
        if (pairing == null) {
            return new Answer(lists, Allocation.LISTS, usualFirstIndex);
        }
        return new Answer(lists, Allocation.LISTS, Arrays.stream(pairing).min().orElse(0) == 1 ? 1 : 0);
    }

    /** Returns this answer with a protocol's {@linkplain Protocol#variables() variables} among the lists that count. */
    public Answer withVariables(List<ArrayColumn> variables) {
        return new Answer(
                given, Stream.concat(columns.stream(), variables.stream()).toList(), firstIndex);
    }

    /** Returns the whole allocation, with powers near 0 read as {@link SolverOutput} reads them. */
    public Allocation allocation(Budget budget) {
        return withOptionalLists(withPowers(indices(Allocation.PAIRING), indices(Allocation.RELAY), budget), budget);
    }

    /** Returns the whole allocation for a network. With several users, it must say whose data each power carries. */
    public Allocation allocation(Network network, Budget budget) {
        for (Allocation.Data data : Allocation.DATA) {
            if (network.users() > 1
                    && has(data.power())
                    && !has(data.users())
                    && !Numbers.areAll(list(data.power()), 0)) {
                throw new IllegalArgumentException(data.users() + " is missing, but the network has " + network.users()
                        + " users. Add it, to say whose data each power carries");
            }
        }
        return allocation(budget);
    }

    Allocation withPowers(int[] pairing, int[] relay, Budget budget) {
        return SolverOutput.allocation(
                pairing, relay, list(Allocation.SOURCE_POWER), list(Allocation.RELAY_POWER), budget);
    }

    /** Returns an allocation with those given lists that have a default. */
    Allocation withOptionalLists(Allocation allocation, Budget budget) {
        Allocation all = allocation;
        for (ArrayColumn column : columns) {
            if (column.defaultValue().isPresent() && has(column)) {
                double[] values =
                        column.kind() == ArrayColumn.Kind.INDEX ? Numbers.real(indices(column)) : list(column);
                all = SolverOutput.with(all, column, values, budget);
            }
        }
        return all;
    }

    /** Refuses a list that does not have an entry for each subcarrier. */
    public void requireLength(int subcarriers) {
        for (ArrayColumn column : columns) {
            if (has(column) && list(column).length != subcarriers) {
                throw new IllegalArgumentException(column + " has " + list(column).length
                        + " entries, but the network has " + subcarriers + " subcarriers. Give one for each");
            }
        }
    }

    /** Refuses an answer that no steps can complete. */
    void requireCompletable() {
        if (columns.stream().noneMatch(this::has)) {
            throw new IllegalArgumentException(
                    "the answer is empty. Give at least one of pairing, relay, user, or sourcePower with relayPower");
        }
        if (hasPowers() && !(has(Allocation.SOURCE_POWER) && has(Allocation.RELAY_POWER))) {
            throw new IllegalArgumentException(
                    "the answer has only some of the powers. Give both sourcePower and relayPower, or no power at all");
        }
        for (Allocation.Data data : Allocation.DATA) {
            // The power step keeps a path's own user, and chooses the others itself.
            if (!data.users().equals(Allocation.USER) && has(data.users()) && !hasPowers()) {
                throw new IllegalArgumentException(
                        "the answer has " + data.users() + ", but no powers. Give both, or neither");
            }
        }
    }

    boolean hasPowers() {
        return columns.stream().anyMatch(column -> column.unit().equals("W") && has(column));
    }

    boolean has(ArrayColumn column) {
        return given.containsKey(column.name());
    }

    private double[] list(ArrayColumn column) {
        double[] values = given.get(column.name());
        if (values == null) {
            throw new IllegalArgumentException(column + " is missing. Give " + String.join(", ", LISTS.subList(0, 4))
                    + ", or let `complete` fill in the rest");
        }
        return values;
    }

    int[] indices(ArrayColumn column) {
        return Arrays.stream(Numbers.whole(column, list(column)))
                .map(index -> index - firstIndex)
                .toArray();
    }
}
