package org.relaylab.api;

import java.util.Objects;

/** Runs a step that anyone may have written, and turns a wrong answer into a message that names the step. */
final class CheckedSteps {
    private CheckedSteps() {}

    static UserChoice users(UserSelection selection, Problem problem) {
        UserChoice choice = selection.select(problem);
        if (Objects.isNull(choice)) {
            throw fault("users", "returned null. Return a UserChoice, such as (i, j) -> 0");
        }
        int users = problem.network().users();
        return (i, j) -> {
            int user = choice.user(i, j);
            if (user < 0 || user >= users) {
                throw outOfRange("users", "user " + user, i, j, users);
            }
            return user;
        };
    }

    static Choice select(Selection selection, Problem problem, UserChoice users) {
        Choice choice = selection.select(problem, users);
        if (Objects.isNull(choice)) {
            throw fault("selection", "returned null. Return a Choice, such as (i, j) -> 0");
        }
        int relays = problem.network().relays();
        return (i, j) -> {
            int relay = choice.relay(i, j);
            if (relay < 0 || relay >= relays) {
                throw outOfRange("selection", "relay " + relay, i, j, relays);
            }
            return relay;
        };
    }

    static int[] pair(Pairing rule, Problem problem, Choice choice) {
        int n = problem.network().subcarriers();
        String howToFix = ". Return each of 0 to " + (n - 1) + " exactly once";
        int[] answer = rule.pair(problem, choice);
        if (Objects.isNull(answer)) {
            throw fault("pairing", "returned null" + howToFix);
        }
        if (answer.length != n) {
            throw fault("pairing", "returned " + answer.length + " entries for " + n + " subcarriers" + howToFix);
        }
        int[] pairing = answer.clone();
        boolean[] taken = new boolean[n];
        for (int i = 0; i < n; i++) {
            int j = pairing[i];
            if (j < 0 || j >= n) {
                throw fault("pairing", "pairs subcarrier " + i + " with " + j + howToFix);
            }
            if (taken[j]) {
                throw fault("pairing", "repeats subcarrier " + j + howToFix);
            }
            taken[j] = true;
        }
        return pairing;
    }

    static Allocation power(PowerAllocation rule, Problem problem, int[] pairing, int[] relay, int[] user) {
        String howToFix = ". Return Allocation.of(pairing, relay, sourcePower, relayPower) with the paths as given";
        Allocation allocation = rule.power(problem, pairing.clone(), relay.clone(), user.clone());
        if (Objects.isNull(allocation)) {
            throw fault("power", "returned null" + howToFix);
        }
        if (allocation.subcarriers() != pairing.length) {
            throw fault("power", "returned " + allocation.subcarriers() + " paths for " + pairing.length + howToFix);
        }
        for (int i = 0; i < pairing.length; i++) {
            if (allocation.pairing(i) != pairing[i]) {
                throw fault("power", "changed the pairing of subcarrier " + i + howToFix);
            }
            if (allocation.relay(i) != relay[i] && allocation.relay(i) != Allocation.NO_RELAY) {
                throw fault("power", "changed the relay of subcarrier " + i + howToFix);
            }
            if (allocation.user(i) != user[i]) {
                throw fault(
                        "power",
                        "changed the user of subcarrier " + i
                                + ". Return the allocation withUsers(user), with the users as given");
            }
        }
        return allocation;
    }

    private static IllegalStateException outOfRange(String step, String chosen, int i, int j, int count) {
        return fault(
                step, "chose " + chosen + " for the pair (" + i + ", " + j + "). Choose one from 0 to " + (count - 1));
    }

    private static IllegalStateException fault(String step, String what) {
        return new IllegalStateException("the " + step + " step " + what);
    }
}
