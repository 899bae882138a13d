package org.relaylab.allocators.joint;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.dual.Stop;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.Starvation;
import org.relaylab.allocators.pricing.LeastRateShare;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/**
 * Chooses pairing, relays, users and powers together: problem (8) of the paper, or (29) under a total budget. It prices the
 * exact rate, eq. (1), where the approximation (2) is too far off.
 */
public final class Joint implements Allocator {
    public record Options(
            @Option(
                    doc = "The share of the bound that the price search may leave to be gained. A rate this close to"
                            + " the bound is not improved further.",
                    orElse = Precision.DEFAULT_OPTION)
            double tolerance) {
        public Options {
            PriceSearch.requireTolerance(tolerance);
        }
    }

    private final AllowedPairings pairings;
    private final double tolerance;

    public Joint(AllowedPairings pairings, Options options) {
        this(pairings, options.tolerance());
    }

    private Joint(AllowedPairings pairings, double tolerance) {
        this.pairings = pairings;
        this.tolerance = tolerance;
    }

    @Override
    public Set<Feature> understands() {
        return PricedProblem.FEATURES;
    }

    @Override
    public void check(Setup setup) {
        PricedProblem.requirePriced(setup, pairings == AllowedPairings.ANY ? "joint" : "fixed-pairing");
        if (pairings == AllowedPairings.ANY) {
            PricedProblem.requireSearchable(setup, "joint");
        }
    }

    @Override
    public Allocation allocate(Problem problem) {
        if (PricedProblem.reachesNobody(problem)) {
            Allocation silence = Transmissions.silence(problem.network().subcarriers());
            return problem.isMet(silence)
                    ? claim(problem, silence, problem.value(silence))
                    : silence.withProofOfInfeasibility(problem);
        }
        return Starvation.avoid(problem, posed -> {
            Answer answer = answer(posed);
            if (posed.isSameAs(problem)) {
                answer.prices().record(problem);
                answer.stop().record(problem, answer.tried());
            }
            if (pairings != AllowedPairings.ANY || (answer.prices().problem().isSearched() && !posed.wantsBound())) {
                return answer.allocation();
            }
            if (answer.prices().provesInfeasible()) {
                return answer.allocation().withProofOfInfeasibility(posed);
            }
            return claim(posed, answer.allocation(), answer.prices().valueBound());
        });
    }

    private Answer answer(Problem problem) {
        return withoutConstraints(problem).orElseGet(() -> solve(problem, tolerance));
    }

    /** Solves for another search, and so records and claims nothing. */
    private Allocation allocateQuietly(Problem problem) {
        return PricedProblem.reachesNobody(problem)
                ? Transmissions.silence(problem.network().subcarriers())
                : answer(problem).allocation();
    }

    /** An allocation, the search that proves its bound, and why the local search ended after trying so many assignments. */
    private record Answer(Allocation allocation, Paths paths, PriceSearch prices, Stop stop, int tried) {
        Answer(Allocation allocation, Paths paths, JointSearch search) {
            this(allocation, paths, search.prices(), search.stop(), search.tried());
        }

        /** Returns this allocation as the closest to the least rates of another search's problem. */
        Answer asUnmet(PriceSearch other) {
            return new Answer(allocation, paths, other, Stop.LOCAL_UNMET, tried);
        }
    }

    /**
     * Returns the answer without limits and least rates, if that is quick to find and happens to keep them. So a limit that
     * is slack changes no digit. The bound without them holds with them too.
     */
    private Optional<Answer> withoutConstraints(Problem problem) {
        Problem free = problem.withLimits(List.of())
                .withMinRates(new double[problem.network().users()]);
        if (free.isSameAs(problem) || !PricedProblem.of(free).plan().isSeparable()) {
            return Optional.empty();
        }
        return Optional.of(solve(free, tolerance))
                .filter(answer -> problem.isMet(answer.allocation())
                        && problem.limits().stream().allMatch(limit -> limit.sum(answer.allocation()) <= limit.most()));
    }

    private Answer solve(Problem problem, double precision) {
        PriceSearch prices = minimise(PricedProblem.of(problem), precision);
        if (prices.isInfeasible()) {
            return roughlyClosest(problem).asUnmet(prices);
        }
        JointSearch search = new JointSearch(prices, precision);
        Optional<Answer> closest = search.solution().isMet()
                ? Optional.empty()
                : Optional.of(solve(LeastRateShare.of(problem), precision));
        closest.map(Answer::paths).ifPresent(search::offer);
        Baselines baselines =
                new Baselines(this::allocateQuietly, new Joint(AllowedPairings.IDENTITY, tolerance)::allocateQuietly);
        // Searching on under a form that is about to be replaced would be wasted.
        if (search.exactIfNeeded().isEmpty()) {
            search.improve(baselines);
        }
        Optional<PriceSearch> exact = search.exactIfNeeded().map(priced -> minimise(priced, precision));
        if (exact.isPresent() && !exact.get().isInfeasible()) {
            Paths approximate = search.solution().paths();
            search = new JointSearch(exact.get(), precision);
            search.offer(approximate);
            search.improve(baselines);
        }
        PowerSolution best = search.finalSolution();
        Optional<Allocation> winner =
                baselines.winner().filter(other -> prices.problem().score(other) > best.score());
        if (winner.isPresent()) {
            return new Answer(winner.get(), Paths.of(winner.get()), search);
        }
        if (best.isMet()) {
            return new Answer(best.allocation(), best.paths(), search);
        }
        Answer unmet = closest.orElseGet(() -> solve(LeastRateShare.of(problem), precision));
        return unmet.asUnmet(exact.orElse(search.prices()));
    }

    /** Comes close to least rates that are proved to be out of reach. */
    private Answer roughlyClosest(Problem problem) {
        PriceSearch prices = minimise(PricedProblem.of(LeastRateShare.of(problem)), LocalTuning.HOPELESS_TOLERANCE);
        JointSearch search = new JointSearch(prices, LocalTuning.HOPELESS_TOLERANCE);
        return new Answer(search.solution().allocation(), search.solution().paths(), search);
    }

    private PriceSearch minimise(PricedProblem problem, double precision) {
        PriceSearch prices = new PriceSearch(problem, pairings);
        prices.descend(precision);
        return prices;
    }

    /** The dual of a fixed pairing bounds only that smaller problem. */
    private Allocation claim(Problem problem, Allocation allocation, OptionalDouble bound) {
        return pairings == AllowedPairings.ANY ? withBound(problem, allocation, bound) : allocation;
    }

    /** Returns an allocation with a bound on the objective, which for the plain sum rate is a bound on the rate. */
    public static Allocation withBound(Problem problem, Allocation allocation, OptionalDouble bound) {
        if (bound.isEmpty()) {
            return allocation;
        }
        return problem.features().contains(Feature.OBJECTIVE)
                ? allocation.withValueBound(problem, bound.getAsDouble())
                : allocation.withBound(problem, bound.getAsDouble());
    }
}
