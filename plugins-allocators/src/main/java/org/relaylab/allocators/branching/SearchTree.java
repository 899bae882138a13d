package org.relaylab.allocators.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.dual.PricedAssignment;
import org.relaylab.allocators.dual.Stop;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.TreeTuning;
import org.relaylab.api.Allocation;

/** One search: it dives to the likelier side of each split, and then goes on from the open node with the highest bound. */
public final class SearchTree {
    private final double tolerance;
    private final PriceSearch root;
    private final Incumbent best;
    private final double knownScore;
    private final PriorityQueue<TreeNode> open =
            new PriorityQueue<>(Comparator.comparingDouble(node -> -node.upperBound()));
    /** The highest bound of all that was closed or left out. */
    private double closedBound = Double.NEGATIVE_INFINITY;

    private int nodes;

    /** @param known a good allocation to start from */
    public SearchTree(PriceSearch root, Allocation known, double tolerance) {
        this(
                root,
                new Incumbent(Paths.of(known), root.best().point().prices(), tolerance / TreeTuning.FINER_POWERS),
                root.problem().score(known),
                tolerance);
    }

    /** @param best the assignment to start from, which is offered those that the search meets */
    public SearchTree(PriceSearch root, Incumbent best, double tolerance) {
        this(root, best, Double.NEGATIVE_INFINITY, tolerance);
    }

    private SearchTree(PriceSearch root, Incumbent best, double knownScore, double tolerance) {
        this.root = root;
        this.best = best;
        this.knownScore = knownScore;
        this.tolerance = tolerance;
    }

    /** Searches until no node is open, or so many were solved, or the next has more than so many options. */
    public Stop search(int mostNodes, int mostOptions) {
        Optional<TreeNode> next = isOpen(root.upperBound()) ? Optional.of(rootNode()) : Optional.empty();
        while (next.isPresent() && nodes < mostNodes && next.get().size() <= mostOptions) {
            List<TreeNode> children = next.filter(node -> isOpen(node.upperBound()))
                    .flatMap(node -> UserNeeds.narrow(root.problem(), node, this::isOpen))
                    .map(this::solve)
                    .orElse(List.of());
            children.stream().skip(1).forEach(open::add);
            next = children.stream().findFirst().or(() -> Optional.ofNullable(open.poll()));
        }
        next.ifPresent(open::add);
        return open.stream().anyMatch(node -> isOpen(node.upperBound())) ? Stop.TREE_OUT_OF_NODES : Stop.TREE_CLOSED;
    }

    /** Lists the options whose reduced cost at the dual's minimum leaves room for a better allocation. Few do. */
    private TreeNode rootNode() {
        PricedAssignment assignment = root.best();
        DualPoint point = assignment.point();
        int n = root.problem().subcarriers();
        PairProfits pairs = new PairProfits(point.prices());
        double[] profits = new double[n];
        PathOption[][] options = new PathOption[n][];
        int listed = 0;
        for (int i = 0; i < n; i++) {
            root.problem().problem().checkpoint();
            pairs.profits(i, profits);
            int own = assignment.paths().get(i).j();
            List<PathOption> useful = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                double toMatch = profits[own] - assignment.columnPrice(own) + assignment.columnPrice(j);
                boolean isAllowed = j == own || root.pairings() == AllowedPairings.ANY;
                if (isAllowed && isOpen(point.scoreBoundLess(toMatch - profits[j]))) {
                    PathOption.of(root.problem(), i, j).stream()
                            .filter(option -> isOpen(point.scoreBoundLess(toMatch - option.profit(point.prices()))))
                            .forEach(useful::add);
                }
            }
            listed += useful.size();
            if (listed > TreeTuning.MOST_OPTIONS) {
                throw new IllegalArgumentException(
                        "branch-and-bound would have to list more than " + TreeTuning.MOST_OPTIONS
                                + " choices of a path and its levels. Use fewer subcarriers, or joint");
            }
            options[i] = useful.toArray(PathOption[]::new);
        }
        return withPathsForLeastRates(new TreeNode(options, List.of(), point.multipliers(), root.upperBound()));
    }

    /** The dual meets a small least rate with a sliver of the time, but a real allocation needs a whole path for it. */
    private TreeNode withPathsForLeastRates(TreeNode node) {
        PricedProblem problem = root.problem();
        TreeNode counted = node;
        for (LeastRate least : problem.constraints().leastRates()) {
            if (problem.users() > 1 && least.isSmall()) {
                counted = counted.with(new PathCount.AtMostOrLeast(new PathCount(true, least.user()), -1, 1));
            }
        }
        return counted;
    }

    /** Returns the small least rates whose power costs next to nothing. Their steep planes would only stall the nodes. */
    private int[] cheapLeastRates() {
        DualPoint point = root.best().point();
        return Arrays.stream(root.problem().constraints().leastRates())
                .filter(least -> least.isSmall() && root.problem().levels().isEmpty())
                .mapToInt(LeastRate::index)
                .filter(c -> point.multipliers()[c] < TreeTuning.NEGLIGIBLE_SHARE * tolerance * point.magnitude())
                .toArray();
    }

    /** Returns the node's children; none if it is closed. */
    private List<TreeNode> solve(TreeNode node) {
        nodes++;
        PricedProblem problem = root.problem();
        if (best.solution().isMet()) {
            // Under the tangent at the cut-off, the dual says directly whether the node can pass it.
            problem = problem.with(best.solution().tangentAbove(TreeTuning.INSIDE * tolerance / 2));
        }
        NodeDual dual = new NodeDual(problem, node, cheapLeastRates());
        for (int retries = 0; ; retries++) {
            boolean stalled = !dual.descend(cutOff());
            if (!isOpen(dual.upperBound())) {
                return List.of();
            }
            List<NodeDual.SharedAssignment> blend = dual.blend();
            blend.forEach(each -> best.offer(each.point()));
            if (!isOpen(dual.upperBound())) {
                return List.of();
            }
            TreeNode reduced = dual.reduced(this::isOpen);
            if (problem.levels().isEmpty() && reduced.isOneAssignment()) {
                close(problem, Paths.of(problem.subcarriers(), i -> reduced.options()[i][0].path()), dual.upperBound());
                return List.of();
            }
            List<TreeNode> children = new Branching(problem, blend).split(reduced);
            if (children.isEmpty() && (stalled || retries == TreeTuning.MOST_RETRIES)) {
                children = Branching.anySplit(reduced);
                if (children.isEmpty()) {
                    closedBound = Math.max(closedBound, rounded(dual.upperBound()));
                }
                return children;
            }
            if (!children.isEmpty()) {
                return children;
            }
            dual.lengthenSteps();
        }
    }

    /** Closes a node that holds one assignment, whose power problem gives its exact bound. */
    private void close(PricedProblem problem, Paths paths, double upperBound) {
        PowerSolver powers = new PowerSolver(problem);
        double own =
                powers.solve(paths, Precision.FINE, powers.noGuess(), cutOff()).upperBound();
        if (own > cutOff()) {
            best.offer(paths);
        }
        closedBound = Math.max(closedBound, Math.min(own, upperBound));
    }

    /** Returns the highest bound that leaves nothing to search for. */
    private double cutOff() {
        double score = Math.max(knownScore, best.pricedScore());
        double step = root.problem().scoreStep();
        return Double.isFinite(score)
                ? score
                        + Math.max(
                                TreeTuning.INSIDE * tolerance * Math.abs(score),
                                step - 2 * TreeTuning.ROUNDING * (score + step))
                : score;
    }

    /** Returns whether a bound is above the cut-off. If not, it is noted, since the final bound must cover what it stands for. */
    private boolean isOpen(double bound) {
        if (bound > cutOff()) {
            return true;
        }
        closedBound = Math.max(closedBound, rounded(bound));
        return false;
    }

    /** With whole bits, a bound can be rounded down to a whole number of them. */
    private double rounded(double bound) {
        double step = root.problem().scoreStep();
        return step > 0 && Double.isFinite(bound) ? step * Math.floor(bound / step * (1 + TreeTuning.ROUNDING)) : bound;
    }

    /** Returns a score that no allocation passes; negative infinity if none meets the least rates. */
    public double upperBound() {
        double bound = open.isEmpty()
                ? closedBound
                : Math.max(closedBound, rounded(open.element().upperBound()));
        return Math.max(bound, Math.max(knownScore, best.pricedScore()));
    }

    public int nodes() {
        return nodes;
    }

    /** Returns the best allocation, if it is better than the one that the search started from. */
    public Optional<Allocation> improvement() {
        return Optional.of(best.finalSolution())
                .filter(solution -> solution.score() > knownScore)
                .map(PowerSolution::allocation);
    }
}
