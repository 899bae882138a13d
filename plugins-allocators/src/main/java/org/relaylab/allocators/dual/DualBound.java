package org.relaylab.allocators.dual;

import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Bound;
import org.relaylab.api.EpisodeProblems;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** The minimum of the dual, eq. (11), as {@code joint} finds it. */
public final class DualBound implements Bound {
    public record Options(
            @Option(
                    doc = "The share of the bound that the search may leave to be gained.",
                    orElse = Precision.DEFAULT_OPTION)
            double tolerance) {
        public Options {
            PriceSearch.requireTolerance(tolerance);
        }
    }

    private static final String NO_UPPER_RATE =
            "it proves no bound, since the protocol gives neither a priced form nor an"
                    + " upper value of its rate, and a search proves nothing. Type the rate as a formula, or implement"
                    + " Protocol.neverFalls() or upperRate()";

    private static final String UNBOUNDED =
            "no bound can be proved, since the protocol's rate has no finite upper value on"
                    + " some range of a path's powers. In a formula, look for a divisor that can be 0, and cancel it";

    private final double tolerance;
    /** A metric asks about the same problem once for each allocator. */
    private @Nullable Problem lastProblem;

    private OptionalDouble lastBound = OptionalDouble.empty();

    public DualBound(Options options) {
        tolerance = options.tolerance();
    }

    @Override
    public Set<Feature> understands() {
        return PricedProblem.FEATURES;
    }

    @Override
    public void check(Setup setup) {
        if (PricedProblem.canBound(setup.protocol())) {
            PricedProblem.requireSearchable(setup, "dual");
        } else {
            setup.warn(NO_UPPER_RATE);
        }
    }

    @Override
    public OptionalDouble upperBound(Problem problem) {
        return valueBound(problem.with(Objective.sumRate())
                .withMinRates(new double[problem.network().users()]));
    }

    /** There is none where the least rates are proved to be out of reach. */
    @Override
    public OptionalDouble valueBound(Problem problem) {
        if (lastProblem == null || !lastProblem.isSameAs(problem)) {
            lastBound = prove(problem);
            lastProblem = problem;
        }
        return lastBound;
    }

    @Override
    public OptionalDouble longRunBound(EpisodeProblems frames) {
        Problem first = frames.iterator().next();
        return PricedProblem.canBound(first) ? LongRunBound.of(frames, first, this, tolerance) : OptionalDouble.empty();
    }

    private OptionalDouble prove(Problem problem) {
        if (!PricedProblem.canBound(problem)) {
            return OptionalDouble.empty();
        }
        if (PricedProblem.reachesNobody(problem)) {
            return problem.value(Transmissions.silence(problem.network().subcarriers()));
        }
        PriceSearch search = minimise(PricedProblem.of(problem));
        PricedProblem priced = search.problem();
        if (priced.exact().isPresent() && !search.isInfeasible()) {
            search = priced.exactIfNeeded(search.best().point().approximationError())
                    .map(this::minimise)
                    .orElse(search);
        }
        OptionalDouble bound = search.valueBound();
        if (bound.isEmpty() && priced.isSearched() && !search.isInfeasible()) {
            throw new IllegalArgumentException(UNBOUNDED);
        }
        return bound;
    }

    private PriceSearch minimise(PricedProblem problem) {
        PriceSearch search = new PriceSearch(problem, AllowedPairings.ANY);
        search.descend(tolerance);
        return search;
    }
}
