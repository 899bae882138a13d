package org.relaylab.allocators.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;

/**
 * An assignment: each first-slot subcarrier's partner and relay, with no powers yet. Its arrays are never changed.
 */
public final class Paths {
    private final int[] pairing;
    private final int[] relay;

    /** Takes the arrays over. */
    public Paths(int[] pairing, int[] relay) {
        this.pairing = pairing;
        this.relay = relay;
    }

    /** Returns the paths that an allocation uses. */
    public static Paths of(Allocation allocation) {
        int[] pairing = new int[allocation.subcarriers()];
        int[] relay = new int[allocation.subcarriers()];
        Arrays.setAll(pairing, allocation::pairing);
        Arrays.setAll(relay, allocation::relay);
        return new Paths(pairing, relay);
    }

    public int subcarriers() {
        return pairing.length;
    }

    public int pairing(int i) {
        return pairing[i];
    }

    public int relay(int i) {
        return relay[i];
    }

    /** Returns these paths with powers. A path whose relay is silent drops it. */
    public Allocation with(double[] sourcePower, double[] relayPower) {
        int[] sending = new int[relay.length];
        for (int i = 0; i < sending.length; i++) {
            sending[i] = relayPower[i] > 0 ? relay[i] : Allocation.NO_RELAY;
        }
        return Allocation.of(pairing, sending, sourcePower, relayPower);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Paths paths
                && Arrays.equals(relay, paths.relay)
                && Arrays.equals(pairing, paths.pairing);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(pairing) + Arrays.hashCode(relay);
    }
}
