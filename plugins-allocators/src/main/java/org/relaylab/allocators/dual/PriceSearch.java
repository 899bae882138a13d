package org.relaylab.allocators.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.bundle.BundleMethod;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.power.RelaxedPowers;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Valuation;
import org.relaylab.allocators.tuning.BundleTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.PriceTuning;
import org.relaylab.api.Problem;
import org.relaylab.search.PathSearch;

/**
 * Minimises the dual, eq. (11), by a {@link BundleMethod} in place of the paper's subgradient method. Every point that
 * it meets proves a bound on the objective, and offers an assignment. Where profits are searched for, those bounds are
 * estimates, and only {@link #valueBound} and {@link #provesInfeasible} may be reported.
 */
public final class PriceSearch {

    private final AllowedPairings pairings;
    private final DualFunction dual;
    private final List<DualPoint> met = new ArrayList<>();
    private final List<Double> bounds = new ArrayList<>();
    private BundleMethod bundle;
    private PricedAssignment best;
    private @Nullable Paths optimum;
    /** Scores that the optimum of time sharing lies between. That optimum is the least bound that prices can prove. */
    private double upperBound = Double.POSITIVE_INFINITY;

    private double lowerBound = Double.NEGATIVE_INFINITY;

    /** For searched profits: the bound that was proved, once it has been asked for. */
    private double provenBound = Double.NaN;

    /** Why the last descent ended. Before the first, no step was allowed. */
    private Stop stop = Stop.PRICES_OUT_OF_STEPS;

    /** Starts a search at its first guess. The source must have power. */
    public PriceSearch(PricedProblem problem, AllowedPairings pairings) {
        this(problem, pairings, problem.subcarriers());
    }

    private PriceSearch(PricedProblem problem, AllowedPairings pairings, int subcarriers) {
        this.pairings = pairings;
        dual = new DualFunction(problem.problem(), pairings, subcarriers);
        best = subcarriers >= PriceTuning.LARGE && pairings == AllowedPairings.ANY
                ? fromSample(problem, dual)
                : FirstGuess.of(problem, pairings, dual);
        upperBound = new Ceiling(problem).ofAll();
        if (!problem.constraints().hasMinRates()) {
            lowerBound = problem.valuation().score(new double[problem.users()], 0);
        }
        if (upperBound > 0 && upperBound < best.point().scoreBound()) {
            tryToReachCeiling(problem);
        }
        bundle = restart();
    }

    /** With power to spare, a cheap assignment gives every user the top level, and no prices are needed. */
    private void tryToReachCeiling(PricedProblem problem) {
        Paths cheap = GreedyPaths.of(problem, pairings);
        PowerSolver powers = new PowerSolver(problem);
        double needed = (1 - Precision.RATE_ROUNDING) * upperBound;
        if (powers.solve(cheap, Precision.DEFAULT, powers.noGuess(), needed).score() > needed) {
            lowerBound = upperBound;
            optimum = cheap;
        }
    }

    /** Returns an assignment that reaches the bound, if the search came across one. */
    public Optional<Paths> optimum() {
        return Optional.ofNullable(optimum);
    }

    /** Starts a large network at the best prices of a sample of its subcarriers, which cost far less to find. */
    private static PricedAssignment fromSample(PricedProblem problem, DualFunction dual) {
        PriceSearch sample = new PriceSearch(problem, AllowedPairings.ANY, PriceTuning.SAMPLE);
        sample.descend(Precision.DEFAULT);
        return sample.isInfeasible()
                ? FirstGuess.of(problem, AllowedPairings.ANY, dual)
                : dual.at(sample.best.point().prices(), null);
    }

    /** Starts a search at the prices where another one stands. */
    public PriceSearch(PriceSearch other, AllowedPairings pairings) {
        this.pairings = pairings;
        dual = new DualFunction(
                other.problem().problem(), pairings, other.problem().subcarriers());
        best = dual.at(other.best.point().prices(), other.best);
        upperBound = other.upperBound;
        bundle = restart();
    }

    private BundleMethod restart() {
        met.clear();
        note(best.point());

        return new BundleMethod(
                best.point(),
                problem().plan().priceSteps(),
                new double[problem().constraints().size()]);
    }

    private void note(DualPoint point) {
        met.add(point);
        upperBound = Math.min(upperBound, point.provesInfeasible() ? Double.NEGATIVE_INFINITY : point.scoreBound());
        bounds.add(upperBound);
    }

    public AllowedPairings pairings() {
        return pairings;
    }

    /** Returns the problem, with the objective's weights as they are now. */
    public PricedProblem problem() {
        return best.point().prices().problem();
    }

    /**
     * Goes on until it is proved that less than a share of the bound is left to be gained. The proof is a lower bound on
     * the dual's minimum. It costs as much as a step, so it is tried only once the predicted decrease is small.
     */
    public void descend(double tolerance) {
        stop = descend(tolerance, () -> false);
    }

    /** Returns whether the bound stays above a score. It descends only until that is known. */
    public boolean staysAbove(double score, double tolerance) {
        stop = descend(tolerance, () -> upperBound <= score || lowerBound > score);
        return upperBound > score;
    }

    private Stop descend(double asked, BooleanSupplier isDecided) {
        double tolerance = problem().form() instanceof PathSearch search
                ? Math.max(asked, PriceTuning.FINER * search.precision())
                : asked;
        int size = problem().constraints().size();
        double aim = problem().plan().priceAim(tolerance);
        boolean provesAtEveryStep =
                problem().plan().provesAtEveryStep(best.paths().subcarriers());
        int proofs = 0;
        for (int steps = 0;
                steps < PriceTuning.MOST_STEPS + PriceTuning.MOST_STEPS_PER_MULTIPLIER * size && !isWithin(aim);
                steps++) {
            if (isDecided.getAsBoolean()) {
                return Stop.PRICES_DECIDED;
            }
            double allowance = aim * best.point().magnitude();
            double[] multipliers = bundle.step(BundleTuning.NEGLIGIBLE_SHARE * allowance / size);
            boolean seemsDone = !(bundle.remainingDecrease() > allowance + Precision.NEGLIGIBLE);
            Valuation tangent = problem().valuation();
            if (seemsDone || provesAtEveryStep) {
                tangent = raiseLowerBound(tolerance);
                if (isWithin(tolerance)) {
                    break;
                }
            }
            if (seemsDone) {
                if (++proofs == PriceTuning.MOST_PROOFS) {
                    return Stop.PRICES_OUT_OF_PROOFS;
                }
                if (tangent.distanceTo(problem().valuation()) > tolerance / PriceTuning.FINER) {
                    best = dual.at(
                            new Prices(problem().with(tangent), best.point().multipliers()), best);
                    bundle = restart();
                    continue;
                }
                bundle.lengthenSteps();
            }
            PricedAssignment next = dual.at(new Prices(problem(), multipliers), best);
            note(next.point());
            bundle.add(next.point());
            best = bundle.centre().equals(next.point()) ? next : best;
            if (problem().isSearched()
                    && next.point().cuttingPlaneAt(best.point().multipliers())
                            > best.point().value() + allowance) {
                searchCentreAgain(allowance);
            }
        }
        if (isInfeasible()) {
            return problem().isSearched() ? Stop.PRICES_HOPELESS : Stop.PRICES_INFEASIBLE;
        }
        return isWithin(tolerance) ? Stop.PRICES_PROVED : Stop.PRICES_OUT_OF_STEPS;
    }

    /** A cutting plane above the centre shows that a search there missed some profit. No step could then seem to gain. */
    private void searchCentreAgain(double allowance) {
        PricedAssignment again = dual.at(best.point().prices(), best);
        if (again.point().value() > best.point().value() + allowance / 2) {
            best = again;
            upperBound = Double.POSITIVE_INFINITY;
            bundle = restart();
        }
    }

    /**
     * The dual also bounds assignments that share the time, so any score that they reach is at most its minimum. Returns
     * the objective's tangent just above that score. The bound from a tangent that is too low may be far too high, and that
     * from one that is too high only by as much.
     */
    private Valuation raiseLowerBound(double tolerance) {
        Valuation valuation = problem().valuation();
        // A proof that falls short is of use only for its tangent.
        double needed =
                valuation.isWeightedSum() || valuation.balancesUsers() ? (1 - tolerance) * upperBound : PowerSolver.ANY;
        RelaxedPowers shared = new PowerSolver(problem())
                .relax(
                        bundle.blend().timeSharing(),
                        tolerance / PriceTuning.FINER,
                        best.point().multipliers(),
                        needed);
        if (shared.score() <= lowerBound) {
            return valuation;
        }
        lowerBound = shared.score();
        return valuation.tangentAt(
                Arrays.stream(shared.rates())
                        .map(rate -> rate * (1 + tolerance / 2))
                        .toArray(),
                shared.power());
    }

    /** Returns whether it is proved that the bound is within a share of the dual's minimum. */
    private boolean isWithin(double tolerance) {

        return isInfeasible()
                || (Double.isFinite(upperBound)
                        && upperBound - lowerBound <= tolerance * Math.abs(upperBound) + Precision.NEGLIGIBLE);
    }

    /** Returns whether the prices show that no allocation meets the least rates. */
    public boolean isInfeasible() {
        return upperBound == Double.NEGATIVE_INFINITY;
    }

    /** Returns whether that is proved. */
    public boolean provesInfeasible() {
        return isInfeasible() && provenBound() == Double.NEGATIVE_INFINITY;
    }

    private double provenBound() {
        if (!problem().isSearched()) {
            return upperBound;
        }
        if (Double.isNaN(provenBound)) {
            // If nothing is sent even where power is all but free, the least prices prove a bound of 0.
            double[] multipliers = best.point().multipliers().clone();
            if (best.point().profit() == 0 && best.point().multiplierSum() < 10 * Precision.NEGLIGIBLE) {
                Arrays.fill(multipliers, 0, problem().constraints().onPower().length, Precision.LEAST_MULTIPLIER);
            }
            provenBound = DualProof.scoreBound(dual.at(new Prices(problem(), multipliers), best));
        }
        return provenBound;
    }

    /** Refuses a tolerance that is out of range. */
    public static void requireTolerance(double tolerance) {
        if (!(tolerance >= 1e-9 && tolerance <= 0.1)) {
            throw new IllegalArgumentException(
                    "the tolerance is " + tolerance + ", but is a share of the bound. Give one from 1e-9 to 0.1");
        }
    }

    /** Returns the lowest point met. */
    public PricedAssignment best() {
        return best;
    }

    /** Returns every point met under the present weights, in order. */
    public List<DualPoint> met() {
        return met;
    }

    /** Returns each subcarrier's partner at the best point, then others within a margin in nats: {@code most} in all. */
    public int[][] nearPartners(double margin, int most) {
        return dual.nearPartners(best, margin, most);
    }

    /** Returns a score that no allocation passes. */
    public double upperBound() {
        return upperBound;
    }

    /** Returns the proven bound in the objective's unit, unless the least rates are out of reach or nothing is proved. */
    public OptionalDouble valueBound() {
        return valueOf(provenBound());
    }

    /** Records the number of prices tried as {@code iterations}, any proven bound after each as {@code bound}, and why it stopped. */
    public void record(Problem problem) {
        for (double bound : problem().isSearched() ? List.<Double>of() : bounds) {
            valueOf(bound).ifPresent(value -> problem.record("bound", value));
        }
        problem.record("iterations", bounds.size());
        stop.record(problem, bounds.size());
    }

    /** A bound is 0 if nothing is sent even when power is all but free. */
    private OptionalDouble valueOf(double score) {
        return Double.isFinite(score)
                ? OptionalDouble.of(
                        Math.abs(score) < PriceTuning.ZERO_DUAL
                                ? 0
                                : problem().valuation().value(score))
                : OptionalDouble.empty();
    }
}
