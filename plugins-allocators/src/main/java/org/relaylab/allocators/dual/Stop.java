package org.relaylab.allocators.dual;

import org.relaylab.api.Problem;

/** Why a search ended. It is recorded under the name given here, which the manual explains. */
public enum Stop {
    PRICES_PROVED("price search: within tolerance"),
    PRICES_INFEASIBLE("price search: infeasible"),
    PRICES_HOPELESS("price search: seems infeasible"),
    PRICES_DECIDED("price search: comparison decided"),
    PRICES_OUT_OF_PROOFS("price search: out of proofs"),
    PRICES_OUT_OF_STEPS("price search: out of steps"),
    LOCAL_CLOSED("local search: within tolerance"),
    LOCAL_NO_BIT_LEFT("local search: under one bit left"),
    LOCAL_ACCEPTED("local search: near enough"),
    LOCAL_PROVED("local search: proved by branching"),
    LOCAL_OUT_OF_STAGES("local search: out of stages"),
    LOCAL_UNMET("local search: least rates unmet"),
    TREE_CLOSED("tree search: all nodes closed"),
    TREE_OUT_OF_NODES("tree search: out of nodes");

    private final String recordedName;

    Stop(String recordedName) {
        this.recordedName = recordedName;
    }

    /** Records this reason, with the number of prices, assignments or nodes that the search tried. */
    public void record(Problem problem, int tried) {
        problem.record(recordedName, tried);
    }
}
