package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;

/**
 * Finds the price η at which one pool of P watts is just spent, which minimises the dual of eq. (28) in that price:
 *
 * <pre>
 * g(η) = rate(η) + η·(P − watts(η)),      g′(η) = P − watts(η)
 * </pre>
 *
 * <p>It is a bracketing root search on g′. It keeps the nearest evaluation that is <i>over</i> the budget and the nearest
 * that is <i>under</i> it, and mixes their powers so that the budget is met exactly. That is right even where demand
 * jumps, as decode-and-forward's does. It also gives a proof: the mixture's rate is a lower bound on the optimum, and
 * each g(η) is an upper bound. The search ends when they meet.
 */
final class PriceBracket {
    /** What some paths ask of the pool. */
    interface Demand {
        /** Fills in an evaluation at a price. Its watts must not rise with the price. */
        void evaluate(double price, PoolEvaluation evaluation);
    }

    /** The ways to choose a price inside the bracket, in the order in which they take turns. */
    private enum Rule {
        /** Exact for water-filling, and fast wherever demand is smooth. */
        SECANT,
        /** Where the dual's tangents at the two ends cross: fast at a jump. */
        TANGENTS,
        /** The geometric mean: sure, and quick over many decades. */
        BISECTION;

        private static final Rule[] ALL = values();

        @SuppressWarnings("EnumOrdinal")
        Rule next() {
            return ALL[(ordinal() + 1) % ALL.length];
        }
    }

    // The three evaluations change roles, so that a search allocates nothing.
    private PoolEvaluation over;
    private PoolEvaluation under;
    private PoolEvaluation spare;

    private double budget;

    // The last two evaluations, for the secant.
    private double lastPrice;
    private double lastWatts;
    private double previousPrice;
    private double previousWatts;

    /** @param capacity the most powers that an evaluation will hold */
    PriceBracket(int capacity) {
        over = new PoolEvaluation(capacity);
        under = new PoolEvaluation(capacity);
        spare = new PoolEvaluation(capacity);
    }

    /**
     * Returns the best powers within the budget, with the least upper bound and its price. The next call overwrites them.
     *
     * <p>Do not split this method further. Under 325 bytes of bytecode, the JIT inlines the relays' search into the
     * source's, and {@code symbol-based} takes 9% longer.
     *
     * @param size the number of powers in an evaluation
     * @param budget watts, above 0
     * @param guess the price to start from
     * @param tolerance the gap that may stay, as a share of the upper bound
     * @param negligible nats of gap that may stay besides
     * @param toBeat the search gives up once the upper bound is under this
     */
    PoolEvaluation settle(
            Demand demand, int size, double budget, double guess, double tolerance, double negligible, double toBeat) {
        double leastPrice = Precision.LEAST_MULTIPLIER / budget;
        double price = Math.max(guess, leastPrice);
        this.budget = budget;
        lastPrice = Double.NaN;
        lastWatts = Double.NaN;

        // Start from the widest bracket: demand has no end at the price 0, and is 0 at an infinite price.
        over.price = 0;
        over.rate = 0;
        over.watts = Double.POSITIVE_INFINITY;
        under.price = Double.POSITIVE_INFINITY;
        under.rate = 0;
        under.watts = 0;
        Arrays.fill(under.powers, 0, size, 0);

        double upperBound = Double.POSITIVE_INFINITY;
        double bestPrice = price;
        double gap = Double.POSITIVE_INFINITY;
        double reach = PowerTuning.FIRST_REACH;
        Rule rule = Rule.SECANT;
        for (int step = 0; step < PowerTuning.MOST_EVALUATIONS; step++) {
            PoolEvaluation evaluation = evaluate(demand, price);
            if (evaluation.upperBound < upperBound) {
                upperBound = evaluation.upperBound;
                bestPrice = price;
            }
            double previousGap = gap;
            gap = upperBound - under.rate - overWeight() * (over.rate - under.rate); // Down to the mixture's rate.
            if (gap <= tolerance * upperBound + negligible || upperBound < toBeat) {
                break;
            }
            if (hasBothEnds()) {
                rule = gap > PowerTuning.GOOD_PROGRESS * previousGap ? rule.next() : rule;
                price = interpolate(rule);
            } else {
                price = Math.max(leastPrice, extrapolate(step, reach));
                reach = step == 0 ? reach : Math.min(reach * reach, PowerTuning.MOST_REACH);
            }
            if (!isInside(price)) {
                break; // The ends are neighbouring doubles, or the pool is not spent even at the least price.
            }
        }
        PoolEvaluation best = mixture(size);
        best.price = bestPrice;
        best.upperBound = Math.max(upperBound, best.rate);
        return best;
    }

    /** Evaluates the demand at a price inside the bracket, and makes that price one of its ends. */
    private PoolEvaluation evaluate(Demand demand, double price) {
        PoolEvaluation evaluation = spare;
        evaluation.price = price;
        demand.evaluate(price, evaluation);
        if (evaluation.watts > budget) {
            spare = over;
            over = evaluation;
        } else {
            spare = under;
            under = evaluation;
        }
        previousPrice = lastPrice;
        previousWatts = lastWatts;
        lastPrice = price;
        lastWatts = evaluation.watts;
        return evaluation;
    }

    private boolean hasBothEnds() {
        return over.price > 0 && Double.isFinite(under.price);
    }

    private boolean isInside(double price) {
        return price > over.price && price < under.price;
    }

    /** Returns the water level, 1/price, at which the line through the last two evaluations meets the budget. */
    private double secantLevel() {
        return 1 / lastPrice + (budget - lastWatts) * (1 / lastPrice - 1 / previousPrice) / (lastWatts - previousWatts);
    }

    /** Returns a price that is meant to land just across the budget, at most a factor {@code reach} from the last. */
    private double extrapolate(int step, double reach) {
        double usage = lastWatts / budget;
        // One evaluation gives no secant. Where demand goes as 1/price, the factor usage would just meet the
        // budget, so usage^1.5 crosses it.
        double factor = step == 0
                ? usage * Math.sqrt(usage)
                : 1 / (1 + (secantLevel() * lastPrice - 1) * PowerTuning.BRACKET_OVERSHOOT);
        boolean mayExtrapolate = step < PowerTuning.MOST_EXTRAPOLATIONS;
        if (usage > 1) {
            return lastPrice * (mayExtrapolate && factor > 1 && factor < reach ? factor : reach);
        }
        return lastPrice * (mayExtrapolate && factor < 1 && factor > 1 / reach ? factor : 1 / reach);
    }

    /** Returns a rule's price. If that is outside the bracket, it returns that of the next surer rule. */
    private double interpolate(Rule rule) {
        if (rule == Rule.SECANT) {
            double secant = 1 / secantLevel();
            if (isInside(secant)) {
                return secant;
            }
        }
        if (rule != Rule.BISECTION) {
            double crossing = (over.rate - under.rate) / (over.watts - under.watts);
            if (isInside(crossing)) {
                return crossing;
            }
        }
        return Math.sqrt(over.price) * Math.sqrt(under.price);
    }

    /** Returns the weight w for which w·over + (1 − w)·under just spends the budget; 0 while nothing is over it. */
    private double overWeight() {
        return (budget - under.watts) / (over.watts - under.watts);
    }

    /** Mixes the ends' powers and rates. If the rate is concave, those powers reach at least that rate. */
    private PoolEvaluation mixture(int size) {
        double weight = overWeight();
        if (weight > 0) {
            for (int at = 0; at < size; at++) {
                under.powers[at] = (1 - weight) * under.powers[at] + weight * over.powers[at];
            }
            under.rate += weight * (over.rate - under.rate);
        }
        return under;
    }
}
