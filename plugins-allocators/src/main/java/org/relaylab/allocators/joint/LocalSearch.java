package org.relaylab.allocators.joint;

import java.util.List;
import org.relaylab.allocators.branching.Incumbent;
import org.relaylab.allocators.branching.SearchTree;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.dual.Stop;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.SolverPlan;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.TreeTuning;

/** Looks for the best assignment near the dual's minimum. The wider the gap to the bound, the more it tries. */
final class LocalSearch {
    private final PriceSearch search;
    private final double tolerance;
    private final Incumbent best;

    /** Starts from the best of a few recombinations, which is all that most networks need. */
    LocalSearch(PriceSearch search, double tolerance) {
        this.search = search;
        this.tolerance = tolerance;
        Recombination recombination = recombination(LocalTuning.FIRST_PARENTS);
        WorkingAssignment first = recombination.recombine(0);
        double smallLoss = tolerance * search.best().point().magnitude();
        for (int rank = 1;
                rank < Math.min(LocalTuning.FIRST_STARTS, recombination.parents()) && first.loss() > smallLoss;
                rank++) {
            WorkingAssignment other = recombination.recombine(rank);
            first = other.loss() < first.loss() ? other : first;
        }
        recombination.improve(first);
        best = new Incumbent(first.with(), search.best().point().prices(), LocalTuning.RESOLUTION * tolerance);
    }

    private Recombination recombination(int mostParents) {
        return new Recombination(
                search,
                mostParents,
                LocalTuning.LEAST_GAIN * tolerance * search.best().point().magnitude() + Precision.NEGLIGIBLE);
    }

    /** Tries more recombinations, with paths that the price search never met, and then the neighbours of the best. */
    void widen() {
        if (!isOpen()) {
            return;
        }
        Recombination recombination = recombination(LocalTuning.PARENTS);
        listCandidates(recombination.candidates());
        int starts = search.problem().plan().isWide() ? 1 : tries(LocalTuning.RECOMBINED_TRIES);
        for (int rank = 0; rank < Math.min(recombination.parents(), starts) && isOpen(); rank++) {
            best.offer(recombination.improve(recombination.recombine(rank)).with());
        }
        offerParents(recombination, tries(LocalTuning.PARENT_TRIES));
        moveToNeighbours(recombination, LocalTuning.NEIGHBOUR_TRIES);
    }

    private void moveToNeighbours(Recombination recombination, int leastTries) {
        boolean moved = true;
        while (moved && isOpen() && tried() < LocalTuning.MOST_TRIES_IN_ALL) {
            double mostLoss = usualGaps() > LocalTuning.ROUGH_GAP
                    ? Double.POSITIVE_INFINITY
                    : LocalTuning.MOST_ESTIMATED_LOSS * gap();
            moved = offerUntilOneWins(
                    recombination.around(best.solution().paths()).best(tries(leastTries), gap(), mostLoss));
        }
    }

    private void listCandidates(Candidates candidates) {
        int[][] partners = search.nearPartners(gap(), LocalTuning.PARTNERS);
        candidates.listPairs(partners, gap());
        PricedProblem problem = search.problem();
        if (problem.users() > 1 && search.pairings() == AllowedPairings.ANY) {
            candidates.listUsers(gap());
        }
    }

    /** Tries a few of the assignments that the price search has met, and a few neighbours made of their paths. */
    void revisit() {
        if (isOpen()) {
            Recombination recombination = recombination(LocalTuning.PARENTS);
            offerParents(recombination, tries(LocalTuning.REVISIT_TRIES));
            moveToNeighbours(recombination, LocalTuning.REVISIT_TRIES);
        }
    }

    /** Searches the first nodes of a branching tree, and returns whether they prove that no assignment is better by a share. */
    boolean branch(double close) {
        SearchTree tree = new SearchTree(search, best, close);
        // Where the rate is not concave, a closed node may keep a gap.
        SolverPlan plan = search.problem().plan();
        return tree.search(plan.mostNodes(), plan.mostOptions()) == Stop.TREE_CLOSED
                && !search.problem().isSearched()
                && tree.upperBound() <= best.pricedScore() + close * Math.abs(best.pricedScore());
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
        return (int) Math.min(search.problem().plan().mostTries(), least * (1 + usualGaps()));
    }

    private double usualGaps() {
        return relativeGap() / search.problem().plan().usualGap();
    }

    /** With whole bits, no assignment can gain less than one. */
    boolean isOpen() {
        return relativeGap() > tolerance
                && search.upperBound() - best.pricedScore()
                        >= (1 - TreeTuning.ROUNDING) * search.problem().scoreStep();
    }

    /** Returns the gap in the dual's nats, the unit of reduced costs. */
    private double gap() {
        DualPoint point = search.best().point();
        return gapTo(point.scoreBound()) * point.magnitude();
    }

    /** Returns the share by which the best assignment falls short of the bound: 1 if it misses a least rate. */
    double relativeGap() {
        return gapTo(search.upperBound());
    }

    private double gapTo(double bound) {
        double gap = bound - best.pricedScore();
        if (!Double.isFinite(gap)) {
            return 1;
        }
        return gap < Precision.NEGLIGIBLE ? 0 : gap / Math.max(Math.abs(bound), Math.abs(best.pricedScore()));
    }

    int tried() {
        return best.tried();
    }

    PowerSolution finalSolution() {
        return best.finalSolution();
    }

    PowerSolution solution() {
        return best.solution();
    }
}
