package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.PricedProblem;

/**
 * Finds the price at which one pool is just spent.
 *
 * <p>It keeps the nearest evaluation on each side, and blends their powers so that the budget is met exactly. That is right
 * even where demand jumps, as decode-and-forward's does, and it gives a proof: the blend's rate is a lower bound and each
 * evaluation's dual is a upperBound. The search ends when they meet.
 */
final class PriceBracket {
    private static final int MOST_EVALUATIONS = 300;
    /** A rule that leaves more than this share of the gap hands over to the next rule. */
    private static final double GOOD_PROGRESS = 0.2;

    /** Fills in a evaluation. Its watts must not rise with the price. */
    interface Demand {
        void evaluate(double price, PoolEvaluation evaluation);
    }

    private enum Rule {
        /** Exact for water-filling, and fast wherever demand is smooth. */
        SECANT,
        /** Where the dual's two tangents cross: fast at a jump. */
        TANGENTS,
        /** Sure, and quick over many decades. */
        HALVING;

        private static final Rule[] ALL = values();

        @SuppressWarnings("EnumOrdinal")
        Rule next() {
            return ALL[(ordinal() + 1) % ALL.length];
        }
    }

    private PoolEvaluation over;
    private PoolEvaluation under;
    private PoolEvaluation spare;

    PriceBracket(int capacity) {
        over = new PoolEvaluation(capacity);
        under = new PoolEvaluation(capacity);
        spare = new PoolEvaluation(capacity);
    }

    /**
     * Returns the best powers within the budget, with the price of the lowest upperBound. The next call overwrites them.
     *
     * @param size the number of powers in a evaluation
     * @param tolerance the gap that may stay, as a share of the upperBound
     * @param negligible nats of gap that may stay besides
     * @param toBeat the search gives up once the upperBound is under this
     */
    PoolEvaluation settle(
            Demand demand, int size, double budget, double guess, double tolerance, double negligible, double toBeat) {
        open(size);
        double cheapest = PricedProblem.LEAST_MULTIPLIER / budget;
        double price = Math.max(guess, cheapest);
        double bestPrice = price;
        double upperBound = Double.POSITIVE_INFINITY;
        double gap = Double.POSITIVE_INFINITY;
        double lastPrice = Double.NaN;
        double lastWatts = Double.NaN;
        double reach = 4;
        Rule rule = Rule.SECANT;
        for (int evaluations = 0; evaluations < MOST_EVALUATIONS; evaluations++) {
            PoolEvaluation evaluation = ask(demand, price, budget);
            if (evaluation.upperBound < upperBound) {
                upperBound = evaluation.upperBound;
                bestPrice = price;
            }
            double lastGap = gap;
            gap = upperBound - under.rate - overWeight(budget) * (over.rate - under.rate);
            if (gap <= tolerance * upperBound + negligible || upperBound < toBeat) {
                break;
            }
            // Demand is nearly linear in the water level, 1/price.
            double secant = 1 / price
                    + (budget - evaluation.watts) * (1 / price - 1 / lastPrice) / (evaluation.watts - lastWatts);
            lastPrice = price;
            lastWatts = evaluation.watts;
            if (over.price > 0 && Double.isFinite(under.price)) {
                rule = gap > GOOD_PROGRESS * lastGap ? rule.next() : rule;
                price = inside(rule, 1 / secant);
            } else {
                price = Math.max(cheapest, outside(evaluation, budget, secant, reach, evaluations));
                reach = evaluations == 0 ? reach : Math.min(reach * reach, 1e20);
            }
            if (!(price > over.price && price < under.price)) {
                break;
            }
        }
        return blend(size, budget, bestPrice, upperBound);
    }

    /** Starts from the widest bracket: at an infinite price, nothing is spent. */
    private void open(int size) {
        over.price = 0;
        over.rate = 0;
        over.watts = Double.POSITIVE_INFINITY;
        under.price = Double.POSITIVE_INFINITY;
        under.rate = 0;
        under.watts = 0;
        Arrays.fill(under.powers, 0, size, 0);
    }

    private PoolEvaluation ask(Demand demand, double price, double budget) {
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
        return evaluation;
    }

    /** Returns a price that is meant to land just across the budget, at most a factor {@code reach} away. */
    private static double outside(
            PoolEvaluation evaluation, double budget, double secant, double reach, int evaluations) {
        double usage = evaluation.watts / budget;
        double factor = evaluations == 0 ? usage * Math.sqrt(usage) : 1 / (1 + (secant * evaluation.price - 1) * 1.02);
        boolean trusted =
                evaluations < 6 && (usage > 1 ? factor > 1 && factor < reach : factor < 1 && factor > 1 / reach);
        return evaluation.price * (trusted ? factor : usage > 1 ? reach : 1 / reach);
    }

    private double inside(Rule rule, double secant) {
        if (rule == Rule.SECANT && secant > over.price && secant < under.price) {
            return secant;
        }
        double crossing = (over.rate - under.rate) / (over.watts - under.watts);
        return rule != Rule.HALVING && crossing > over.price && crossing < under.price
                ? crossing
                : Math.sqrt(over.price) * Math.sqrt(under.price);
    }

    private double overWeight(double budget) {
        return (budget - under.watts) / (over.watts - under.watts);
    }

    private PoolEvaluation blend(int size, double budget, double price, double upperBound) {
        double weight = overWeight(budget);
        if (weight > 0) {
            for (int at = 0; at < size; at++) {
                under.powers[at] = (1 - weight) * under.powers[at] + weight * over.powers[at];
            }
            under.rate += weight * (over.rate - under.rate);
        }
        under.price = price;
        under.upperBound = Math.max(upperBound, under.rate);
        return under;
    }
}
