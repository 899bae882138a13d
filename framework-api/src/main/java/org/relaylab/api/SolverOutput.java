package org.relaylab.api;

import java.util.stream.IntStream;

/** Makes allocations from the output of numerical solvers, which give values such as −3e-20 W where they mean 0. */
public final class SolverOutput {
    /** The same share of a budget by which the host lets it be passed. */
    private static final double TOLERANCE = 1e-9;

    private SolverOutput() {}

    /**
     * Returns an allocation as {@link Allocation#of} does, but a power that is wrong by at most one part in 10⁹ of its
     * node's budget counts as 0. That is a negative power, or a relay's power on a path that has no relay.
     */
    public static Allocation allocation(
            int[] pairing, int[] relay, double[] sourcePower, double[] relayPower, Budget budget) {
        double[] source = sourcePower.clone();
        for (int i = 0; i < source.length; i++) {
            if (source[i] < 0 && -source[i] <= TOLERANCE * budget.source()) {
                source[i] = 0;
            }
        }
        double[] forwarded = relayPower.clone();
        for (int i = 0; i < Math.min(relay.length, forwarded.length); i++) {
            boolean wrong = forwarded[i] < 0 || relay[i] == Allocation.NO_RELAY;
            if (wrong && Math.abs(forwarded[i]) <= TOLERANCE * watts(budget, relay[i])) {
                forwarded[i] = 0;
            }
        }
        return Allocation.of(pairing, relay, source, forwarded);
    }

    /**
     * Returns an allocation as {@link Allocation#withSecondSlot} does, but a power that is wrong by at most one part in
     * 10⁹ of the source's budget counts as 0. That is a negative power, or a power on a path that has a relay.
     */
    public static Allocation withSecondSlot(
            Allocation allocation, double[] secondPower, int[] secondUser, Budget budget) {
        double[] second = secondPower.clone();
        for (int i = 0; i < Math.min(allocation.subcarriers(), second.length); i++) {
            boolean wrong = second[i] < 0 || allocation.relay(i) != Allocation.NO_RELAY;
            if (wrong && Math.abs(second[i]) <= TOLERANCE * budget.source()) {
                second[i] = 0;
            }
        }
        return allocation.withSecondSlot(second, secondUser);
    }

    /** Returns an allocation as {@link Allocation#with} does, but with a power near 0 read as above. */
    static Allocation with(Allocation allocation, ArrayColumn list, double[] values, Budget budget) {
        if (list.equals(Allocation.SECOND_POWER)) {
            return withSecondSlot(allocation, values, new int[allocation.subcarriers()], budget);
        }
        double[] read = values.clone();
        for (int i = 0; list.isVariable() && i < Math.min(allocation.subcarriers(), read.length); i++) {
            double scale = list.isShare() ? 1 : watts(budget, Allocation.NO_RELAY);
            double allowed = list.isShare() ? Math.min(1, read[i]) : allocation.canSpend(list, i) ? read[i] : 0;
            if (Math.abs(read[i] - Math.max(0, allowed)) <= TOLERANCE * scale) {
                read[i] = Math.max(0, allowed);
            }
        }
        return allocation.with(list, read);
    }

    /** Returns a relay's budget. Where there is no such relay, the largest budget gives the scale. */
    private static double watts(Budget budget, int relay) {
        return relay >= 0 && relay < budget.relays()
                ? budget.relay(relay)
                : IntStream.range(0, budget.pools())
                        .mapToDouble(budget::watts)
                        .max()
                        .orElseThrow();
    }
}
