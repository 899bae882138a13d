package org.relaylab.core.networks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Feature;
import org.relaylab.api.SolverOutput;
import org.relaylab.core.text.Digits;

/** One of an allocation's lists, which has a number for each first-slot subcarrier. */
enum AllocationList {
    PAIRING("pairing"),
    RELAY("relay"),
    SOURCE_POWER("sourcePower"),
    RELAY_POWER("relayPower"),
    USER("user"),
    SECOND_POWER("secondPower"),
    SECOND_USER("secondUser");

    /** The lists that every allocation has. The others are zeros where they are missing. */
    static final List<AllocationList> REQUIRED = List.of(PAIRING, RELAY, SOURCE_POWER, RELAY_POWER);

    /** Its key in JSON, and its variable's name in an array file. */
    final String key;

    AllocationList(String key) {
        this.key = key;
    }

    /** Returns the lists that are written for a problem with these features. */
    static List<AllocationList> written(Set<Feature> features) {
        return Arrays.stream(values())
                .filter(column -> switch (column) {
                    case USER -> features.contains(Feature.USERS);
                    case SECOND_POWER, SECOND_USER -> features.contains(Feature.SECOND_SLOT);
                    default -> true;
                })
                .toList();
    }

    boolean holdsIndices() {
        return this == PAIRING || this == RELAY || this == USER || this == SECOND_USER;
    }

    double of(Allocation allocation, int subcarrier) {
        return switch (this) {
            case PAIRING -> allocation.pairing(subcarrier);
            case RELAY -> allocation.relay(subcarrier);
            case SOURCE_POWER -> allocation.sourcePower(subcarrier);
            case RELAY_POWER -> allocation.relayPower(subcarrier);
            case USER -> allocation.user(subcarrier);
            case SECOND_POWER -> allocation.secondPower(subcarrier);
            case SECOND_USER -> allocation.secondUser(subcarrier);
        };
    }

    /**
     * Returns the allocation that some lists describe.
     *
     * @param firstIndex what the indices count from
     * @throws IllegalArgumentException if the numbers are no allocation
     */
    static Allocation allocation(Map<AllocationList, double[]> lists, int firstIndex, Budget budget) {
        Allocation allocation = SolverOutput.allocation(
                PAIRING.indices(lists, firstIndex),
                RELAY.indices(lists, firstIndex),
                SOURCE_POWER.in(lists),
                RELAY_POWER.in(lists),
                budget);
        if (lists.containsKey(USER)) {
            allocation = allocation.withUsers(USER.indices(lists, firstIndex));
        }
        if (lists.containsKey(SECOND_POWER)) {
            int[] users = lists.containsKey(SECOND_USER)
                    ? SECOND_USER.indices(lists, firstIndex)
                    : new int[allocation.subcarriers()];
            allocation = SolverOutput.withSecondSlot(allocation, SECOND_POWER.in(lists), users, budget);
        }
        return allocation;
    }

    /** Returns whether some lists say whose data every power carries. */
    static boolean nameUsers(Set<AllocationList> given) {
        return given.contains(USER) && (given.contains(SECOND_USER) || !given.contains(SECOND_POWER));
    }

    private double[] in(Map<AllocationList, double[]> lists) {
        return Objects.requireNonNull(lists.get(this));
    }

    private int[] indices(Map<AllocationList, double[]> lists, int firstIndex) {
        return Arrays.stream(in(lists))
                .mapToInt(value -> {
                    if (value != (int) value) {
                        throw new IllegalArgumentException(
                                key + " holds " + Digits.full(value) + ", but indices are whole numbers");
                    }
                    return (int) value - firstIndex;
                })
                .toArray();
    }
}
