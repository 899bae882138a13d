package org.relaylab.allocators.dual;

import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.api.Allocation;
import org.relaylab.search.ProfitProof;
import org.relaylab.search.SearchTuning;
import org.relaylab.search.Tariff;
import org.relaylab.search.UserPath;

/**
 * Proves a bound where profits are searched for. Take any column prices v. If every path (i, j, k) of every user is proved
 * to earn at most u_i + v_j, no assignment earns more than Σ u + Σ v. Each u_i starts just above what the search found, and is
 * raised wherever a {@link ProfitProof} cannot get under it. So a poor search makes the bound loose, and never false.
 */
final class DualProof {
    private final PricedAssignment assignment;
    private final Prices prices;
    private final PricedProblem problem;
    private final ProfitProof proof;
    private final int n;
    /** The nats that each row may add. */
    private final double firstSlack;

    /** The most that the source's fresh data can earn on each subcarrier in slot 2. */
    private final double[] secondSlot;

    private DualProof(PricedAssignment assignment) {
        this.assignment = assignment;
        prices = assignment.point().prices();
        problem = prices.problem();
        proof = new ProfitProof(problem.problem());
        n = problem.subcarriers();
        firstSlack = SearchTuning.PROOF_SLACK * Math.abs(assignment.point().magnitude()) / n;
        secondSlot = new double[n];
    }

    /** Returns a score that no allocation passes: negative infinity if none meets the least rates, and infinity if nothing is proved. */
    static double scoreBound(PricedAssignment assignment) {
        DualPoint point = assignment.point();
        if (!PricedProblem.canBound(point.prices().problem().problem().protocol())) {
            return Double.POSITIVE_INFINITY;
        }
        double excess = new DualProof(assignment).mostProfit() - point.profit();
        if (point.provesInfeasibleWith(excess)) {
            return Double.NEGATIVE_INFINITY;
        }
        return Double.isFinite(excess) ? point.scoreBoundLess(-excess) : Double.POSITIVE_INFINITY;
    }

    private double mostProfit() {
        for (int j = 0; j < n && problem.hasSecondSlot(); j++) {
            for (int user = 0; user < problem.users(); user++) {
                Tariff tariff =
                        new Tariff(prices.ofSource(j, true), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
                secondSlot[j] = upperValue(user, j, j, Allocation.NO_RELAY, tariff, secondSlot[j], firstSlack / 2);
            }
        }
        double sum = 0;
        for (int i = 0; i < n && Double.isFinite(sum); i++) {
            sum += rowValue(i) + assignment.columnPrice(i);
        }
        return sum;
    }

    private double rowValue(int i) {
        Path own = assignment.paths().get(i);
        double found = prices.profit(Transmissions.of(own)) - assignment.columnPrice(own.j());
        double value = found;
        for (int step = 0; step < n && Double.isFinite(value); step++) {
            problem.problem().checkpoint();
            int j = (own.j() + step) % n;
            double slack = slack();
            value = Math.max(value, found + slack);
            for (int user = 0; user < problem.users(); user++) {
                for (int k = Allocation.NO_RELAY; k < problem.network().relays(); k++) {
                    double rest = assignment.columnPrice(j) - (k == Allocation.NO_RELAY ? secondSlot[j] : 0);
                    Tariff tariff = prices.tariff(Transmissions.of(Path.of(i, j, k, user)), 0);
                    value = upperValue(user, i, j, k, tariff, value + rest, slack) - rest;
                }
            }
        }
        return value;
    }

    private double slack() {
        double paths = Math.max(
                SearchTuning.LEAST_PATHS, (double) n * n * problem.network().relays() * problem.users());
        return firstSlack * (1 + proof.boxes() / (SearchTuning.BOXES_PER_PATH * paths));
    }

    /** Returns weighted nats that a path's profit does not pass, and no fewer than are enough. */
    private double upperValue(int user, int i, int j, int relay, Tariff tariff, double enough, double slack) {
        double weight = prices.weight(user);
        if (weight == 0) {
            return Math.max(0, enough);
        }
        UserPath route = new UserPath(problem.network().user(user), i, j, relay);
        return Math.max(
                enough,
                weight * proof.upperValue(route, tariff.over(weight), Math.max(0, enough) / weight, slack / weight));
    }
}
