package org.relaylab.allocators.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.tuning.LocalTuning;

/** The short cycles of candidates by which a working assignment can change. */
final class Neighbourhood {
    /**
     * In a wide problem, many more paths are candidates. Cycles then draw on so many of a subcarrier's cheapest: all of
     * them first, and fewer further on.
     */
    private static final int[] WIDE_BREADTH = {24, 12, 3};

    /** With levels, each try costs so much more that a broader search for it pays. */
    private static final int[] BREADTH_WITH_LEVELS = {32, 16, 6};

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
    private final Candidate[] cycle = new Candidate[LocalTuning.LONGEST_CYCLE];
    private final List<Move> moves = new ArrayList<>();
    private final boolean wide;
    private final Trades trades;

    /** The search's limits: the reduced cost that a cycle may add at any stage, and the nats that it may lose in the end. */
    private double mostAddedCost;

    private double mostLoss;

    Neighbourhood(Candidates candidates, WorkingAssignment assignment, boolean wide) {
        this.wide = wide;
        trades = new Trades(assignment, wide ? candidates.users() : 0, candidates.hasLevels() ? 2 : 1);
        this.candidates = candidates;
        this.assignment = assignment;
    }

    /** Changes the working assignment by cycles that are estimated to gain more than some nats, until there is none. */
    void descend(double leastGain) {
        do {
            descendByCycles(leastGain);
        } while (wide && takeTrade());
    }

    /** Takes the best combination of the cycles that the last pass has seen, if one gains enough. */
    private boolean takeTrade() {
        moves.clear();
        combine();
        moves.sort(null);
        if (!moves.isEmpty()) {
            assignment.take(moves.get(0).cycle, moves.get(0).cycle.length);
        }
        return !moves.isEmpty();
    }

    private void combine() {
        trades.combine(mostAddedCost, paths -> keepIfGood(paths, paths.length));
        trades.clear();
    }

    private void descendByCycles(double leastGain) {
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
                trades.clear();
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
        combine();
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
        Candidate[] row = candidates.row(i);
        int breadth = wide
                ? Math.min(row.length, (candidates.hasLevels() ? BREADTH_WITH_LEVELS : WIDE_BREADTH)[depth])
                : row.length;
        for (int rank = 0; rank < breadth; rank++) {
            Candidate path = row[rank];
            double added = addedCost + path.reducedCost() - old.reducedCost();
            if (added >= mostAddedCost) {
                return;
            }
            if (depth > 0
                    && path.isSilent()
                    && old.isSilent()
                    && path.path().user() == old.path().user()) {
                continue; // The cycle that closed above does as well.
            }
            cycle[depth] = path;
            int next = assignment.owner(path.j());
            if (next == first) {
                if (!path.isSameAs(old)) {
                    evaluate(depth + 1);
                }
            } else if (depth + 1 < LocalTuning.LONGEST_CYCLE && mayFollow(next, depth)) {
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
        keepIfGood(cycle, length);
        if (wide) {
            double cost = 0;
            for (int at = 0; at < length; at++) {
                cost += cycle[at].reducedCost() - assignment.path(cycle[at].i()).reducedCost();
            }
            trades.offer(cycle, length, cost);
        }
    }

    private void keepIfGood(Candidate[] paths, int length) {
        double loss = assignment.addedLoss(paths, length);
        if (loss < mostLoss) {
            moves.add(new Move(Arrays.copyOf(paths, length), loss));
        }
    }
}
