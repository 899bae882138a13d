package org.relaylab.allocators.power;

import java.util.Comparator;
import java.util.List;
import org.relaylab.api.Allocation;
import org.relaylab.api.Constraint;

/** Turns an allocation down until the limits hold, with one factor for all powers of a slot. */
public final class SlotScaling {
    /** What each slot adds to a limit's sum. */
    private record Load(double first, double second, double most) {
        boolean isInBothSlots() {
            return first > 0 && second > 0;
        }
    }

    private SlotScaling() {}

    /** Returns the allocation itself if it keeps the limits. If not, the result carries no bound. */
    public static Allocation within(List<Constraint> limits, Allocation allocation) {
        if (limits.isEmpty()) {
            return allocation;
        }
        Allocation firstSlot = scaled(allocation, 1, 0);
        Allocation secondSlot = scaled(allocation, 0, 1);
        // A limit on both slots comes last, since turning one slot down may already be enough for it.
        List<Load> loads = limits.stream()
                .map(limit -> new Load(limit.sum(firstSlot), limit.sum(secondSlot), limit.most()))
                .sorted(Comparator.comparing(Load::isInBothSlots))
                .toList();
        double first = 1;
        double second = 1;
        for (Load load : loads) {
            double sum = first * load.first() + second * load.second();
            if (sum > load.most()) {
                first *= load.first() > 0 ? load.most() / sum : 1;
                second *= load.second() > 0 ? load.most() / sum : 1;
            }
        }
        return first == 1 && second == 1 ? allocation : scaled(allocation, first, second);
    }

    /** Returns an allocation with the powers of each slot times a factor. */
    static Allocation scaled(Allocation allocation, double first, double second) {
        return allocation.scaled((power, i) -> power.equals(Allocation.SOURCE_POWER) ? first : second);
    }
}
