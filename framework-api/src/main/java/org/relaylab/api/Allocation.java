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
    private final @Nullable Proof proof;

    private record Proof(Network network, Budget budget, Protocol protocol, double bound) {}

    private Allocation(int[] pairing, int[] relay, double[] sourcePower, double[] relayPower, @Nullable Proof proof) {
        this.pairing = pairing;
        this.relay = relay;
        this.sourcePower = sourcePower;
        this.relayPower = relayPower;
        this.proof = proof;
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
                Numbers.nonNegativeCopy("relayPower", relayPower, n),
                null);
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
        Proof given = new Proof(problem.network(), problem.budget(), problem.protocol(), bound);
        return new Allocation(pairing, relay, sourcePower, relayPower, given);
    }

    /** Returns the bound, in bit/s/Hz, if one was proved for this very problem. */
    public OptionalDouble bound(Problem problem) {
        return proof != null
                        && proof.network().equals(problem.network())
                        && proof.budget().equals(problem.budget())
                        && proof.protocol().equals(problem.protocol())
                ? OptionalDouble.of(proof.bound())
                : OptionalDouble.empty();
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

    @Override
    public String toString() {
        return "Allocation[pairing=" + Arrays.toString(pairing) + ", relay=" + Arrays.toString(relay) + ", sourcePower="
                + Arrays.toString(sourcePower) + ", relayPower=" + Arrays.toString(relayPower) + "]";
    }
}
