package org.relaylab.allocators.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.Paths;

/** The short rings of candidates by which a draft can change. */
final class Neighbourhood {
    private static final int LONGEST_RING = 3;

    /** A ring, and the nats that it is estimated to lose. */
    static final class Move implements Comparable<Move> {
        private final Candidate[] ring;
        private final double loss;

        private Move(Candidate[] ring, double loss) {
            this.ring = ring;
            this.loss = loss;
        }

        @Override
        public int compareTo(Move other) {
            return Double.compare(loss, other.loss);
        }
    }

    private final Candidates candidates;
    private final Draft draft;
    private final Candidate[] ring = new Candidate[LONGEST_RING];
    private final List<Move> moves = new ArrayList<>();
    /** The search's limits: the regret that a ring may add at any stage, and the nats that it may lose in the end. */
    private double mostRegret;

    private double mostLoss;

    Neighbourhood(Candidates candidates, Draft draft) {
        this.candidates = candidates;
        this.draft = draft;
    }

    /** Changes the draft by rings that are estimated to gain more than some nats, until there is none. */
    void descend(double leastGain) {
        int n = draft.subcarriers();
        mostLoss = -leastGain;
        for (int i = 0, idle = 0; idle < n; i = (i + 1) % n) {
            moves.clear();
            mostRegret = draft.shortfall();
            extend(i, 0, 0);
            idle = moves.isEmpty() ? idle + 1 : 0;
            if (!moves.isEmpty()) {
                moves.sort(null);
                draft.take(moves.get(0).ring, moves.get(0).ring.length);
            }
        }
    }

    /** Returns the most promising neighbours whose regrets stay under the gap, and that lose less than some nats. */
    List<Paths> best(int count, double gap, double loss) {
        moves.clear();
        mostRegret = gap - draft.regret();
        mostLoss = loss;
        for (int i = 0; i < draft.subcarriers(); i++) {
            extend(i, 0, 0);
        }
        moves.sort(null);
        List<Paths> best = new ArrayList<>();
        for (int at = 0; at < Math.min(count, moves.size()); at++) {
            best.add(draft.with(moves.get(at).ring));
        }
        return best;
    }

    /** Gives subcarrier {@code i} each of its candidates, as the ring's entry at {@code depth}. */
    private void extend(int i, int depth, double addedRegret) {
        Candidate old = draft.path(i);
        int first = depth == 0 ? i : ring[0].i();
        if (depth > 0 && old.isSilent()) {
            // A silent relay does not mind its partner, and far too many tie for all to be listed.
            ring[depth] = candidates.moved(old, draft.path(first).j());
            judge(depth + 1);
        }
        for (Candidate path : candidates.row(i)) {
            double added = addedRegret + path.regret() - old.regret();
            if (added >= mostRegret) {
                return;
            }
            if (depth > 0 && path.isSilent() && old.isSilent()) {
                continue; // The ring that closed above does as well.
            }
            ring[depth] = path;
            int next = draft.owner(path.j());
            if (next == first) {
                if (!path.isSameAs(old)) {
                    judge(depth + 1);
                }
            } else if (depth + 1 < LONGEST_RING && mayFollow(next, depth)) {
                extend(next, depth + 1, added);
            }
        }
    }

    /** A ring is found once, from its lowest subcarrier; but not from a silent one, whose paths are not all listed. */
    private boolean mayFollow(int next, int depth) {
        for (int at = 1; at <= depth; at++) {
            if (ring[at].i() == next) {
                return false;
            }
        }
        return next > ring[0].i() || draft.path(next).isSilent();
    }

    private void judge(int length) {
        double loss = draft.lossOf(ring, length);
        if (loss < mostLoss) {
            moves.add(new Move(Arrays.copyOf(ring, length), loss));
        }
    }
}
