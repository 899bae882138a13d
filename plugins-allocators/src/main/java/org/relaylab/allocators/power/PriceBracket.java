package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.PricedProblem;

/**
 * Finds the price at which one pool is just spent.
 *
 * <p>It keeps the nearest quote on each side, and blends their powers so that the budget is met exactly. That is right
 * even where demand jumps, as decode-and-forward's does, and it gives a proof: the blend's rate is a floor and each
 * quote's dual is a ceiling. The search ends when they meet.
 */
final class PriceBracket {
    private static final int MOST_QUOTES = 300;
    /** A rule that leaves more than this share of the gap hands over to the next rule. */
    private static final double GOOD_PROGRESS = 0.2;

    /** Fills in a quote. Its watts must not rise with the price. */
    interface Demand {
        void quote(double price, Quote quote);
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

    private Quote over;
    private Quote under;
    private Quote spare;

    PriceBracket(int capacity) {
        over = new Quote(capacity);
        under = new Quote(capacity);
        spare = new Quote(capacity);
    }

    /**
     * Returns the best powers within the budget, with the price of the lowest ceiling. The next call overwrites them.
     *
     * @param size the number of powers in a quote
     * @param tolerance the gap that may stay, as a share of the ceiling
     * @param negligible nats of gap that may stay besides
     * @param toBeat the search gives up once the ceiling is under this
     */
    Quote settle(
            Demand demand, int size, double budget, double guess, double tolerance, double negligible, double toBeat) {
        open(size);
        double cheapest = PricedProblem.LEAST_WORTH / budget;
        double price = Math.max(guess, cheapest);
        double bestPrice = price;
        double ceiling = Double.POSITIVE_INFINITY;
        double gap = Double.POSITIVE_INFINITY;
        double lastPrice = Double.NaN;
        double lastWatts = Double.NaN;
        double reach = 4;
        Rule rule = Rule.SECANT;
        for (int quotes = 0; quotes < MOST_QUOTES; quotes++) {
            Quote quote = ask(demand, price, budget);
            if (quote.ceiling < ceiling) {
                ceiling = quote.ceiling;
                bestPrice = price;
            }
            double lastGap = gap;
            gap = ceiling - under.rate - overWeight(budget) * (over.rate - under.rate);
            if (gap <= tolerance * ceiling + negligible || ceiling < toBeat) {
                break;
            }
            // Demand is nearly linear in the water level, 1/price.
            double secant =
                    1 / price + (budget - quote.watts) * (1 / price - 1 / lastPrice) / (quote.watts - lastWatts);
            lastPrice = price;
            lastWatts = quote.watts;
            if (over.price > 0 && Double.isFinite(under.price)) {
                rule = gap > GOOD_PROGRESS * lastGap ? rule.next() : rule;
                price = inside(rule, 1 / secant);
            } else {
                price = Math.max(cheapest, outside(quote, budget, secant, reach, quotes));
                reach = quotes == 0 ? reach : Math.min(reach * reach, 1e20);
            }
            if (!(price > over.price && price < under.price)) {
                break;
            }
        }
        return blend(size, budget, bestPrice, ceiling);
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

    private Quote ask(Demand demand, double price, double budget) {
        Quote quote = spare;
        quote.price = price;
        demand.quote(price, quote);
        if (quote.watts > budget) {
            spare = over;
            over = quote;
        } else {
            spare = under;
            under = quote;
        }
        return quote;
    }

    /** Returns a price that is meant to land just across the budget, at most a factor {@code reach} away. */
    private static double outside(Quote quote, double budget, double secant, double reach, int quotes) {
        double load = quote.watts / budget;
        double factor = quotes == 0 ? load * Math.sqrt(load) : 1 / (1 + (secant * quote.price - 1) * 1.02);
        boolean trusted = quotes < 6 && (load > 1 ? factor > 1 && factor < reach : factor < 1 && factor > 1 / reach);
        return quote.price * (trusted ? factor : load > 1 ? reach : 1 / reach);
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

    private Quote blend(int size, double budget, double price, double ceiling) {
        double weight = overWeight(budget);
        if (weight > 0) {
            for (int at = 0; at < size; at++) {
                under.powers[at] = (1 - weight) * under.powers[at] + weight * over.powers[at];
            }
            under.rate += weight * (over.rate - under.rate);
        }
        under.price = price;
        under.ceiling = Math.max(ceiling, under.rate);
        return under;
    }
}
