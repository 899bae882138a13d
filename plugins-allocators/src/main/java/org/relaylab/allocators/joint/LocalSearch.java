package org.relaylab.allocators.joint;

import java.util.List;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.power.Solution;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;

/** Looks for the best assignment near the dual's minimum. The wider the gap to the bound, the more it tries. */
final class LocalSearch {
    /** How many met assignments the first look draws on, and how many of them it starts a blend from. */
    private static final int FIRST_PARENTS = 12;

    private static final int FIRST_BLENDS = 4;
    /** How many the wider search draws on, and how many partners it lists for a subcarrier. */
    private static final int PARENTS = 40;

    private static final int PARTNERS = 8;
    /** A gain under this share of the tolerance is not worth a move. */
    private static final double RESOLUTION = 0.05;
    /** Beyond this share of the bound, a gap means that estimates are too rough to rule a neighbour out. */
    private static final double ROUGH_GAP = 2e-3;
    /** Elsewhere, a neighbour is tried if it is estimated to lose less than this share of the gap. */
    private static final double DOUBT = 0.3;

    private final PricedProblem problem;
    private final PriceSearch search;
    private final double tolerance;
    private final Incumbent best;

    /** Starts from the best of a few blends, which is all that most networks need. */
    LocalSearch(PricedProblem problem, PriceSearch search, double tolerance) {
        this.problem = problem;
        this.search = search;
        this.tolerance = tolerance;
        Drafts drafts = drafts(FIRST_PARENTS);
        Draft first = drafts.blend(0);
        for (int rank = 1; rank < Math.min(FIRST_BLENDS, drafts.parents()); rank++) {
            Draft other = drafts.blend(rank);
            first = other.loss() < first.loss() ? other : first;
        }
        drafts.polish(first);
        best = new Incumbent(problem, first.with(), search.best().prices(), RESOLUTION * tolerance);
    }

    private Drafts drafts(int mostParents) {
        return new Drafts(
                problem,
                search,
                mostParents,
                RESOLUTION * tolerance * search.best().value() + PricedProblem.NEGLIGIBLE);
    }

    /** Tries more blends, with paths that the price search never met, and then the neighbours of the best. */
    void widen() {
        if (!isOpen()) {
            return;
        }
        Drafts drafts = drafts(PARENTS);
        drafts.candidates().listPairs(search.nearPartners(gap(), PARTNERS), gap());
        for (int rank = 0; rank < Math.min(drafts.parents(), effort(8)) && isOpen(); rank++) {
            best.offer(drafts.polish(drafts.blend(rank)).with());
        }
        offerParents(drafts, effort(4));
        boolean moved = true;
        while (moved && isOpen()) {
            double mostLoss = relativeGap() > ROUGH_GAP ? Double.POSITIVE_INFINITY : DOUBT * gap();
            moved = offerUntilOneWins(drafts.around(best.solution().paths()).best(effort(12), gap(), mostLoss));
        }
    }

    /** Tries only the assignments that the price search has met. */
    void revisit() {
        if (isOpen()) {
            offerParents(drafts(PARENTS), effort(2));
        }
    }

    private void offerParents(Drafts drafts, int count) {
        for (int rank = 0; rank < Math.min(drafts.parents(), count) && isOpen(); rank++) {
            best.offer(drafts.parent(rank).with());
        }
    }

    private boolean offerUntilOneWins(List<Paths> assignments) {
        for (Paths paths : assignments) {
            if (best.offer(paths)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether an assignment from elsewhere is the new best. */
    boolean offer(Paths paths) {
        return best.offer(paths);
    }

    /** Returns how many assignments to try: a few, and as many again for each 0.1% of gap. */
    private int effort(double least) {
        return (int) Math.min(300, least * (1 + 1e3 * relativeGap()));
    }

    private boolean isOpen() {
        return relativeGap() > tolerance;
    }

    private double gap() {
        return search.best().value() - best.pricedRate();
    }

    /** Returns the share of the bound by which the best assignment falls short of it. */
    double relativeGap() {
        return gap() < PricedProblem.NEGLIGIBLE ? 0 : gap() / search.best().value();
    }

    Allocation allocation() {
        return best.allocation();
    }

    Solution solution() {
        return best.solution();
    }
}
