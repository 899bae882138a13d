package org.relaylab.api;

import java.util.Optional;
import org.relaylab.api.units.Hertz;

/**
 * What an allocation is judged by. Only {@link #value} is required, and serves every allocator that needs no prices.
 * {@code joint}, optimal powers and the dual bound also need {@link #priced}.
 */
public interface Objective extends Component {
    /**
     * Returns an allocation's value, which must be finite, also where nothing is sent. {@link Problem#userRates} and
     * {@link Allocation#totalPower()} give what most objectives are made of. Least rates are the host's concern.
     */
    double value(Problem problem, Allocation allocation);

    /** Returns the value's unit for tables and axes, such as {@code bit/J}. By default there is none. */
    default String unit() {
        return "";
    }

    /** Returns which way is better. By default it is higher. */
    default Metric.Better better() {
        return Metric.Better.HIGHER;
    }

    /**
     * Returns how this objective is priced, if that is known. Whether it is must not depend on the arguments.
     *
     * @param users the problem's number of users
     * @param bandwidth that of all subcarriers together
     */
    default Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        return Optional.empty();
    }

    /** Returns the paper's objective, the plain sum of all rates. It is always the same instance. */
    static Objective sumRate() {
        return PlainSumRate.INSTANCE;
    }
}
