package org.relaylab.model.trial;

import java.util.List;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;

/** The rules that an allocation must keep: it fits the network and the protocol, and stays within budgets and limits. */
final class Feasibility {
    private Feasibility() {}

    /** Throws a {@link ContractViolationException} at the first rule that is broken. */
    static void require(Problem problem, Allocation allocation) {
        requireFit(problem.network(), allocation);
        if (!problem.protocol().sourceSendsInSecondSlot()) {
            requireSilentSecondSlot(allocation);
        }
        allocation
                .variables()
                .forEach(variable -> requireDeclared(problem.protocol().variables(), variable));
        requireWithinBudget(problem.budget(), allocation);
        problem.limits().forEach(limit -> requireWithin(limit, allocation));
    }

    private static void requireFit(Network network, Allocation allocation) {
        if (allocation.subcarriers() != network.subcarriers()) {
            throw new ContractViolationException(
                    "allocates " + allocation.subcarriers() + " subcarriers, but the network has "
                            + network.subcarriers() + ". Give each array one entry a subcarrier");
        }
        for (int i = 0; i < network.subcarriers(); i++) {
            if (allocation.relay(i) >= network.relays()) {
                throw new ContractViolationException("gives subcarrier " + i + " to relay " + allocation.relay(i)
                        + ", but relays run from 0 to " + (network.relays() - 1));
            }
            int user = allocation.highestUser(i);
            if (user >= network.users()) {
                throw new ContractViolationException("gives subcarrier " + i + " to user " + user
                        + ", but users run from 0 to " + (network.users() - 1));
            }
        }
    }

    /** Columns are equal by name, so a power could else pass for a share, which costs nothing. */
    private static void requireDeclared(List<ArrayColumn> declared, ArrayColumn variable) {
        if (declared.stream()
                .noneMatch(own -> own.equals(variable) && own.payer().equals(variable.payer()))) {
            throw new ContractViolationException(
                    "sets a variable " + variable
                            + " that the protocol does not have in this form. Take the variables from problem.protocol().variables()");
        }
    }

    private static void requireSilentSecondSlot(Allocation allocation) {
        for (int i = 0; i < allocation.subcarriers(); i++) {
            if (allocation.secondPower(i) > 0) {
                throw new ContractViolationException(
                        "gives path " + i + " a secondPower of " + allocation.secondPower(i)
                                + " W, but under this protocol the source is silent in slot 2. Make it 0, or use the protocol `improved`");
            }
        }
    }

    private static void requireWithinBudget(Budget budget, Allocation allocation) {
        double[] spent = allocation.spent(budget);
        for (int pool = 0; pool < spent.length; pool++) {
            if (spent[pool] > budget.watts(pool) * (1 + Referee.TOLERANCE)) {
                String spender = budget.isTotal()
                        ? "the network"
                        : pool == budget.sourcePool()
                                ? "the source"
                                : pool == budget.destinationPool() ? "the destination" : "relay " + (pool - 1);
                throw new ContractViolationException("overspends: " + spender + " uses " + spent[pool] + " W of its "
                        + budget.watts(pool) + " W. Scale the powers down to the budget");
            }
        }
    }

    private static void requireWithin(Constraint limit, Allocation allocation) {
        double sum = limit.sum(allocation);
        if (sum > limit.most() * (1 + Referee.TOLERANCE)) {
            throw new ContractViolationException("breaks the limit '" + limit.name() + "': it reaches " + sum
                    + ", but at most " + limit.most() + " is allowed. Scale the powers down to the limit");
        }
    }
}
