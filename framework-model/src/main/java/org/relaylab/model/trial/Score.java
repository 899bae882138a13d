package org.relaylab.model.trial;

import java.io.Serializable;

/**
 * What the referee gives a feasible allocation.
 *
 * @param rate the sum over all users, in bit/s/Hz
 * @param value the objective's value, or NaN if a least rate is missed
 */
public record Score(double rate, double value) implements Serializable {
    /** Returns whether every user gets their least rate. */
    public boolean isMet() {
        return !Double.isNaN(value);
    }
}
