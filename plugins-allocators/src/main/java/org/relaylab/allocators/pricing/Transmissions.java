package org.relaylab.allocators.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.search.PowerRange;

/**
 * What needs powers under an assignment. Transmission i &lt; N is the path of first-slot subcarrier i. The source's fresh
 * data in slot 2 is a further transmission, with no relay.
 *
 * <p>The list may also hold several assignments that take turns, each for a share of the time. They then need to keep
 * the constraints only on average. No allocator may do that, but the dual bounds it too, so what time sharing reaches is
 * a lower bound on the dual's minimum.
 */
public final class Transmissions {
    /** The level of a transmission that may choose its rate. */
    public static final int ANY_LEVEL = -2;

    /** The level of a transmission that must stay off. */
    public static final int OFF = -1;

    private static final PowerRange[] NO_RANGES = {};

    private final Paths first;
    private final Path[] paths;
    /** The transmissions from this one on are in slot 2. */
    private final int secondSlotFrom;

    private final double[] shares;
    private final int @Nullable [] levels;
    /** Empty if no transmission has one. */
    private @Nullable PowerRange[] ranges = NO_RANGES;

    private Transmissions(Paths first, Path[] paths, int secondSlotFrom, double[] shares, int @Nullable [] levels) {
        this.first = first;
        this.paths = paths;
        this.secondSlotFrom = secondSlotFrom;
        this.shares = shares;
        this.levels = levels;
    }

    /** Returns the transmissions of one assignment. */
    public static Transmissions of(Paths assignment) {
        return of(assignment, 1);
    }

    /** Returns those of a sample of the subcarriers, in which each path stands for so many. */
    public static Transmissions of(Paths assignment, double weight) {
        Path[] paths = assignment.array();
        double[] shares = new double[paths.length];
        Arrays.fill(shares, weight);
        return of(assignment, paths, shares, paths.length);
    }

    /** Returns those of assignments that share the time. A path that several of them have is listed once. */
    public static Transmissions timeSharing(List<Paths> assignments, double[] timeShares) {
        int n = assignments.get(0).subcarriers();
        Path[] paths = new Path[n * assignments.size()];
        double[] shares = new double[paths.length];
        int size = 0;
        for (int i = 0; i < n; i++) {
            int start = size;
            for (int a = 0; a < timeShares.length; a++) {
                Path path = assignments.get(a).get(i);
                int at = start;
                while (at < size && !paths[at].equals(path)) {
                    at++;
                }
                size = Math.max(size, at + 1);
                paths[at] = path;
                shares[at] += timeShares[a];
            }
        }
        return of(assignments.get(0), paths, shares, size);
    }

    private static Transmissions of(Paths first, Path[] distinct, double[] timeShares, int count) {
        int size = count;
        for (int t = 0; t < count; t++) {
            size += distinct[t].secondUser() == Path.NO_USER ? 0 : 1;
        }
        if (size == count && size == distinct.length) {
            return new Transmissions(first, distinct, count, timeShares, null);
        }
        Path[] paths = Arrays.copyOf(distinct, size);
        double[] shares = Arrays.copyOf(timeShares, size);
        for (int t = 0, next = count; next < size; t++) {
            if (paths[t].secondUser() != Path.NO_USER) {
                paths[next] = paths[t];
                shares[next++] = shares[t];
            }
        }
        return new Transmissions(first, paths, count, shares, null);
    }

    /** Returns those of a single path. */
    public static Transmissions of(Path path) {
        Path[] alone = {path};
        return of(new Paths(alone), alone, new double[] {1}, 1);
    }

    /** Returns the allocation that sends nothing. */
    public static Allocation silence(int subcarriers) {
        return of(Paths.of(subcarriers, i -> Path.of(i, i, Allocation.NO_RELAY, 0)))
                .allocation(new double[subcarriers], new double[subcarriers]);
    }

    /** Returns these transmissions, each held at one of the priced form's levels, or {@link #OFF}. */
    public Transmissions atLevels(int[] fixed) {
        return new Transmissions(first, paths, secondSlotFrom, shares, fixed);
    }

    /** Returns these transmissions, with one of them held within a range. */
    public Transmissions within(int t, PowerRange range) {
        Transmissions held = new Transmissions(first, paths, secondSlotFrom, shares, levels);
        held.ranges = Arrays.copyOf(ranges, paths.length);
        held.ranges[t] = range;
        return held;
    }

    public @Nullable PowerRange range(int t) {
        return ranges.length == 0 ? null : ranges[t];
    }

    /** Returns the assignment; under time sharing, the first. */
    public Paths assignment() {
        return first;
    }

    public int size() {
        return paths.length;
    }

    /** Returns whether it is the source's fresh data in slot 2. */
    public boolean isInSecondSlot(int t) {
        return t >= secondSlotFrom;
    }

    /** Returns the subcarrier on which the source sends. */
    public int sourceSubcarrier(int t) {
        return isInSecondSlot(t) ? paths[t].j() : paths[t].i();
    }

    public int relaySubcarrier(int t) {
        return paths[t].j();
    }

    public int relay(int t) {
        return isInSecondSlot(t) ? Allocation.NO_RELAY : paths[t].relay();
    }

    public int user(int t) {
        return isInSecondSlot(t) ? paths[t].secondUser() : paths[t].user();
    }

    /** Returns its share of the time. */
    public double share(int t) {
        return shares[t];
    }

    public int level(int t) {
        return levels == null ? ANY_LEVEL : levels[t];
    }

    /** Returns one assignment's allocation, from each transmission's powers. A path whose relay is silent drops it. */
    public Allocation allocation(double[] sourcePower, double[] relayPower) {
        return allocation(sourcePower, relayPower, i -> relayPower[i] > 0);
    }

    /** The same, where a test says which paths keep their relay. */
    public Allocation allocation(double[] sourcePower, double[] relayPower, IntPredicate usesRelay) {
        int n = first.subcarriers();
        int[] pairing = new int[n];
        int[] relay = new int[n];
        int[] user = new int[n];
        boolean severalUsers = false;
        for (int i = 0; i < n; i++) {
            pairing[i] = paths[i].j();
            relay[i] = usesRelay.test(i) ? paths[i].relay() : Allocation.NO_RELAY;
            user[i] = paths[i].user();
            severalUsers |= user[i] > 0;
        }
        Allocation allocation =
                Allocation.of(pairing, relay, Arrays.copyOf(sourcePower, n), Arrays.copyOf(relayPower, n));
        if (severalUsers) {
            allocation = allocation.withUsers(user);
        }
        if (paths.length == n) {
            return allocation;
        }
        double[] secondPower = new double[n];
        int[] secondUser = new int[n];
        for (int t = n; t < paths.length; t++) {
            secondPower[paths[t].i()] = sourcePower[t];
            secondUser[paths[t].i()] = sourcePower[t] > 0 ? user(t) : 0;
        }
        return allocation.withSecondSlot(secondPower, secondUser);
    }
}
