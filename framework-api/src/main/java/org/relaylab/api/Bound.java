package org.relaylab.api;

import java.util.OptionalDouble;

/** A building block: a ceiling on a problem's rate. Ask for one with an option whose default is {@code dual}. */
public interface Bound extends Component {
    /** Returns a rate in bit/s/Hz that no feasible allocation passes, or nothing if none can be proved. */
    OptionalDouble upperBound(Problem problem);
}
