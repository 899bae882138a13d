package org.relaylab.allocators.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.dual.PricedAssignment;
import org.relaylab.allocators.joint.Candidate.Term;
import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Budget;
import org.relaylab.search.Reply;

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
    private static final Term[] NONE = {};

    private final PricedAssignment best;
    private final Prices prices;
    private final PricedProblem problem;
    /** What each subcarrier's best path earns, net of its column's price. */
    private final double[] bestNet;
    /** Each first-slot subcarrier's listed paths, the least reduced cost first. */
    private final Candidate[][] rows;

    private final Map<Path, Candidate> direct = new HashMap<>();
    private @Nullable PairProfits pairs;

    /** Lists the assignment's own paths. */
    Candidates(PricedAssignment best) {
        this.best = best;
        prices = best.point().prices();
        problem = prices.problem();
        bestNet = new double[problem.subcarriers()];
        rows = new Candidate[bestNet.length][];
        for (int i = 0; i < rows.length; i++) {
            // While bestNet is still 0, a reduced cost is the negative of the net profit.
            Candidate own = of(best.paths().get(i));
            bestNet[i] = -own.reducedCost();
            rows[i] = new Candidate[] {
                new Candidate(
                        own.path(), own.pool(), 0, own.sourceUsage(), own.relayUsage(), own.isSilent(), own.coupled())
            };
        }
    }

    boolean hasLevels() {
        return !problem.levels().isEmpty();
    }

    int users() {
        return problem.users();
    }

    Candidate[] row(int i) {
        return rows[i];
    }

    private PairProfits pairs() {
        if (pairs == null) {
            pairs = new PairProfits(prices);
        }
        return pairs;
    }

    /** Lists an assignment's paths, and returns them. */
    Candidate[] list(Paths paths) {
        Candidate[] listed = new Candidate[rows.length];
        for (int i = 0; i < listed.length; i++) {
            listed[i] = list(paths.get(i), Double.POSITIVE_INFINITY);
        }
        return listed;
    }

    /**
     * Lists some pairs at their best relay and user, and the assignment's own pairs at every relay and user.
     *
     * @param partners each first-slot subcarrier's
     * @param margin the reduced cost from which a path is left out
     */
    void listPairs(int[][] partners, double margin) {
        for (int i = 0; i < rows.length; i++) {
            problem.problem().checkpoint();
            for (int j : partners[i]) {
                list(pairs().path(i, j), margin);
            }
            listEveryUse(i, best.paths().get(i).j(), margin);
        }
    }

    /** Lists a pair at every relay and user. Most users are ruled out by their best relay. */
    private void listEveryUse(int i, int j, double margin) {
        for (int user = 0; user < problem.users(); user++) {
            if (problem.users() == 1
                    || problem.hasSecondSlot()
                    || list(pairs().path(user, i, j), margin).reducedCost() < margin) {
                problem.uses(i, j, user, false).forEach(path -> list(path, margin));
            }
        }
    }

    /** Lists each user's best paths from each subcarrier, whose partners differ from user to user. */
    void listUsers(double margin) {
        double[] net = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            problem.problem().checkpoint();
            for (int user = 0; user < problem.users(); user++) {
                pairs().profits(user, i, net);
                Arrays.setAll(net, j -> net[j] - best.columnPrice(j));
                for (int count = 0; count < LocalTuning.PARTNERS_PER_USER; count++) {
                    int partner = 0;
                    for (int j = 1; j < net.length; j++) {
                        partner = net[j] > net[partner] ? j : partner;
                    }
                    if (bestNet[i] - net[partner] < margin) {
                        list(pairs().path(user, i, partner), margin);
                    }
                    net[partner] = Double.NEGATIVE_INFINITY;
                }
            }
        }
    }

    private Candidate list(Path path, double margin) {
        int i = path.i();
        for (Candidate listed : rows[i]) {
            if (listed.path().equals(path)) {
                return listed;
            }
        }
        Candidate candidate = of(path);
        if (candidate.reducedCost() < margin) {
            int at = rows[i].length;
            Candidate[] row = Arrays.copyOf(rows[i], at + 1);
            for (; at > 0 && row[at - 1].reducedCost() > candidate.reducedCost(); at--) {
                row[at] = row[at - 1];
            }
            row[at] = candidate;
            rows[i] = row;
        }
        return candidate;
    }

    /** Returns a path whose relay is silent with another partner, without listing it. */
    Candidate moved(Candidate silent, int j) {
        Path path = silent.path();
        if (problem.hasSecondSlot()) {
            return direct.computeIfAbsent(pairs().directPath(path.user(), path.i(), j), this::of);
        }
        double reducedCost = silent.reducedCost() + best.columnPrice(j) - best.columnPrice(path.j());
        return new Candidate(
                Path.of(path.i(), j, path.relay(), path.user()),
                silent.pool(),
                reducedCost,
                silent.sourceUsage(),
                0,
                true,
                silent.coupled());
    }

    private Candidate of(Path path) {
        Constraints constraints = problem.constraints();
        Budget budget = problem.budget();
        Transmissions transmissions = Transmissions.of(path);
        double[] usage = new double[constraints.size()];
        int pools = constraints.sendersPools();
        double[] give = new double[usage.length];
        double profit = 0;
        boolean isSilent = true;
        for (int t = 0; t < transmissions.size(); t++) {
            int user = transmissions.user(t);
            Reply reply = prices.reply(transmissions, t);
            profit += prices.weight(user) * reply.profit();
            isSilent &=
                    !problem.usesRelay(transmissions, t, reply.sourcePower(), reply.relayPower(), reply.variables());
            constraints.addUsage(transmissions, t, reply, problem.coordinates(), usage);
            for (OnRate constraint : constraints.onRateOf(user)) {
                usage[constraint.index()] -= constraint.unit() == 0 ? 0 : reply.rate() / constraint.unit();
                give[constraint.index()] += give(reply.rate());
            }
        }
        int pool = problem.pool(path.relay());
        return new Candidate(
                path,
                pool,
                bestNet[path.i()] - (profit - best.columnPrice(path.j())),
                usage[budget.sourcePool()],
                pool == budget.sourcePool() ? 0 : usage[pool],
                isSilent,
                usage.length == pools ? NONE : terms(pools, usage, give));
    }

    /** Water-filling adds a nat, and so do levels on average. */
    private double give(double rate) {
        if (rate == 0) {
            return LocalTuning.GIVE_IF_OFF;
        }
        int levels = problem.levels().size();
        return levels > 0 && rate > (1 - Precision.ROUGH) * problem.rateOf(levels - 1) ? LocalTuning.GIVE_AT_TOP : 1;
    }

    private static Term[] terms(int first, double[] usage, double[] give) {
        List<Term> terms = new ArrayList<>();
        for (int c = first; c < usage.length; c++) {
            if (usage[c] != 0 || give[c] != 0) {
                terms.add(new Term(c, usage[c], give[c]));
            }
        }
        return terms.toArray(NONE);
    }
}
