package org.relaylab.api;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An allocator's answer: for each first-slot subcarrier, its partner in slot 2, its relay and its two powers.
 *
 * <p>It holds no rate. The host checks it against the budget, to one part in 10⁹, and computes the rate itself.
 */
public final class Allocation {
    /** The relay of a path that uses the direct link alone. */
    public static final int NO_RELAY = -1;

    private final int[] pairing;
    private final int[] relay;
    private final double[] sourcePower;
    private final double[] relayPower;
    // Null where all are 0. Each of these is set before the allocation is handed out, and never after.
    private int @Nullable [] user;
    private double @Nullable [] secondPower;
    private int @Nullable [] secondUser;
    private @Nullable Proof rateProof;
    private @Nullable Proof valueProof;

    private record Proof(Problem problem, double bound) {}

    private Allocation(int[] pairing, int[] relay, double[] sourcePower, double[] relayPower) {
        this.pairing = pairing;
        this.relay = relay;
        this.sourcePower = sourcePower;
        this.relayPower = relayPower;
    }

    private Allocation copy() {
        Allocation copy = new Allocation(pairing, relay, sourcePower, relayPower);
        copy.user = user;
        copy.secondPower = secondPower;
        copy.secondUser = secondUser;
        copy.rateProof = rateProof;
        copy.valueProof = valueProof;
        return copy;
    }

    /**
     * Returns an allocation. Each array is [N], indexed by first-slot subcarrier, and is copied.
     *
     * @param pairing the second-slot subcarriers: a permutation of 0 … N − 1
     * @param relay the relays, or {@link #NO_RELAY}
     * @param sourcePower watts in slot 1
     * @param relayPower watts in slot 2; 0 where there is no relay
     */
    public static Allocation of(int[] pairing, int[] relay, double[] sourcePower, double[] relayPower) {
        int n = pairing.length;
        Numbers.requireLength("relay", relay.length, n);
        Allocation allocation = new Allocation(
                pairing.clone(),
                relay.clone(),
                Numbers.nonNegativeCopy("sourcePower", sourcePower, n),
                Numbers.nonNegativeCopy("relayPower", relayPower, n));
        allocation.requirePermutation();
        allocation.requireRelays();
        return allocation;
    }

    private void requirePermutation() {
        boolean[] taken = new boolean[pairing.length];
        for (int i = 0; i < pairing.length; i++) {
            int j = pairing[i];
            if (j < 0 || j >= pairing.length) {
                throw new IllegalArgumentException(
                        "pairing[" + i + "] is " + j + ", but subcarriers run from 0 to " + (pairing.length - 1));
            }
            if (taken[j]) {
                throw new IllegalArgumentException(
                        "the pairing repeats subcarrier " + j + "; use each second-slot subcarrier exactly once");
            }
            taken[j] = true;
        }
    }

    private void requireRelays() {
        for (int i = 0; i < relay.length; i++) {
            if (relay[i] < NO_RELAY) {
                throw new IllegalArgumentException(
                        "relay[" + i + "] is " + relay[i] + ", but relays count from 0, and -1 is none");
            }
            if (relay[i] == NO_RELAY && relayPower[i] > 0) {
                throw new IllegalArgumentException(
                        "path " + i + " has no relay, but a relayPower of " + relayPower[i] + " W; make it 0");
            }
        }
    }

    /**
     * Returns this allocation with a proven upper bound on the rate of <i>every</i> feasible allocation of a problem.
     * The bound is tied to that problem: one proved for {@linkplain Problem#with an estimate} is never reported for the
     * true network.
     *
     * @param bound bit/s/Hz
     */
    public Allocation withBound(Problem problem, double bound) {
        Numbers.requireNonNegative("the bound", bound);
        Allocation copy = copy();
        copy.rateProof = new Proof(problem, bound);
        return copy;
    }

    /**
     * Returns this allocation with a proven bound on the objective: no allocation within the problem's limits and least
     * rates has a better value. Where lower is better, it is a bound from below.
     */
    public Allocation withValueBound(Problem problem, double bound) {
        if (!Double.isFinite(bound)) {
            throw new IllegalArgumentException("the bound is " + bound + ", but must be finite");
        }
        Allocation copy = copy();
        copy.valueProof = new Proof(problem, bound);
        return copy;
    }

    /**
     * Returns this allocation with a user for each path. Without this, all serve user 0.
     *
     * @param user [N], by first-slot subcarrier, from 0
     */
    public Allocation withUsers(int[] user) {
        Allocation copy = copy();
        copy.user = users("user", user);
        return copy;
    }

    /**
     * Returns this allocation with fresh data that the source sends in slot 2, where the {@linkplain
     * Protocol#sourceSendsInSecondSlot() protocol allows it}. Each array is [N], by first-slot subcarrier.
     *
     * @param secondPower the source's watts on the subcarrier's partner; 0 where the path has a relay
     * @param secondUser whose data that is
     */
    public Allocation withSecondSlot(double[] secondPower, int[] secondUser) {
        double[] powers = Numbers.nonNegativeCopy("secondPower", secondPower, pairing.length);
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] > 0 && relay[i] != NO_RELAY) {
                throw new IllegalArgumentException(
                        "path " + i + " has relay " + relay[i] + " and a secondPower of " + powers[i]
                                + " W, but only one of them may send in slot 2. Make its relay -1, or its secondPower 0");
            }
        }
        Allocation copy = copy();
        copy.secondPower = powers;
        copy.secondUser = users("secondUser", secondUser);
        return copy;
    }

    private int[] users(String name, int[] given) {
        Numbers.requireLength(name, given.length, pairing.length);
        int[] users = given.clone();
        for (int i = 0; i < users.length; i++) {
            if (users[i] < 0) {
                throw new IllegalArgumentException(name + "[" + i + "] is " + users[i] + ", but users count from 0");
            }
        }
        return users;
    }

    /** Returns the bound, in bit/s/Hz, if one was proved for this very problem. */
    public OptionalDouble bound(Problem problem) {
        return rateProof != null && rateProof.problem().hasSameRatesAs(problem)
                ? OptionalDouble.of(rateProof.bound())
                : OptionalDouble.empty();
    }

    /**
     * Returns the bound on the objective, if one was proved for this very problem. For the plain sum rate with no least
     * rate, a bound on the rate is one too.
     */
    public OptionalDouble valueBound(Problem problem) {
        if (valueProof != null && valueProof.problem().isSameAs(problem)) {
            return OptionalDouble.of(valueProof.bound());
        }
        return problem.features().contains(Feature.OBJECTIVE) ? OptionalDouble.empty() : bound(problem);
    }

    /** Returns N, the number of paths. */
    public int subcarriers() {
        return pairing.length;
    }

    /** Returns the second-slot subcarrier that carries first-slot subcarrier {@code i}. */
    public int pairing(int i) {
        return pairing[i];
    }

    /** Returns the relay of first-slot subcarrier {@code i}, or {@link #NO_RELAY}. */
    public int relay(int i) {
        return relay[i];
    }

    /** Returns the source's watts on first-slot subcarrier {@code i}. */
    public double sourcePower(int i) {
        return sourcePower[i];
    }

    /** Returns the watts with which first-slot subcarrier {@code i} is forwarded. */
    public double relayPower(int i) {
        return relayPower[i];
    }

    /** Returns the user whose data first-slot subcarrier {@code i} carries. */
    public int user(int i) {
        return user == null ? 0 : user[i];
    }

    /** Returns the source's watts in slot 2, on the partner of first-slot subcarrier {@code i}. */
    public double secondPower(int i) {
        return secondPower == null ? 0 : secondPower[i];
    }

    /** Returns the user whose data the source sends with {@link #secondPower}. */
    public int secondUser(int i) {
        return secondUser == null ? 0 : secondUser[i];
    }

    /** Returns the sum of all watts in both slots, as a total budget counts them. */
    public double totalPower() {
        double sum = 0;
        for (int i = 0; i < pairing.length; i++) {
            sum += sourcePower[i] + relayPower[i] + secondPower(i);
        }
        return sum;
    }

    @Override
    public String toString() {
        return "Allocation[pairing=" + Arrays.toString(pairing) + ", relay=" + Arrays.toString(relay) + ", sourcePower="
                + Arrays.toString(sourcePower) + ", relayPower=" + Arrays.toString(relayPower)
                + (user == null ? "" : ", user=" + Arrays.toString(user))
                + (secondPower == null
                        ? ""
                        : ", secondPower=" + Arrays.toString(secondPower) + ", secondUser="
                                + Arrays.toString(secondUser))
                + "]";
    }
}
