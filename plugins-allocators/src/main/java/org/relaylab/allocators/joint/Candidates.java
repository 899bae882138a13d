package org.relaylab.allocators.joint;

import java.util.Arrays;
import org.relaylab.allocators.dual.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Response;

/**
 * The paths that a better assignment may be made of, at the prices of one point. With the profits H of eq. (19) and (20),
 * the column prices v, and i's own path (i, j*, k*) at that point:
 *
 * <pre>
 * reduced cost of (i, j, k) = (H[i][j*][k*] − v[j*]) − (H[i][j][k] − v[j])  ≥  0
 * rate of any assignment    ≤ g(β) − Σ its paths' reduced costs
 * </pre>
 *
 * So a path whose reduced cost is more than the duality gap is of no use.
 */
final class Candidates {
    private final PricedProblem problem;
    private final DualPoint point;
    /** What each subcarrier's best path earns, net of its column's price. */
    private final double[] bestNet;
    /** Each first-slot subcarrier's listed paths, the least reduced cost first. */
    private final Candidate[][] rows;

    /** Lists the point's own paths. */
    Candidates(PricedProblem problem, DualPoint point) {
        this.problem = problem;
        this.point = point;
        bestNet = new double[problem.subcarriers()];
        rows = new Candidate[bestNet.length][];
        for (int i = 0; i < rows.length; i++) {
            int j = point.paths().pairing(i);
            int relay = point.paths().relay(i);
            Response response = problem.respond(i, j, relay, point.prices());
            bestNet[i] = response.profit() - point.columnPrice(j);
            rows[i] = new Candidate[] {of(i, j, relay, response)};
        }
    }

    Candidate[] row(int i) {
        return rows[i];
    }

    /** Lists an assignment's paths, and returns them. */
    Candidate[] list(Paths paths) {
        Candidate[] listed = new Candidate[rows.length];
        for (int i = 0; i < listed.length; i++) {
            listed[i] = list(i, paths.pairing(i), paths.relay(i), Double.POSITIVE_INFINITY);
        }
        return listed;
    }

    /**
     * Lists some pairs at their best relays, and the point's own pairs at every relay.
     *
     * @param partners each first-slot subcarrier's
     * @param margin the reduced cost from which a path is left out
     */
    void listPairs(int[][] partners, double margin) {
        PricedPairs pairs = problem.pairs(point.prices());
        for (int i = 0; i < rows.length; i++) {
            problem.problem().checkpoint();
            for (int j : partners[i]) {
                list(i, j, pairs.relay(i, j), margin);
            }
            for (int k = 0; k < problem.network().relays(); k++) {
                if (problem.canSend(k)) {
                    list(i, point.paths().pairing(i), k, margin);
                }
            }
        }
    }

    private Candidate list(int i, int j, int relay, double margin) {
        for (Candidate listed : rows[i]) {
            if (listed.j() == j && listed.relay() == relay) {
                return listed;
            }
        }
        Candidate path = of(i, j, relay);
        if (path.reducedCost() < margin) {
            int at = rows[i].length;
            Candidate[] row = Arrays.copyOf(rows[i], at + 1);
            for (; at > 0 && row[at - 1].reducedCost() > path.reducedCost(); at--) {
                row[at] = row[at - 1];
            }
            row[at] = path;
            rows[i] = row;
        }
        return path;
    }

    /** Returns a silent path with another partner, without listing it. */
    Candidate moved(Candidate silent, int j) {
        double reducedCost = silent.reducedCost() + point.columnPrice(j) - point.columnPrice(silent.j());
        return new Candidate(silent.i(), j, silent.relay(), silent.pool(), reducedCost, silent.sourceUsage(), 0);
    }

    private Candidate of(int i, int j, int relay) {
        return of(i, j, relay, problem.respond(i, j, relay, point.prices()));
    }

    private Candidate of(int i, int j, int relay, Response response) {
        int pool = problem.pool(relay);
        return new Candidate(
                i,
                j,
                relay,
                pool,
                bestNet[i] - (response.profit() - point.columnPrice(j)),
                response.sourcePower() / problem.budget().source(),
                response.relayPower() / problem.budget().watts(pool));
    }
}
