package org.relaylab.allocators.joint;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.relaylab.allocators.branching.SearchTree;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.dual.Stop;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.TreeTuning;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;

/** The optimum with a proof, as an allocator and as a bound. It starts from {@code joint}'s answer. */
public final class BranchAndBound implements Allocator, Bound {
    public record Options(
            @Option(doc = "The share by which the proven bound may lie beyond the value.", orElse = "1e-5")
            double tolerance,

            @Option(
                    doc =
                            "The most nodes to solve. At this limit it gives its best, with the bound that it has proved.",
                    orElse = "10000")
            int nodes) {
        public Options {
            if (!(tolerance >= TreeTuning.FINEST && tolerance <= 0.1)) {
                throw new IllegalArgumentException(
                        "the tolerance is " + tolerance + ", but is a share of the value. Give one from 1e-6 to 0.1");
            }
            if (nodes < 1) {
                throw new IllegalArgumentException("nodes is " + nodes + ". Give 1 or more");
            }
        }
    }

    private final Options options;
    private final Joint joint = new Joint(AllowedPairings.ANY, new Joint.Options(Precision.DEFAULT));

    public BranchAndBound(Options options) {
        this.options = options;
    }

    @Override
    public Set<Feature> understands() {
        return PricedProblem.FEATURES;
    }

    @Override
    public void check(Setup setup) {
        PricedProblem.requirePriced(setup, "branch-and-bound");
        requireSolvable(setup.protocol(), setup.subcarriers(), setup.relays(), setup.users());
    }

    private static void requireSolvable(Protocol protocol, int subcarriers, int relays, int users) {
        if (PricedProblem.isSearched(protocol)) {
            throw new IllegalArgumentException(
                    "branch-and-bound needs a protocol with a priced form, since a search could not prove a path's powers the best. Use joint, or `bound: dual`");
        }
        if (protocol.pricedForm()
                .filter(form -> !form.isConcave() && form.levels().isEmpty())
                .isPresent()) {
            throw new IllegalArgumentException(
                    "branch-and-bound needs a priced rate that is concave or has levels, or it could not prove a path's"
                            + " powers the best. Under af, leave out `pricing: exact`; else use joint");
        }
        long paths = (long) subcarriers * subcarriers * relays * users;
        if (paths > TreeTuning.MOST_PATHS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "branch-and-bound would have to list %,d paths (N^2 * K * users), and stops at %,d. Use fewer subcarriers, or joint, whose own bound is tight on networks this large",
                    paths,
                    TreeTuning.MOST_PATHS));
        }
    }

    @Override
    public Allocation allocate(Problem problem) {
        Network network = problem.network();
        requireSolvable(problem.protocol(), network.subcarriers(), network.relays(), network.users());
        Allocation known = joint.allocate(problem);
        OptionalDouble knownBound = known.valueBound(problem);
        if (knownBound.isEmpty() || PricedProblem.reachesNobody(problem)) {
            problem.record("nodes", 0);
            return known;
        }
        PriceSearch root = new PriceSearch(PricedProblem.of(problem), AllowedPairings.ANY);
        root.descend(Math.min(Precision.DEFAULT, 2 * options.tolerance()));
        SearchTree tree = new SearchTree(root, known, options.tolerance());
        Stop stop = tree.search(options.nodes(), Integer.MAX_VALUE);
        stop.record(problem, tree.nodes());
        problem.record("nodes", tree.nodes());

        if (tree.upperBound() == Double.NEGATIVE_INFINITY) {
            return known.withProofOfInfeasibility(problem);
        }
        Allocation best = tree.improvement().orElse(known);
        // Under af, joint may have proved a tighter bound, with exact prices.
        double bound = root.problem().valuation().value(tree.upperBound());
        boolean higherIsBetter = problem.objective().better() == Metric.Better.HIGHER;
        boolean tighter = Double.isFinite(bound)
                && (higherIsBetter ? bound < knownBound.getAsDouble() : bound > knownBound.getAsDouble());
        return Joint.withBound(problem, best, tighter ? OptionalDouble.of(bound) : knownBound);
    }

    @Override
    public OptionalDouble upperBound(Problem problem) {
        return valueBound(problem.with(Objective.sumRate())
                .withMinRates(new double[problem.network().users()]));
    }

    @Override
    public OptionalDouble valueBound(Problem problem) {
        return PricedProblem.canBound(problem) && !PricedProblem.isSearched(problem.protocol())
                ? allocate(problem).valueBound(problem)
                : OptionalDouble.empty();
    }
}
