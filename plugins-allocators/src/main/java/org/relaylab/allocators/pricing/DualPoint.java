package org.relaylab.allocators.pricing;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.relaylab.allocators.pricing.DualConstraint.Balance;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.search.Reply;

/**
 * The dual function at one set of prices, for given transmissions that each take their most profitable powers:
 *
 * <pre>
 * E(z) = Σ profits + Σ_pools z + Σ_limits z − Σ_leastRates z
 * </pre>
 *
 * No powers within the constraints give these transmissions a larger Σ w·R − μ·W. If they are the best assignment at these
 * prices, no allocation at all does. In the paper's problem, E is the g(β) of eq. (22). Where profits are {@linkplain
 * PricedProblem#isSearched() searched for}, all bounds here are estimates.
 *
 * <p>Under an objective f that balances the users, the weights w are multipliers too. The search then minimises
 * E + N·ln f(R*), where R* is the best rates that Σ w·R = N allows. That is the dual of maximising N·ln f.
 */
public final class DualPoint {
    private static final double[] NONE = {};

    private final Prices prices;
    private final Transmissions transmissions;
    private final Reply[] replies;
    private final double[] multipliers;
    private final double[] usage;
    private final double[] rates;
    private double power;
    private double profit;
    private double multiplierSum;
    private double dual;
    private double value;
    private double intercept;
    private double scoreBound;

    /** Evaluates the dual. The arrays that it hands out must not be changed. */
    public DualPoint(Prices prices, Transmissions transmissions) {
        this(prices, transmissions, NONE, NONE);
    }

    /**
     * Evaluates the dual with further constraints on the assignment itself, such as those of branching. They are numbered after
     * the problem's own.
     *
     * @param slack by how much the assignment keeps each of them
     */
    public DualPoint(Prices prices, Transmissions transmissions, double[] furtherMultipliers, double[] slack) {
        this(prices, transmissions, furtherMultipliers, slack, t -> prices.reply(transmissions, t));
    }

    private DualPoint(
            Prices prices,
            Transmissions transmissions,
            double[] furtherMultipliers,
            double[] slack,
            IntFunction<Reply> reply) {
        this.prices = prices;
        this.transmissions = transmissions;
        replies = new Reply[transmissions.size()];
        int own = prices.multipliers().length;
        multipliers =
                slack.length == 0 ? prices.multipliers() : Arrays.copyOf(prices.multipliers(), own + slack.length);
        usage = new double[multipliers.length];
        for (int c = own; c < usage.length; c++) {
            multipliers[c] = furtherMultipliers[c - own];
            usage[c] = 1 - slack[c - own];
            dual += multipliers[c] * slack[c - own];
        }
        rates = new double[prices.problem().users()];
        for (int t = 0; t < transmissions.size(); t++) {
            add(t, reply.apply(t));
        }
        addConstraints();
    }

    /**
     * Returns this point with the mean powers of two that tie, since their prices are all but the same.
     *
     * @param othersTime [U]: for what share of the time each user takes the other point's powers
     */
    public DualPoint sharingTimeWith(DualPoint other, double[] othersTime) {
        return new DualPoint(prices, transmissions, NONE, NONE, t -> {
            double share = othersTime[transmissions.user(t)];
            Reply own = replies[t];
            Reply theirs = other.replies[t];
            return new Reply(
                    own.profit(),
                    (1 - share) * own.cost() + share * theirs.cost(),
                    (1 - share) * own.sourcePower() + share * theirs.sourcePower(),
                    (1 - share) * own.relayPower() + share * theirs.relayPower(),
                    own.variables());
        });
    }

    private void add(int t, Reply reply) {
        PricedProblem problem = prices.problem();
        replies[t] = reply;
        double share = transmissions.share(t);
        int level = transmissions.level(t);
        double nats = level < 0 ? reply.rate() : problem.levels().get(level).rate();
        profit += share * prices.profit(transmissions, t, reply);
        rates[transmissions.user(t)] += share * nats;
        power += share
                * (reply.sourcePower()
                        + reply.relayPower()
                        + problem.coordinates().furtherWatts(reply.variables()));
        problem.constraints().addUsage(transmissions, t, reply, problem.coordinates(), usage);
    }

    private void addConstraints() {
        Constraints constraints = prices.problem().constraints();
        double leastRateSum = 0;
        intercept = profit;
        // A constraint whose unit is 0 gets a slope of 0, which keeps its multiplier at 0.
        for (OnPower constraint : constraints.onPower()) {
            int c = constraint.index();
            if (constraint.unit() == 0) {
                usage[c] = 1;
            } else {
                multiplierSum += multipliers[c];
                intercept += multipliers[c] * usage[c];
            }
        }
        for (LeastRate least : constraints.leastRates()) {
            int c = least.index();
            if (least.unit() == 0) {
                usage[c] = 1;
            } else {
                double reached = rates[least.user()] / least.unit();
                usage[c] = 2 - reached;
                leastRateSum += multipliers[c];
                intercept -= multipliers[c] * reached;
            }
        }
        dual += profit + multiplierSum - leastRateSum;
        value = dual;
        double[] balanced = constraints.balancedWeights(prices.multipliers());
        if (balanced.length > 0) {
            addBalances(constraints, balanced);
        }
        scoreBound = prices.problem().valuation().scoreBound(balanced, dual);
    }

    private void addBalances(Constraints constraints, double[] weights) {
        int n = prices.problem().subcarriers();
        Valuation valuation = prices.problem().valuation();
        double[] best = valuation.bestRates(weights);
        double term = n * StrictMath.log(valuation.score(best, 0));
        value += term;
        intercept += term;
        for (Balance balance : constraints.balances()) {
            int c = balance.index();
            usage[c] = 1 - (rates[balance.user()] - n * best[balance.user()]) / balance.unit();
            intercept -= prices.multipliers()[c] * (1 - usage[c]);
        }
    }

    public Prices prices() {
        return prices;
    }

    public Transmissions transmissions() {
        return transmissions;
    }

    public double[] multipliers() {
        return multipliers;
    }

    /** Returns the function that the search minimises, in nats. */
    public double value() {
        return value;
    }

    /** Returns a score that no powers on these transmissions pass. */
    public double scoreBound() {
        return scoreBound;
    }

    /** Returns the same bound for assignments whose profits are lower by so many nats. */
    public double scoreBoundLess(double nats) {
        PricedProblem problem = prices.problem();
        return nats == Double.POSITIVE_INFINITY
                ? Double.NEGATIVE_INFINITY
                : problem.valuation()
                        .scoreBound(problem.constraints().balancedWeights(prices.multipliers()), dual - nats);
    }

    /** Returns whether these prices prove that the constraints cannot be met: E is under its least possible value. */
    public boolean provesInfeasible() {
        return provesInfeasibleWith(0);
    }

    /** The same, if the true profits are higher by so many nats. */
    public boolean provesInfeasibleWith(double nats) {
        return spare() + nats < -Precision.BEYOND_ALLOWANCE * (Math.abs(profit) + multiplierSum);
    }

    private double spare() {
        PricedProblem problem = prices.problem();
        return dual + problem.valuation().powerPrice() * problem.constraints().allWatts();
    }

    /** The same, for constraints that are each tightened by a margin of their usage, and with no allowance. */
    public boolean provesInfeasible(double[] margins) {
        double spare = spare();
        for (int c = 0; c < margins.length; c++) {
            spare -= margins[c] * multipliers()[c];
        }
        return spare < -Precision.INFEASIBLE * (Math.abs(profit) + multiplierSum);
    }

    /** Returns the share by which the priced form overstates the rate of this point's powers. */
    public double approximationError() {
        double scored = 0;
        for (int t = 0; t < transmissions.size(); t++) {
            scored += transmissions.share(t)
                    * prices.problem().rate(transmissions, t, sourcePower(t), relayPower(t), replies[t].variables());
        }
        double priced = Arrays.stream(rates).sum();
        return priced > scored ? 1 - scored / priced : 0;
    }

    /** Returns the nats that the score is proportional to: a change of the dual by a share of this changes it by that share. */
    public double magnitude() {
        Valuation valuation = prices.problem().valuation();
        if (prices.problem().plan().isSeparable()) {
            return value;
        }
        if (valuation.balancesUsers()) {
            return prices.problem().subcarriers();
        }
        // At the minimum, this is Σ w·R. If the rates have no weight, the score is the power alone.
        double powerTerm = valuation.powerPrice() * power;
        return Math.max(Math.abs(dual), powerTerm > 0 ? Math.abs(dual + powerTerm) : 0);
    }

    /** Returns the sum of the pools' and the limits' multipliers. */
    public double multiplierSum() {
        return multiplierSum;
    }

    /** Returns about what all powers cost when the constraints are just met, in nats. */
    public double spending() {
        return multiplierSum + prices.problem().valuation().powerPrice() * power;
    }

    /** Returns the usage of each of the {@link Constraints}. */
    public double[] usage() {
        return usage;
    }

    /** Returns this point's cutting plane at z = 0. */
    public double intercept() {
        return intercept;
    }

    /** Returns this point's cutting plane at other multipliers: intercept + Σ z·(1 − usage). It is nowhere above the dual. */
    public double cuttingPlaneAt(double[] other) {
        double sum = intercept;
        for (int c = 0; c < other.length; c++) {
            sum += other[c] * (1 - usage[c]);
        }
        return sum;
    }

    /** Returns the sum of the transmissions' profits, in weighted nats. */
    public double profit() {
        return profit;
    }

    public double sourcePower(int t) {
        return replies[t].sourcePower();
    }

    public double relayPower(int t) {
        return replies[t].relayPower();
    }

    public Reply reply(int t) {
        return replies[t];
    }

    /** Returns a user's nats under the priced form. */
    public double userRate(int user) {
        return rates[user];
    }

    /** Returns the total watts. */
    public double power() {
        return power;
    }
}
