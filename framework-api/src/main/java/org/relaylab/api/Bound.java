package org.relaylab.api;

import java.util.OptionalDouble;

/** A building block: a ceiling on a problem's rate. Ask for one with an option whose default is {@code dual}. */
public interface Bound extends Component {
    /** Returns a rate in bit/s/Hz that no feasible allocation passes, or nothing if none can be proved. */
    OptionalDouble upperBound(Problem problem);

    /**
     * Returns a value of the problem's objective that no allocation within its limits and least rates betters, or nothing
     * if none can be proved. By default that is {@link #upperBound} for the plain sum rate, and else nothing.
     */
    default OptionalDouble valueBound(Problem problem) {
        return problem.features().contains(Feature.OBJECTIVE) ? OptionalDouble.empty() : upperBound(problem);
    }
}
