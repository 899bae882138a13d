package org.relaylab.model.trial;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;

/** An allocation's paths without its bounds, as plain numbers that can be sent to another process. */
public record AllocationData(List<Row> rows) implements Serializable {
    /** The path of one first-slot subcarrier. */
    public record Row(
            int pairing, int relay, int user, double sourcePower, double relayPower, double secondPower, int secondUser)
            implements Serializable {}

    /** Copies an allocation's paths. */
    public static AllocationData of(Allocation allocation) {
        return new AllocationData(IntStream.range(0, allocation.subcarriers())
                .mapToObj(i -> new Row(
                        allocation.pairing(i),
                        allocation.relay(i),
                        allocation.user(i),
                        allocation.sourcePower(i),
                        allocation.relayPower(i),
                        allocation.secondPower(i),
                        allocation.secondUser(i)))
                .toList());
    }

    /** Returns the allocation of these paths. */
    public Allocation allocation() {
        return Allocation.of(
                        rows.stream().mapToInt(Row::pairing).toArray(),
                        rows.stream().mapToInt(Row::relay).toArray(),
                        rows.stream().mapToDouble(Row::sourcePower).toArray(),
                        rows.stream().mapToDouble(Row::relayPower).toArray())
                .withUsers(rows.stream().mapToInt(Row::user).toArray())
                .withSecondSlot(
                        rows.stream().mapToDouble(Row::secondPower).toArray(),
                        rows.stream().mapToInt(Row::secondUser).toArray());
    }
}
