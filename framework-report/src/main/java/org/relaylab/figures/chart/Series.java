package org.relaylab.figures.chart;

/**
 * One entry of a legend.
 *
 * @param remark what a reader must know about its values, such as that trials failed; mostly empty
 */
public record Series(String name, String remark, Look look) {
    /** Returns the name with the remark in brackets. */
    public String label() {
        return remark.isEmpty() ? name : name + " (" + remark + ")";
    }
}
