package org.relaylab.allocators.pricing;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.PriceTuning;
import org.relaylab.allocators.tuning.StepRule;
import org.relaylab.allocators.tuning.TreeTuning;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Problem;
import org.relaylab.search.PathSearch;
import org.relaylab.search.SearchTuning;

/**
 * Which methods the solver uses on a problem. The kind of problem is read here, once. The searches ask the plan what to do,
 * and otherwise decide only by what they find.
 */
public final class SolverPlan {
    /** A way to improve on the first assignment. */
    public enum Step {
        /** Tries {@code composed} and {@code symbol-based}. */
        SIMPLE_BASELINES,
        /** Tries the assignments that the price search met. */
        REVISIT,
        /** Tries more recombinations, and the neighbours of the best. */
        WIDEN,
        /** The same, after a finer price search. */
        WIDEN_AT_FINER_PRICES,
        /** Searches the first nodes of a branching tree. If they leave no more than the stage's gap, it is the last step. */
        BRANCH,
        /** Tries all baselines. If one wins, a search that was widened is widened again from there. */
        ALL_BASELINES
    }

    /** A step that is taken if the gap is then above a share of the bound. */
    public record Stage(Step step, double aboveGap) {}

    private static final double ALWAYS = Double.NEGATIVE_INFINITY;

    private final PricedForm form;
    private final boolean separable;
    private final boolean singlePrice;
    private final boolean hasFewOptions;
    private final int subcarriers;
    private final long uses;
    private final boolean small;
    private final boolean concave;
    private final boolean hasLevels;
    private final boolean oneUser;
    private final boolean balancesUsers;
    private final boolean oneTransmissionPerPath;

    SolverPlan(Problem problem, PricedForm form, Valuation valuation, Constraints constraints) {
        this.form = form;
        Network network = problem.network();
        // The nested searches of a separable problem ask for too many responses, and know only two prices.
        separable = valuation.isWeightedSum()
                && constraints.size() == constraints.pools().length
                && !(form instanceof PathSearch);
        singlePrice = separable && constraints.size() == 1;
        long paths = (long) network.subcarriers() * network.subcarriers() * network.relays() * network.users();
        small = paths <= LocalTuning.FEW_PATHS;
        subcarriers = network.subcarriers();
        uses = Path.uses(network.relays(), network.users(), problem.protocol());
        double options = (double) subcarriers * subcarriers * uses;
        for (int t = 0; t < Path.mostTransmissions(problem.protocol()); t++) {
            options *= 1 + form.levels().size();
        }
        hasFewOptions = options <= TreeTuning.MOST_OPTIONS / 2.0;
        concave = form.isConcave();
        hasLevels = !form.levels().isEmpty();
        oneUser = network.users() == 1;
        balancesUsers = valuation.balancesUsers();
        oneTransmissionPerPath = Path.mostTransmissions(problem.protocol()) == 1;
    }

    /**
     * Returns whether it is a weighted sum of rates under budgets alone and a priced form, as the paper's problem is. At a given price of
     * the source, the relays then do not affect each other, which allows faster searches.
     */
    public boolean isSeparable() {
        return separable;
    }

    /** Returns whether a path has more to choose than a relay, or constraints tie the paths' choices together. */
    public boolean isWide() {
        return !separable || !oneUser || !oneTransmissionPerPath;
    }

    public StepRule priceSteps() {
        return separable ? StepRule.ALL_ASSIGNMENTS : StepRule.COUPLED;
    }

    /** Returns the share of the bound that the price search aims at. */
    public double priceAim(double tolerance) {
        return singlePrice ? Math.min(tolerance, PriceTuning.SINGLE_PRICE_TOLERANCE) : tolerance;
    }

    /** Returns whether a price search over so many subcarriers tries its proof at every step, since it costs far less. */
    public boolean provesAtEveryStep(int subcarriers) {
        return separable && subcarriers >= PriceTuning.LARGE;
    }

    /** Returns the share by which the priced form may overstate the rate, before the exact form replaces it. */
    double largestError() {
        return small ? LocalTuning.LARGEST_ERROR_IF_SMALL : LocalTuning.LARGEST_ERROR;
    }

    /** Returns whether the first assignment gets its final powers at once, since they cost little more than rough ones. */
    public boolean startsWithFinePowers() {
        return (concave && separable) || hasLevels;
    }

    /** Returns the gap up to which the first assignment stands. */
    public double acceptedGap(double tolerance) {
        return small || !(concave || hasLevels) ? tolerance : LocalTuning.OPEN_GAP * tolerance;
    }

    /** Returns what is tried beyond that gap, in order. */
    public List<Stage> stages() {
        Step widen = separable && !hasLevels ? Step.WIDEN_AT_FINER_PRICES : Step.WIDEN;
        List<Stage> stages = new ArrayList<>();
        stages.add(new Stage(Step.SIMPLE_BASELINES, LocalTuning.POOR_GAP));

        if (small || concave || hasLevels) {
            stages.add(new Stage(widen, ALWAYS));
        } else {
            stages.add(new Stage(Step.REVISIT, ALWAYS));
            stages.add(
                    new Stage(widen, form instanceof PathSearch ? SearchTuning.OPEN_GAP : LocalTuning.NONCONCAVE_GAP));
        }
        boolean isPlain = !isWide() && !hasLevels;
        // A node asks all its paths for a reply at each step, which takes too long at kinks.
        boolean canBranch = hasFewOptions && !(form instanceof PathSearch search && !search.isSmooth());
        if (canBranch && (isTiny() || (!isPlain && small && subcarriers <= LocalTuning.FEW_SUBCARRIERS))) {
            stages.add(new Stage(Step.BRANCH, ALWAYS));
        } else if ((canBranch && isPlain && (small || concave)) || (hasFewOptions && isPlainButSearched())) {
            stages.add(new Stage(Step.BRANCH, LocalTuning.CLOSE_GAP));
        }
        stages.add(new Stage(Step.ALL_BASELINES, LocalTuning.CLOSE_GAP));
        return stages;
    }

    /** Such a rate may well be concave, and then a few nodes close a gap that the wider search left. */
    private boolean isPlainButSearched() {
        return form instanceof PathSearch search
                && search.precision() < SearchTuning.FINEST_AT_JUMPS
                && oneUser
                && oneTransmissionPerPath;
    }

    /** Returns whether {@code exhaustive} would accept the network. */
    private boolean isTiny() {
        return subcarriers <= LocalTuning.FEW_SUBCARRIERS
                && Paths.count(subcarriers, uses).doubleValue() <= LocalTuning.MOST_ASSIGNMENTS;
    }

    /** Returns how many nodes of a branching tree may be solved. Under any other rate, few nodes ever close. */
    public int mostNodes() {
        if (isTiny() && hasLevels) {
            return LocalTuning.NODES_IF_TINY_WITH_LEVELS;
        }
        boolean nodesAreCheap = isTiny() || (small && !isWide());
        return concave && nodesAreCheap ? LocalTuning.NODES_IF_CHEAP : LocalTuning.NODES;
    }

    /** Returns how many options a node may have. More are mostly silent paths that tie, and no few nodes close them. */
    public int mostOptions() {
        return isTiny() ? Integer.MAX_VALUE : LocalTuning.FEW_PATHS;
    }

    /** Returns whether an assignment gets rough powers first, since they are slow to find and its bound rules little out. */
    public boolean screensTries() {
        return !separable && !concave && !hasLevels && !(form instanceof PathSearch);
    }

    /** Returns the share of the bound that the first assignment usually lacks. */
    public double usualGap() {
        return balancesUsers && concave ? LocalTuning.USUAL_GAP_IF_BALANCED : LocalTuning.USUAL_GAP;
    }

    /** Returns how many assignments of one kind may get a power problem. */
    public int mostTries() {
        if (form instanceof PathSearch search && !search.isSmooth()) {
            return search.precision() < SearchTuning.FINEST_AT_JUMPS
                    ? SearchTuning.MOST_TRIES_AT_KINKS
                    : SearchTuning.MOST_TRIES_AT_JUMPS;
        }
        if (screensTries() && balancesUsers) {
            return LocalTuning.MOST_SCREENED_TRIES;
        }
        if (hasLevels && balancesUsers && small) {
            return LocalTuning.MOST_TRIES_WITH_FEW_LEVELS;
        }
        return hasLevels ? LocalTuning.MOST_TRIES_WITH_LEVELS : LocalTuning.MOST_TRIES;
    }

    /** Returns whether the best powers of given paths may give up a relay for a further transmission. */
    public boolean powersMayDropRelays() {
        return !oneTransmissionPerPath;
    }

    /**
     * Returns the bound at which a search for powers gives up. Under a balancing objective, a user who can get nothing
     * drives the bound towards 0 without end.
     */
    public double uselessScore() {
        return balancesUsers ? Precision.NEGLIGIBLE : Double.NEGATIVE_INFINITY;
    }
}
