package org.relaylab.api;

import java.util.List;

/** A rule that limits the powers besides the budgets, such as the interference that a listener may receive. */
public interface Limit extends Component {
    /**
     * Returns the linear constraints that this limit puts on one network. The host enforces them as it does budgets.
     *
     * @param problem the network with its budget and protocol, and with no limits yet
     */
    List<Constraint> constraints(Problem problem);
}
