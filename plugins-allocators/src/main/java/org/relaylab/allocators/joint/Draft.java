package org.relaylab.allocators.joint;

import java.util.Arrays;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.api.Budget;

/**
 * An assignment that is being improved, with an estimate of how far under the bound its rate lies: its paths' regrets
 * plus its pools' shortfalls. No power problem is solved for that.
 *
 * <p>It changes by <i>rings</i>: new paths for some subcarriers, each of which takes the next one's partner. A ring of
 * one changes only a relay.
 */
final class Draft {
    private final Shortfall estimate;
    private final int source;
    private final Candidate[] chosen;
    private final int[] owner;
    private final double[] load;
    private final double[] shortfalls;
    /** Scratch: what a ring would add to each pool's load. */
    private final double[] change;

    private double regret;
    private double shortfall;

    Draft(Budget budget, Shortfall estimate, Candidate[] paths) {
        this.estimate = estimate;
        source = budget.sourcePool();
        chosen = paths.clone();
        owner = new int[chosen.length];
        load = new double[budget.pools()];
        shortfalls = new double[load.length];
        change = new double[load.length];
        tally();
    }

    private void tally() {
        Arrays.fill(load, 0);
        regret = 0;
        for (Candidate path : chosen) {
            owner[path.j()] = path.i();
            load[source] += path.sourceLoad();
            load[path.pool()] += path.relayLoad();
            regret += path.regret();
        }
        shortfall = 0;
        for (int pool = 0; pool < load.length; pool++) {
            shortfalls[pool] = estimate.of(pool, load[pool]);
            shortfall += shortfalls[pool];
        }
    }

    int subcarriers() {
        return chosen.length;
    }

    Candidate path(int i) {
        return chosen[i];
    }

    /** Returns the first-slot subcarrier that is paired with {@code j}. */
    int owner(int j) {
        return owner[j];
    }

    double regret() {
        return regret;
    }

    double shortfall() {
        return shortfall;
    }

    double loss() {
        return regret + shortfall;
    }

    /** Returns the nats that the first paths of an array, as a ring, would add to the loss. A gain is negative. */
    double lossOf(Candidate[] ring, int length) {
        double loss = 0;
        for (int at = 0; at < length; at++) {
            Candidate path = ring[at];
            Candidate old = chosen[path.i()];
            loss += path.regret() - old.regret();
            change[source] += path.sourceLoad() - old.sourceLoad();
            change[path.pool()] += path.relayLoad();
            change[old.pool()] -= old.relayLoad();
        }
        loss += collect(source);
        for (int at = 0; at < length; at++) {
            loss += collect(ring[at].pool()) + collect(chosen[ring[at].i()].pool());
        }
        return loss;
    }

    /** Returns what a pool's change adds to its shortfall, and clears it so that it counts once. */
    private double collect(int pool) {
        if (change[pool] == 0) {
            return 0;
        }
        double after = estimate.of(pool, Math.max(0, load[pool] + change[pool]));
        change[pool] = 0;
        return after - shortfalls[pool];
    }

    void take(Candidate[] ring, int length) {
        for (int at = 0; at < length; at++) {
            chosen[ring[at].i()] = ring[at];
        }
        tally();
    }

    /** Two assignments differ by rings. Takes each of another's that gains more than some nats; says if there was one. */
    boolean borrow(Candidate[] other, double leastGain) {
        Candidate[] ring = new Candidate[chosen.length];
        boolean[] done = new boolean[chosen.length];
        boolean gained = false;
        for (int first = 0; first < chosen.length; first++) {
            if (done[first] || other[first].isSameAs(chosen[first])) {
                continue;
            }
            int length = 0;
            for (int i = first; !done[i]; i = owner[other[i].j()]) {
                done[i] = true;
                ring[length++] = other[i];
            }
            if (lossOf(ring, length) < -leastGain) {
                take(ring, length);
                gained = true;
            }
        }
        return gained;
    }

    /** Returns the assignment as it would be with a ring, which may be empty. */
    Paths with(Candidate... ring) {
        int[] pairing = new int[chosen.length];
        int[] relay = new int[chosen.length];
        for (Candidate[] paths : new Candidate[][] {chosen, ring}) {
            for (Candidate path : paths) {
                pairing[path.i()] = path.j();
                relay[path.i()] = path.relay();
            }
        }
        return new Paths(pairing, relay);
    }
}
