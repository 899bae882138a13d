package org.relaylab.allocators.branching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.bundle.Blend;
import org.relaylab.allocators.bundle.BundleMethod;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.StepRule;
import org.relaylab.allocators.tuning.TreeTuning;

/** Minimises the dual over one node's allocations, with the same bundle method as for the whole problem. */
final class NodeDual {
    private final PricedProblem problem;
    private final TreeNode node;
    private final int n;
    private final double[][] weights;
    private final PathOption[][] bestOptions;
    private final double[] columnPrices;
    private final Map<DualPoint, PathOption[]> assignments = new HashMap<>();
    private @Nullable BundleMethod bundle;
    private double upperBound;

    /** @param ignored constraints whose multipliers stay at 0. Leaving any out still gives a bound. */
    NodeDual(PricedProblem problem, TreeNode node, int[] ignored) {
        this.problem = problem;
        this.node = node;
        n = problem.subcarriers();
        weights = new double[n][n];
        bestOptions = new PathOption[n][n];
        columnPrices = new double[n];
        upperBound = node.upperBound();
        double[] start = node.multipliers().clone();
        Arrays.stream(ignored).forEach(c -> start[c] = 0);
        at(start)
                .ifPresent(first -> bundle = new BundleMethod(
                        first, StepRule.FEW_ASSIGNMENTS, new double[node.multipliers().length], ignored));
    }

    /** Returns a score that none of the node's allocations passes; negative infinity if it has none. */
    double upperBound() {
        return upperBound;
    }

    /** Lowers the bound, until it is at most the cut-off or will not get there. Returns false if it stalls. */
    boolean descend(double cutOff) {
        for (int step = 0; step < TreeTuning.MOST_STEPS && upperBound > cutOff; step++) {
            BundleMethod method = requireNonNull(bundle);
            double share = Double.isFinite(cutOff + upperBound)
                    ? (upperBound - cutOff) / Math.max(Math.abs(upperBound), Math.abs(cutOff))
                    : TreeTuning.NEGLIGIBLE_SHARE;
            // With whole bits, the cut-off is a hair under a score that the dual's minimum may equal.
            double distance = Math.max(share, problem.scoreStep() > 0 ? Precision.DEFAULT : 0)
                    * method.centre().magnitude();
            double[] multipliers = method.step(TreeTuning.NEGLIGIBLE_SHARE * distance / node.multipliers().length);
            if (!(method.remainingDecrease() > TreeTuning.WORTHWHILE * distance)) {
                Blend blend = method.blend();
                if (IntStream.range(0, multipliers.length)
                        .filter(c -> !problem.constraints().isSmallLeastRate(c))
                        .allMatch(c -> blend.usage(c) < 1 + TreeTuning.OVERDRAWN)) {
                    return true;
                }
                method.lengthenSteps();
            }
            at(multipliers).ifPresent(method::add);
        }
        return upperBound <= cutOff;
    }

    /** Lets the next steps go further, for a node that looks solved although its bound is still too high. */
    void lengthenSteps() {
        requireNonNull(bundle).lengthenSteps();
    }

    /** Returns the assignments whose time sharing is the dual's minimum, with their shares. */
    List<SharedAssignment> blend() {
        List<SharedAssignment> blend = new ArrayList<>();
        requireNonNull(bundle)
                .blend()
                .forEach((point, share) ->
                        blend.add(new SharedAssignment(requireNonNull(assignments.get(point)), point, share)));
        blend.sort(Comparator.comparingDouble(each -> -each.share()));
        return blend;
    }

    /** An assignment of the blend, the point of the dual at which it was the best, and its share of the time. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record SharedAssignment(PathOption[] options, DualPoint point, double share) {}

    /**
     * Returns the node without the options that are of no use: an assignment that takes one is under the dual by at least
     * its reduced cost.
     *
     * @param isOpen says whether a bound leaves anything to search for
     */
    TreeNode reduced(DoublePredicate isOpen) {
        DualPoint centre = at(requireNonNull(bundle).centre().multipliers()).orElseThrow();
        PathOption[] chosen = requireNonNull(assignments.get(centre));
        PathOption[][] useful = new PathOption[n][];
        for (int i = 0; i < n; i++) {
            double most = netProfit(chosen[i], centre.prices(), centre.multipliers())
                    - columnPrices[chosen[i].path().j()];
            useful[i] = Arrays.stream(node.options()[i])
                    .filter(option -> isOpen.test(centre.scoreBoundLess(most
                            - (netProfit(option, centre.prices(), centre.multipliers())
                                    - columnPrices[option.path().j()]))))
                    .toArray(PathOption[]::new);
        }
        return new TreeNode(useful, node.counts(), centre.multipliers(), upperBound);
    }

    /** Returns an option's profit, less the prices of the counts that it adds to. */
    private double netProfit(PathOption option, Prices prices, double[] multipliers) {
        double profit = option.profit(prices);
        int first = multipliers.length - node.counts().size();
        for (int c = first; c < multipliers.length; c++) {
            PathCount.AtMostOrLeast constraint = node.counts().get(c - first);
            profit -= multipliers[c] * constraint.sign() * constraint.count().of(option.path());
        }
        return profit;
    }

    /** Evaluates the dual. There is no value if the options leave no assignment. */
    private Optional<DualPoint> at(double[] multipliers) {
        problem.problem().checkpoint();
        int first = multipliers.length - node.counts().size();
        Prices prices = new Prices(problem, Arrays.copyOf(multipliers, first));
        weighPairs(prices, multipliers);
        int[] pairing =
                Hungarian.maximise(weights, columnPrices, Double.POSITIVE_INFINITY, problem.problem()::checkpoint);
        PathOption[] chosen = new PathOption[n];
        for (int i = 0; i < n; i++) {
            chosen[i] = bestOptions[i][pairing[i]];
            if (chosen[i] == null) {
                upperBound = Double.NEGATIVE_INFINITY;
                return Optional.empty();
            }
        }
        double[] slack = node.counts().stream()
                .mapToDouble(each -> each.sign() * (each.value() - each.count().of(chosen)))
                .toArray();
        DualPoint point = new DualPoint(
                prices, PathOption.join(chosen), Arrays.copyOfRange(multipliers, first, multipliers.length), slack);
        assignments.put(point, chosen);
        upperBound = Math.min(upperBound, point.provesInfeasible() ? Double.NEGATIVE_INFINITY : point.scoreBound());
        return Optional.of(point);
    }

    /** Gives each pair its best option's profit. A pair with none gets a loss that no assignment takes if it can help it. */
    private void weighPairs(Prices prices, double[] multipliers) {
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < n; i++) {
            Arrays.fill(weights[i], Double.NEGATIVE_INFINITY);
            Arrays.fill(bestOptions[i], null);
            for (PathOption option : node.options()[i]) {
                int j = option.path().j();
                double profit = netProfit(option, prices, multipliers);
                if (profit > weights[i][j]) {
                    weights[i][j] = profit;
                    bestOptions[i][j] = option;
                    largest = Math.max(largest, Math.abs(profit));
                }
            }
        }
        double forbidden = -4 * n * largest;
        double lowest = Arrays.stream(columnPrices).min().orElseThrow();
        for (int i = 0; i < n; i++) {
            // Prices that are left over from far larger profits would hide the present ones in their rounding.
            columnPrices[i] = Math.min(columnPrices[i] - lowest, largest);
            for (int j = 0; j < n; j++) {
                weights[i][j] = bestOptions[i][j] == null ? forbidden : weights[i][j];
            }
        }
    }
}
