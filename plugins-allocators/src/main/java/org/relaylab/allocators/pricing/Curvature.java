package org.relaylab.allocators.pricing;

import java.util.Arrays;
import org.relaylab.allocators.pricing.DualConstraint.Balance;
import org.relaylab.allocators.pricing.DualConstraint.Limit;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Response;

/**
 * The second derivatives of the dual in its multipliers, for a point's own transmissions:
 *
 * <pre>
 * H = Σ_transmissions Jᵀ·M·J
 * </pre>
 *
 * M is 2×2: how fast the source's and the relay's power fall as their prices rise. It is measured by finite differences, so
 * that a protocol needs to give nothing more. J says how each multiplier moves those two prices; a larger weight acts as
 * lower prices. H only shapes steps and ranks assignments: no reported number rests on it.
 */
public final class Curvature {
    private final DualPoint point;
    private final Prices prices;
    private final Transmissions transmissions;
    private final Constraints constraints;
    private final double[][] hessian;

    /** The columns of J that are not 0, for the transmission at hand. */
    private final int[] columns;

    private final double[] bySource;
    private final double[] byRelay;
    private int count;

    private Curvature(DualPoint point) {
        this.point = point;
        prices = point.prices();
        transmissions = point.transmissions();
        constraints = prices.problem().constraints();
        hessian = new double[point.multipliers().length][point.multipliers().length];
        columns = new int[constraints.limits().length + 4];
        bySource = new double[columns.length];
        byRelay = new double[columns.length];
    }

    /** Returns H, which is positive semi-definite. */
    public static double[][] at(DualPoint point) {
        Curvature curvature = new Curvature(point);
        for (int t = 0; t < point.transmissions().size(); t++) {
            if (point.sourcePower(t) > 0) {
                curvature.add(t);
            }
        }
        curvature.addBalances();
        return curvature.hessian;
    }

    /** Works in relative prices: M and J are in terms of ln(price), and powers in terms of what they cost. */
    private void add(int t) {
        double sourcePrice = prices.ofSource(transmissions, t);
        double relayPrice = prices.ofRelay(transmissions, t);
        boolean relayed = point.relayPower(t) > 0;
        double[] ofSource = fall(t, sourcePrice, relayPrice, true);
        double[] ofRelay = relayed ? fall(t, sourcePrice, relayPrice, false) : new double[2];
        double share = transmissions.share(t);
        double m11 = share * Math.max(0, ofSource[0]);
        double m22 = share * Math.max(0, ofRelay[1]);
        double largest = Math.sqrt(m11 * m22);
        double m12 = Math.max(-largest, Math.min(largest, share * ofRelay[0]));
        findColumns(t, sourcePrice, relayed ? relayPrice : Double.POSITIVE_INFINITY);
        for (int a = 0; a < count; a++) {
            double first = m11 * bySource[a] + m12 * byRelay[a];
            double second = m12 * bySource[a] + m22 * byRelay[a];
            for (int b = 0; b < count; b++) {
                hessian[columns[a]][columns[b]] += first * bySource[b] + second * byRelay[b];
            }
        }
    }

    /** Returns how fast the cost of the source's and of the relay's power falls, as one price rises. */
    private double[] fall(int t, double sourcePrice, double relayPrice, boolean ofSource) {
        double divisor = prices.divisor(transmissions, t);
        boolean relayed = point.relayPower(t) > 0;
        double cost = point.sourcePower(t) * sourcePrice + (relayed ? point.relayPower(t) * relayPrice : 0);
        double scale = transmissions.level(t) == Transmissions.ANY_LEVEL ? Math.max(divisor, cost) : cost;
        // A lower price is tried first, since a higher one may switch a weak path off.
        for (double step = -Precision.DIFFERENCE; step <= Precision.DIFFERENCE; step += 2 * Precision.DIFFERENCE) {
            Response moved = prices.problem()
                    .respond(
                            transmissions,
                            t,
                            sourcePrice / divisor * (ofSource ? 1 + step : 1),
                            relayPrice / divisor * (ofSource ? 1 : 1 + step));
            double source = (point.sourcePower(t) - moved.sourcePower()) * sourcePrice;
            double relay = relayed ? (point.relayPower(t) - moved.relayPower()) * relayPrice : 0;
            if (Math.abs(source) + Math.abs(relay) < Precision.JUMP * scale) {
                return new double[] {source / step, relay / step};
            }
        }
        return new double[2];
    }

    private void findColumns(int t, double sourcePrice, double relayPrice) {
        PricedProblem problem = prices.problem();
        count = 0;
        addColumn(problem.budget().sourcePool(), 1 / sourcePrice, 0);
        addColumn(problem.pool(transmissions.relay(t)), 0, 1 / relayPrice);
        for (Limit limit : constraints.limits()) {
            addColumn(
                    limit.index(),
                    limit.ofSource(transmissions, t) / sourcePrice,
                    limit.ofRelay(transmissions, t) / relayPrice);
        }
        int user = transmissions.user(t);
        if (transmissions.level(t) == Transmissions.ANY_LEVEL) {
            for (OnRate constraint : constraints.onRateOf(user)) {
                addColumn(constraint.index(), -1 / prices.weight(user), -1 / prices.weight(user));
            }
        }
    }

    private void addColumn(int c, double source, double relay) {
        double unit = constraints.get(c).unit();
        if (unit > 0) {
            columns[count] = c;
            bySource[count] = source / unit;
            byRelay[count++] = relay / unit;
        }
    }

    /** Adds how the rates that a balancing objective wants fall as the weights rise. */
    private void addBalances() {
        double[] weights = constraints.balancedWeights(prices.multipliers());
        if (weights.length == 0) {
            return;
        }
        Valuation valuation = prices.problem().valuation();
        Balance[] balances = constraints.balances();
        double factor = prices.problem().subcarriers() / (balances[0].unit() * balances[0].unit());
        double[] before = valuation.bestRates(weights);
        double sum = Arrays.stream(weights).sum();
        for (int user = 0; user < weights.length; user++) {
            double weight = weights[user];
            // A tiny weight would move the sum of the weights by less than its rounding.
            double step = Precision.DIFFERENCE * Math.max(weight, Precision.DIFFERENCE * sum);
            weights[user] = weight + step;
            double[] after = valuation.bestRates(weights);
            weights[user] = weight;
            for (int other = 0; other < weights.length; other++) {
                double half = factor * (before[other] - after[other]) / step / 2;
                hessian[balances[user].index()][balances[other].index()] += half;
                hessian[balances[other].index()][balances[user].index()] += half;
            }
        }
    }
}
