package org.relaylab.allocators.joint;

import java.util.Arrays;
import org.relaylab.allocators.joint.Candidate.Term;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.api.Budget;

/**
 * An assignment that is being improved, with an estimate of its <i>loss</i>, for which no power problem is solved:
 *
 * <pre>
 * loss = g(β) − rate  ≈  Σ_paths reduced cost  +  Σ_constraints {@link Shortfall}(usage)
 * </pre>
 *
 * <p>It changes by alternating <i>cycles</i>: new paths for some subcarriers, each of which takes the next one's partner. A
 * cycle of one changes only a relay.
 */
final class WorkingAssignment {
    private final Shortfall estimate;
    private final int source;
    /** Each constraint's usage with no paths. */
    private final double[] idleUsage;

    private final Candidate[] chosen;
    private final int[] owner;
    private final double[] usage;
    private final double[] give;
    private final double[] shortfalls;
    /** Scratch: what a cycle would add to each constraint's usage and give. */
    private final double[] change;

    private final double[] moreGive;

    private double reducedCost;
    private double shortfall;

    WorkingAssignment(Budget budget, Shortfall estimate, double[] idleUsage, Candidate[] paths) {
        this.idleUsage = idleUsage;
        this.estimate = estimate;
        source = budget.sourcePool();
        chosen = paths.clone();
        owner = new int[chosen.length];
        usage = new double[idleUsage.length];
        shortfalls = new double[usage.length];
        change = new double[usage.length];
        give = new double[usage.length];
        moreGive = new double[usage.length];
        recount();
    }

    private void recount() {
        System.arraycopy(idleUsage, 0, usage, 0, usage.length);
        Arrays.fill(give, 0);
        reducedCost = 0;
        for (Candidate path : chosen) {
            owner[path.j()] = path.i();
            usage[source] += path.sourceUsage();
            usage[path.pool()] += path.relayUsage();
            for (Term term : path.coupled()) {
                usage[term.constraint()] += term.usage();
                give[term.constraint()] += term.give();
            }
            reducedCost += path.reducedCost();
        }
        shortfall = 0;
        for (int c = 0; c < usage.length; c++) {
            shortfalls[c] = estimate.of(c, usage[c], give[c]);
            shortfall += shortfalls[c];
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

    double reducedCost() {
        return reducedCost;
    }

    double shortfall() {
        return shortfall;
    }

    double loss() {
        return reducedCost + shortfall;
    }

    /** Returns the nats that the first paths of an array, as a cycle, would add to the loss. A gain is negative. */
    double addedLoss(Candidate[] cycle, int length) {
        double loss = 0;
        for (int at = 0; at < length; at++) {
            Candidate path = cycle[at];
            Candidate old = chosen[path.i()];
            loss += path.reducedCost() - old.reducedCost();
            change[source] += path.sourceUsage() - old.sourceUsage();
            change[path.pool()] += path.relayUsage();
            change[old.pool()] -= old.relayUsage();
            add(path.coupled(), 1);
            add(old.coupled(), -1);
        }
        loss += collect(source);
        for (int at = 0; at < length; at++) {
            Candidate old = chosen[cycle[at].i()];
            loss += collect(cycle[at].pool())
                    + collect(old.pool())
                    + collect(cycle[at].coupled())
                    + collect(old.coupled());
        }
        return loss;
    }

    private void add(Term[] terms, int sign) {
        for (Term term : terms) {
            change[term.constraint()] += sign * term.usage();
            moreGive[term.constraint()] += sign * term.give();
        }
    }

    private double collect(Term[] terms) {
        double loss = 0;
        for (Term term : terms) {
            loss += collect(term.constraint());
        }
        return loss;
    }

    /** Returns what a constraint's change adds to its shortfall, and clears it so that it counts once. */
    private double collect(int c) {
        if (change[c] == 0 && moreGive[c] == 0) {
            return 0;
        }
        double after = estimate.of(c, usage[c] + change[c], give[c] + moreGive[c]);
        moreGive[c] = 0;
        change[c] = 0;
        return after - shortfalls[c];
    }

    void take(Candidate[] cycle, int length) {
        for (int at = 0; at < length; at++) {
            chosen[cycle[at].i()] = cycle[at];
        }
        recount();
    }

    /**
     * Splits the difference from another assignment into cycles, and takes each that is estimated to gain more than
     * {@code leastGain} nats. Returns whether it took any.
     */
    boolean adoptCycles(Candidate[] other, double leastGain) {
        Candidate[] cycle = new Candidate[chosen.length];
        boolean[] done = new boolean[chosen.length];
        boolean gained = false;
        for (int first = 0; first < chosen.length; first++) {
            if (done[first] || other[first].isSameAs(chosen[first])) {
                continue;
            }
            int length = 0;
            for (int i = first; !done[i]; i = owner[other[i].j()]) {
                done[i] = true;
                cycle[length++] = other[i];
            }
            if (addedLoss(cycle, length) < -leastGain) {
                take(cycle, length);
                gained = true;
            }
        }
        return gained;
    }

    /** Returns the assignment as it would be with a cycle, which may be empty. */
    Paths with(Candidate... cycle) {
        Path[] paths = new Path[chosen.length];
        Arrays.setAll(paths, i -> chosen[i].path());
        for (Candidate candidate : cycle) {
            paths[candidate.i()] = candidate.path();
        }
        return new Paths(paths);
    }
}
