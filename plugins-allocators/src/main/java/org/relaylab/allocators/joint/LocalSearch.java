package org.relaylab.allocators.joint;

import java.util.List;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;

/** Looks for the best assignment near the dual's minimum. The wider the gap to the bound, the more it tries. */
final class LocalSearch {
    /** How many met assignments the first look draws on, and how many of them it starts a recombination from. */
    private static final int FIRST_PARENTS = 12;

    private static final int FIRST_STARTS = 4;
    /** How many the wider search draws on, and how many partners it lists for a subcarrier. */
    private static final int PARENTS = 40;

    private static final int PARTNERS = 8;
    /** A gain under this share of the tolerance is too small to move for. */
    private static final double RESOLUTION = 0.05;
    /** Beyond this share of the bound, a gap means that estimates are too rough to rule a neighbour out. */
    private static final double ROUGH_GAP = 2e-3;
    /** Elsewhere, a neighbour is tried if it is estimated to lose less than this share of the gap. */
    private static final double MOST_ESTIMATED_LOSS = 0.3;

    /**
     * How many assignments of each kind get a power problem at a gap near 0. These were tuned on drawn networks, as a
     * trade of time against rate.
     */
    private static final int RECOMBINED_TRIES = 8;

    private static final int PARENT_TRIES = 4;
    private static final int NEIGHBOUR_TRIES = 12;
    private static final int REVISIT_TRIES = 2;

    /** In a wide problem, improving a recombination takes as long as a hundred power problems, so there are few. */
    private static final int WIDE_STARTS = 3;

    /** The tries grow by their first number for each 0.1% of gap, since a wider gap leaves more to gain. */
    private static final double TRIES_GROWTH = 1e3;

    /** Limits the time on networks whose gap no assignment can close. */
    private static final int MOST_TRIES = 300;

    /** With levels, each try is a search of its own, and rounding leaves a gap of a few bits that no try closes. */
    private static final int MOST_TRIES_WITH_LEVELS = 16;

    private final PriceSearch search;
    private final double tolerance;
    private final Incumbent best;

    /** Starts from the best of a few recombinations, which is all that most networks need. */
    LocalSearch(PriceSearch search, double tolerance) {
        this.search = search;
        this.tolerance = tolerance;
        Recombination recombination = recombination(FIRST_PARENTS);
        WorkingAssignment first = recombination.recombine(0);
        double smallLoss = tolerance * search.best().point().magnitude();
        for (int rank = 1; rank < Math.min(FIRST_STARTS, recombination.parents()) && first.loss() > smallLoss; rank++) {
            WorkingAssignment other = recombination.recombine(rank);
            first = other.loss() < first.loss() ? other : first;
        }
        recombination.improve(first);
        best = new Incumbent(first.with(), search.best().point().prices(), RESOLUTION * tolerance);
    }

    private Recombination recombination(int mostParents) {
        return new Recombination(
                search,
                mostParents,
                RESOLUTION * tolerance * search.best().point().magnitude() + PricedProblem.NEGLIGIBLE);
    }

    /** Tries more recombinations, with paths that the price search never met, and then the neighbours of the best. */
    void widen() {
        if (!isOpen()) {
            return;
        }
        Recombination recombination = recombination(PARENTS);
        listCandidates(recombination.candidates());
        int starts = search.problem().isWide() ? WIDE_STARTS : tries(RECOMBINED_TRIES);
        for (int rank = 0; rank < Math.min(recombination.parents(), starts) && isOpen(); rank++) {
            best.offer(recombination.improve(recombination.recombine(rank)).with());
        }
        offerParents(recombination, tries(PARENT_TRIES));
        boolean moved = true;
        while (moved && isOpen()) {
            double mostLoss = relativeGap() > ROUGH_GAP ? Double.POSITIVE_INFINITY : MOST_ESTIMATED_LOSS * gap();
            moved = offerUntilOneWins(
                    recombination.around(best.solution().paths()).best(tries(NEIGHBOUR_TRIES), gap(), mostLoss));
        }
    }

    private void listCandidates(Candidates candidates) {
        int[][] partners = search.nearPartners(gap(), PARTNERS);
        candidates.listPairs(partners, gap());
        PricedProblem problem = search.problem();
        if (problem.users() > 1 && search.pairings() == AllowedPairings.ANY) {
            candidates.listUsers(gap());
        }
        if (problem.isWide() && problem.subcarriers() <= PARTNERS) {
            for (int i = 0; i < partners.length; i++) {
                for (int j : partners[i]) {
                    candidates.listEveryUse(i, j, gap());
                }
            }
        }
    }

    /** Tries only the assignments that the price search has met. */
    void revisit() {
        if (isOpen()) {
            offerParents(recombination(PARENTS), tries(REVISIT_TRIES));
        }
    }

    private void offerParents(Recombination recombination, int count) {
        for (int rank = 0; rank < Math.min(recombination.parents(), count) && isOpen(); rank++) {
            best.offer(recombination.parent(rank).with());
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

    /** Returns how many assignments to try at the present gap. */
    private int tries(double least) {
        return (int) Math.min(
                search.problem().levels().isEmpty() ? MOST_TRIES : MOST_TRIES_WITH_LEVELS,
                least * (1 + TRIES_GROWTH * relativeGap()));
    }

    /** With whole bits, no assignment can gain less than one. */
    boolean isOpen() {
        return relativeGap() > tolerance
                && search.upperBound() - best.pricedScore() >= search.problem().scoreStep();
    }

    /** Returns the gap in the dual's nats, the unit of reduced costs. */
    private double gap() {
        return relativeGap() * search.best().point().magnitude();
    }

    /** Returns the share by which the best assignment falls short of the bound: 1 if it misses a least rate. */
    double relativeGap() {
        double gap = search.upperBound() - best.pricedScore();
        if (!Double.isFinite(gap)) {
            return 1;
        }
        return gap < PricedProblem.NEGLIGIBLE
                ? 0
                : gap / Math.max(Math.abs(search.upperBound()), Math.abs(best.pricedScore()));
    }

    PowerSolution finalSolution() {
        return best.finalSolution();
    }

    PowerSolution solution() {
        return best.solution();
    }
}
