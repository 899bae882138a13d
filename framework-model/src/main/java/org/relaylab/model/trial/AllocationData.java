package org.relaylab.model.trial;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.relaylab.api.Allocation;
import org.relaylab.api.Column;

/** An allocation's lists by their names, without its bounds, so that it can be sent to another process. */
public record AllocationData(Map<String, double[]> lists) implements Serializable {
    /** Copies an allocation's lists. */
    public static AllocationData of(Allocation allocation) {
        Map<String, double[]> lists = new LinkedHashMap<>();
        allocation.lists().forEach((list, values) -> lists.put(list.name(), values));
        return new AllocationData(lists);
    }

    /** Returns the allocation of these lists. A name that the table lacks is that of a variable. */
    public Allocation allocation() {
        Map<Column, double[]> columns = new LinkedHashMap<>();
        lists.forEach((name, values) -> columns.put(column(name), values));
        return Allocation.of(columns);
    }

    private static Column column(String name) {
        return Allocation.LISTS.stream()
                .filter(list -> list.name().equals(name))
                .findFirst()
                .orElseGet(() -> Column.variable(name, ""));
    }
}
