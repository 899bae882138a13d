package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.pricing.Valuation;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.search.Reply;

/** An assignment with powers that keep the budgets and limits, scored as the host will. Its arrays are never changed. */
public final class PowerSolution {
    private final PricedProblem problem;
    private final Transmissions transmissions;
    private final double[] sourcePower;
    private final double[] relayPower;
    /** Each transmission's values for the problem's coordinates. There are no rows if it has no variables. */
    private final double[][] variables;

    private final RelaxedPowers relaxed;
    private final double[] rates;
    private final double power;
    private final double score;

    /** @param relaxed the dual's answer for these paths, which gives the bound and the multipliers */
    PowerSolution(
            PricedProblem problem,
            Transmissions transmissions,
            double[] sourcePower,
            double[] relayPower,
            RelaxedPowers relaxed) {
        this(problem, transmissions, sourcePower, relayPower, new double[0][], relaxed);
    }

    private PowerSolution(
            PricedProblem problem,
            Transmissions transmissions,
            double[] sourcePower,
            double[] relayPower,
            double[][] variables,
            RelaxedPowers relaxed) {
        this.problem = problem;
        this.variables = variables;
        this.transmissions = transmissions;
        this.sourcePower = sourcePower;
        this.relayPower = relayPower;
        this.relaxed = relaxed;
        rates = new double[problem.users()];
        double watts = 0;
        for (int t = 0; t < transmissions.size(); t++) {
            rates[transmissions.user(t)] += nats(t);
            watts += sourcePower[t] + relayPower[t] + problem.coordinates().furtherWatts(variables(t));
        }
        power = watts;
        score = problem.constraints().largestShortfall(rates) > Precision.LEAST_RATE_ROUNDING
                ? Double.NEGATIVE_INFINITY
                : problem.valuation().score(rates, power);
    }

    /** Takes the dual's mean powers as they are. */
    PowerSolution(PricedProblem problem, Transmissions transmissions, RelaxedPowers relaxed) {
        this(
                problem,
                transmissions,
                relaxed.sourcePower(),
                relaxed.relayPower(),
                variablesOf(problem, transmissions, relaxed),
                relaxed);
    }

    private static double[][] variablesOf(PricedProblem problem, Transmissions transmissions, RelaxedPowers relaxed) {
        int count = problem.coordinates().variables().size();
        double[][] variables = new double[count == 0 ? 0 : transmissions.size()][count];
        Mix mix = relaxed.mix();
        if (mix != null) {
            Arrays.setAll(variables, t -> mix.variables(problem, transmissions, t));
        }
        return variables;
    }

    private double[] variables(int t) {
        return variables.length == 0 ? Reply.NO_VARIABLES : variables[t];
    }

    /** Returns what one transmission carries. */
    double nats(int t) {
        return problem.rate(transmissions, t, sourcePower[t], relayPower[t], variables(t));
    }

    /** Returns these powers as a solution of a problem that is priced otherwise, with the answer of its dual. */
    PowerSolution under(PricedProblem priced, RelaxedPowers dual) {
        return new PowerSolution(priced, transmissions, sourcePower, relayPower, variables, dual);
    }

    /** Returns these powers on the same paths with more relays, which stay silent. */
    PowerSolution on(Transmissions withRelays) {
        return new PowerSolution(problem, withRelays, sourcePower, relayPower, variables, relaxed);
    }

    /** Returns this solution, unless the other has a higher score. */
    PowerSolution orBetter(PowerSolution other) {
        return other.score > score ? other : this;
    }

    public Paths paths() {
        return transmissions.assignment();
    }

    Transmissions transmissions() {
        return transmissions;
    }

    RelaxedPowers relaxed() {
        return relaxed;
    }

    double sourcePower(int t) {
        return sourcePower[t];
    }

    double relayPower(int t) {
        return relayPower[t];
    }

    /** Returns a user's nats. */
    double rate(int user) {
        return rates[user];
    }

    /** Returns the multipliers at which these paths just keep the constraints: a start for similar paths. */
    public double[] multipliers() {
        return relaxed.multipliers();
    }

    /** Returns the objective's tangent here. Only an allocation above it can be better. */
    public Valuation tangent() {
        return isMet() ? problem.valuation().tangentAt(rates, power) : problem.valuation();
    }

    /** Returns the tangent at rates that are higher by a share. */
    public Valuation tangentAbove(double share) {
        double[] priced = problem.form().isConcave() && relaxed.rates().length > 0 && relaxed.isFeasible()
                ? relaxed.rates()
                : rates;
        return problem.valuation()
                .tangentAt(Arrays.stream(priced).map(rate -> rate * (1 + share)).toArray(), power);
    }

    /** Returns the {@link Valuation}'s score, or negative infinity if a least rate is missed. */
    public double score() {
        return score;
    }

    public boolean isMet() {
        return score > Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns the score that these paths reach under the priced form, which is what the dual bounds. It is higher than
     * the true one where a concave form prices a simpler rate.
     */
    public double pricedScore() {
        return problem.form().isConcave() ? Math.max(score, relaxed.score()) : score;
    }

    /** Returns the share by which a concave priced form overstates the rate or the score. */
    public double approximationError() {
        if (!problem.form().isConcave() || !relaxed.isFeasible()) {
            return 0;
        }
        double error = 1 - ratio(score, relaxed.score());
        if (problem.plan().isSeparable()) {
            return error;
        }
        // Powers that were raised to meet a least rate show the error in the score. Unmet ones show it in the rates.
        double ofRates = 1
                - ratio(
                        Arrays.stream(rates).sum(),
                        Arrays.stream(relaxed.rates()).sum());
        return isMet() ? Math.max(error, ofRates) : ofRates;
    }

    /** Returns the smaller size over the larger. */
    private static double ratio(double a, double b) {
        return a == b ? 1 : Math.min(Math.abs(a), Math.abs(b)) / Math.max(Math.abs(a), Math.abs(b));
    }

    /** Returns a score that no powers on these paths pass. */
    public double upperBound() {
        return relaxed.upperBound();
    }

    public Allocation allocation() {
        Allocation allocation = transmissions.allocation(
                sourcePower,
                relayPower,
                t -> problem.usesRelay(transmissions, t, sourcePower[t], relayPower[t], variables(t)));
        List<ArrayColumn> columns = problem.coordinates().variables();
        for (int column = 0; column < columns.size(); column++) {
            int at = column;
            allocation = allocation.with(
                    columns.get(at),
                    Arrays.stream(variables).mapToDouble(values -> values[at]).toArray());
        }
        return allocation;
    }
}
