package org.relaylab.model.networks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.relaylab.api.Allocation;
import org.relaylab.api.Feature;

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

    /** Returns some lists by their keys, as an {@link org.relaylab.api.Answer} takes them. */
    static Map<String, double[]> byKey(Map<AllocationList, double[]> lists) {
        return lists.entrySet().stream().collect(Collectors.toMap(list -> list.getKey().key, Map.Entry::getValue));
    }

    /** Returns whether some lists say whose data every power carries. */
    static boolean nameUsers(Set<AllocationList> given) {
        return given.contains(USER) && (given.contains(SECOND_USER) || !given.contains(SECOND_POWER));
    }
}
