package org.relaylab.results.study;

import java.util.List;

/**
 * One sweep key.
 *
 * @param key its dotted path, such as {@code power.perNode}
 * @param unit the unit of its cells, or empty
 * @param numeric whether every cell is a plain number
 * @param cells its values in order, as {@code summary.csv} writes them
 */
public record Axis(String key, String unit, boolean numeric, List<String> cells) {
    /** Returns the column's header, such as {@code power.perNode [dBm]}. */
    public String header() {
        return unit.isEmpty() ? key : key + " [" + unit + "]";
    }

    /** Returns a cell with the unit behind it. */
    public String withUnit(String cell) {
        return unit.isEmpty() ? cell : cell + " " + unit;
    }
}
