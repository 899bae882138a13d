package org.relaylab.allocators.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.Paths;

/** The short cycles of candidates by which a working assignment can change. */
final class Neighbourhood {
    /** Each further path multiplies the work by the number of candidates. Longer cycles come from recombination. */
    private static final int LONGEST_CYCLE = 3;

    /** A cycle, and the nats that it is estimated to lose. */
    static final class Move implements Comparable<Move> {
        private final Candidate[] cycle;
        private final double loss;

        private Move(Candidate[] cycle, double loss) {
            this.cycle = cycle;
            this.loss = loss;
        }

        @Override
        public int compareTo(Move other) {
            return Double.compare(loss, other.loss);
        }
    }

    private final Candidates candidates;
    private final WorkingAssignment assignment;
    private final Candidate[] cycle = new Candidate[LONGEST_CYCLE];
    private final List<Move> moves = new ArrayList<>();
    /** The search's limits: the reduced cost that a cycle may add at any stage, and the nats that it may lose in the end. */
    private double mostAddedCost;

    private double mostLoss;

    Neighbourhood(Candidates candidates, WorkingAssignment assignment) {
        this.candidates = candidates;
        this.assignment = assignment;
    }

    /** Changes the working assignment by cycles that are estimated to gain more than some nats, until there is none. */
    void descend(double leastGain) {
        int n = assignment.subcarriers();
        mostLoss = -leastGain;
        for (int i = 0, idle = 0; idle < n; i = (i + 1) % n) {
            moves.clear();
            mostAddedCost = assignment.shortfall();
            extend(i, 0, 0);
            idle = moves.isEmpty() ? idle + 1 : 0;
            if (!moves.isEmpty()) {
                moves.sort(null);
                assignment.take(moves.get(0).cycle, moves.get(0).cycle.length);
            }
        }
    }

    /** Returns the most promising neighbours whose reduced costs stay under the gap, and that lose less than some nats. */
    List<Paths> best(int count, double gap, double loss) {
        moves.clear();
        mostAddedCost = gap - assignment.reducedCost();
        mostLoss = loss;
        for (int i = 0; i < assignment.subcarriers(); i++) {
            extend(i, 0, 0);
        }
        moves.sort(null);
        List<Paths> best = new ArrayList<>();
        for (int at = 0; at < Math.min(count, moves.size()); at++) {
            best.add(assignment.with(moves.get(at).cycle));
        }
        return best;
    }

    /** Gives subcarrier {@code i} each of its candidates, as the cycle's entry at {@code depth}. */
    private void extend(int i, int depth, double addedCost) {
        Candidate old = assignment.path(i);
        int first = depth == 0 ? i : cycle[0].i();
        if (depth > 0 && old.isSilent()) {
            // A path whose relay is silent earns the same with any partner. Those ties are too many
            // to list, so close the cycle here by giving it the partner that the first path left.
            cycle[depth] = candidates.moved(old, assignment.path(first).j());
            evaluate(depth + 1);
        }
        for (Candidate path : candidates.row(i)) {
            double added = addedCost + path.reducedCost() - old.reducedCost();
            if (added >= mostAddedCost) {
                return;
            }
            if (depth > 0 && path.isSilent() && old.isSilent()) {
                continue; // The cycle that closed above does as well.
            }
            cycle[depth] = path;
            int next = assignment.owner(path.j());
            if (next == first) {
                if (!path.isSameAs(old)) {
                    evaluate(depth + 1);
                }
            } else if (depth + 1 < LONGEST_CYCLE && mayFollow(next, depth)) {
                extend(next, depth + 1, added);
            }
        }
    }

    /** A cycle is found once, from its lowest subcarrier; but not from a silent one, whose paths are not all listed. */
    private boolean mayFollow(int next, int depth) {
        for (int at = 1; at <= depth; at++) {
            if (cycle[at].i() == next) {
                return false;
            }
        }
        return next > cycle[0].i() || assignment.path(next).isSilent();
    }

    private void evaluate(int length) {
        double loss = assignment.addedLoss(cycle, length);
        if (loss < mostLoss) {
            moves.add(new Move(Arrays.copyOf(cycle, length), loss));
        }
    }
}
