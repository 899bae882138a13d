package org.relaylab.allocators.pricing;

import java.util.Arrays;
import org.relaylab.allocators.pricing.DualConstraint.Balance;
import org.relaylab.allocators.pricing.DualConstraint.Limit;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Budget;
import org.relaylab.api.Payer;
import org.relaylab.search.Reply;
import org.relaylab.search.SearchTuning;
import org.relaylab.search.Tariff;

/**
 * The second derivatives of the dual in its multipliers, for a point's own transmissions:
 *
 * <pre>
 * H = Σ_transmissions Jᵀ·M·J
 * </pre>
 *
 * M says how fast the power of each node of a path falls as the nodes' prices rise. It is measured by finite differences, so
 * that a protocol needs to give nothing more. J says how each multiplier moves those prices; a larger weight acts as
 * lower prices. H only shapes steps and ranks assignments: no reported number rests on it.
 */
public final class Curvature {
    private static final Payer[] NODES = {Payer.SOURCE, Payer.RELAY, Payer.DESTINATION};

    private final DualPoint point;
    private final Prices prices;
    private final Transmissions transmissions;
    private final Constraints constraints;
    private final double[][] hessian;

    /** The columns of J that are not 0, for the transmission at hand. */
    private final int[] columns;

    private int count;

    /** J, by node and column. */
    private final double[][] moves;

    /** M, for the transmission at hand. */
    private final double[][] falls;

    private final double difference;
    private final double jump;

    private Curvature(DualPoint point) {
        this.point = point;
        prices = point.prices();
        transmissions = point.transmissions();
        constraints = prices.problem().constraints();
        hessian = new double[point.multipliers().length][point.multipliers().length];
        columns = new int[constraints.limits().length + 5];
        PricedProblem problem = prices.problem();
        int nodes = problem.coordinates().variables().isEmpty() ? 2 : NODES.length;
        moves = new double[NODES.length][columns.length];
        falls = new double[nodes][nodes];
        difference = problem.isSearched() ? SearchTuning.PRICE_DIFFERENCE : Precision.DIFFERENCE;
        jump = problem.isSearched() ? SearchTuning.JUMP : Precision.JUMP;
    }

    /** Returns the part of H that comes from an objective that balances the users. */
    public static double[][] ofObjective(DualPoint point) {
        Curvature curvature = new Curvature(point);
        curvature.addBalances();
        return curvature.hessian;
    }

    /** Returns H, which is positive semi-definite. */
    public static double[][] at(DualPoint point) {
        Curvature curvature = new Curvature(point);
        for (int t = 0; t < point.transmissions().size(); t++) {
            if (point.reply(t).cost() > 0) {
                curvature.add(t);
            }
        }
        curvature.addBalances();
        return curvature.hessian;
    }

    /**
     * Returns how fast each relay's usage falls with its price, on a separable problem: −d usage / d ln(price). It is 0 for
     * the source's pool.
     *
     * @param rise the factor by which the prices are raised to measure it
     */
    public static double[] ofRelayPools(DualPoint point, double rise) {
        Prices prices = point.prices();
        PricedProblem problem = prices.problem();
        Transmissions paths = point.transmissions();
        int source = problem.budget().sourcePool();
        double[] falls = new double[point.multipliers().length];
        for (int t = 0; t < paths.size(); t++) {
            int pool = problem.pool(paths.relay(t));
            if (pool != source && point.relayPower(t) > 0) {
                double weight = prices.divisor(paths, t);
                double dearer = problem.respond(
                                paths, t, prices.ofPool(source) / weight, rise * prices.ofPool(pool) / weight)
                        .relayPower();
                falls[pool] += paths.share(t)
                        * (point.relayPower(t) - dearer)
                        / (problem.budget().watts(pool) * (1 - 1 / rise));
            }
        }
        return falls;
    }

    /** Works in relative prices: M and J are in terms of ln(price), and powers in terms of what they cost. */
    private void add(int t) {
        Tariff tariff = prices.tariff(transmissions, t);
        for (int node = 0; node < falls.length; node++) {
            Arrays.fill(falls[node], 0);
            if (watts(node, point.reply(t)) > 0) {
                measureFalls(t, tariff, node);
            }
        }
        makeSemiDefinite();
        findColumns(t, tariff);
        for (int a = 0; a < count; a++) {
            for (int node = 0; node < falls.length; node++) {
                double fall = 0;
                for (int other = 0; other < falls.length; other++) {
                    fall += transmissions.share(t) * falls[node][other] * moves[other][a];
                }
                for (int b = 0; b < count; b++) {
                    hessian[columns[a]][columns[b]] += fall * moves[node][b];
                }
            }
        }
    }

    private double watts(int node, Reply reply) {
        return prices.problem().coordinates().watts(NODES[node], reply);
    }

    /** Fills in how fast the cost of each node's power falls, as one node's price rises. At a jump, they stay 0. */
    private void measureFalls(int t, Tariff tariff, int dearer) {
        double divisor = prices.divisor(transmissions, t);
        double cost = divisor * point.reply(t).cost();
        double scale = transmissions.level(t) == Transmissions.ANY_LEVEL ? Math.max(divisor, cost) : cost;
        // A lower price is tried first, since a higher one may switch a weak path off.
        for (double step = -difference; step <= difference; step += 2 * difference) {
            Reply moved = prices.problem()
                    .replyNearby(transmissions, t, tariff.over(divisor).times(NODES[dearer], 1 + step));
            double change = 0;
            for (int node = 0; node < falls.length; node++) {
                double before = watts(node, point.reply(t));
                double saved = before > 0 ? (before - watts(node, moved)) * tariff.of(NODES[node]) : 0;
                falls[dearer][node] = saved / step;
                change += Math.abs(saved);
            }
            if (change < jump * scale) {
                return;
            }
        }
        Arrays.fill(falls[dearer], 0);
    }

    /** Mirrors M's lower triangle, and limits each entry so that Cholesky's factors exist. */
    private void makeSemiDefinite() {
        for (int a = 0; a < falls.length; a++) {
            falls[a][a] = Math.max(0, falls[a][a]);
            for (int b = 0; b < a; b++) {
                // What the first node explains of two others' entries is fixed. The rest has the usual limit.
                double perFirst = b > 0 && falls[0][0] > 0 ? 1 / falls[0][0] : 0;
                double explained = perFirst * falls[a][0] * falls[b][0];
                double largest = Math.sqrt(Math.max(0, falls[a][a] - perFirst * falls[a][0] * falls[a][0])
                        * Math.max(0, falls[b][b] - perFirst * falls[b][0] * falls[b][0]));
                falls[a][b] = Math.max(explained - largest, Math.min(explained + largest, falls[a][b]));
                falls[b][a] = falls[a][b];
            }
        }
    }

    private void findColumns(int t, Tariff tariff) {
        PricedProblem problem = prices.problem();
        double source = 1 / tariff.source();
        double relay = 1 / tariff.relay();
        count = 0;
        addColumn(problem.budget().sourcePool(), source, 0, 0);
        addColumn(problem.pool(transmissions.relay(t)), 0, relay, 0);
        if (falls.length == NODES.length && problem.budget().destinationPool() != Budget.NO_POOL) {
            addColumn(problem.budget().destinationPool(), 0, 0, 1 / tariff.destination());
        }
        for (Limit limit : constraints.limits()) {
            addColumn(
                    limit.index(),
                    limit.ofSource(transmissions, t) * source,
                    limit.ofRelay(transmissions, t) * relay,
                    0);
        }
        int user = transmissions.user(t);
        if (transmissions.level(t) == Transmissions.ANY_LEVEL) {
            double lower = -1 / prices.weight(user);
            for (OnRate constraint : constraints.onRateOf(user)) {
                addColumn(constraint.index(), lower, lower, lower);
            }
        }
    }

    private void addColumn(int c, double source, double relay, double destination) {
        double unit = constraints.get(c).unit();
        if (unit > 0) {
            moves[0][count] = source / unit;
            moves[1][count] = relay / unit;
            moves[2][count] = destination / unit;
            columns[count++] = c;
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
