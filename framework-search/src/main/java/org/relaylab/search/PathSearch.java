package org.relaylab.search;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Payer;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Problem;
import org.relaylab.api.Response;

/**
 * The priced form of a protocol that gives only its rate. Its profits may be too low, so no bound may rest on them. It
 * remembers where each path's last search ended, and goes on from there. So one instance serves one solution, on one thread.
 */
public final class PathSearch implements PricedForm {
    private final Problem problem;
    private final Coordinates coordinates;
    private final NewtonClimb newton;
    private final Starts starts;
    /** For each user's network, i and j: the path with no relay, then one for each relay. Each is made when it is needed. */
    private final IdentityHashMap<Network, @Nullable Findings[][]> findings = new IdentityHashMap<>();

    /** How hard a path is searched. */
    enum Effort {
        /** Enough to tell whether it can compete. */
        ROUGH,
        /** For a path that may be chosen. */
        THOROUGH,
        /** Only follows the last maximum, and is not remembered. */
        GLANCE
    }

    public PathSearch(Problem problem) {
        this.problem = problem;
        coordinates = new Coordinates(problem.protocol().variables());
        newton = new NewtonClimb(coordinates.size());
        starts = new Starts(coordinates, problem.network().subcarriers());
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    /** Returns the finest share of a score that its replies can tell. */
    public double precision() {
        return newton.precision();
    }

    /** Returns whether it has seldom met a kink or a jump. */
    public boolean isSmooth() {
        return precision() == SearchTuning.FINEST;
    }

    /** The destination stays silent, and a node's power counts all that it sends. */
    @Override
    public Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
        Reply reply = reply(
                new UserPath(network, i, j, relay),
                new Tariff(sourcePrice, relayPrice, Double.POSITIVE_INFINITY),
                null);
        return Response.of(
                reply.profit(), coordinates.watts(Payer.SOURCE, reply), coordinates.watts(Payer.RELAY, reply));
    }

    /** Returns the most profitable point that it finds. Leaving out the relay, or the whole path, is a choice where the range allows it. */
    public Reply reply(UserPath route, Tariff tariff, @Nullable PowerRange range) {
        return reply(route, tariff, range, Effort.THOROUGH);
    }

    /** Returns the reply to prices next to the last ones, which shows how fast it changes with them. */
    public Reply replyNearby(UserPath route, Tariff tariff, @Nullable PowerRange range) {
        return reply(route, tariff, range, Effort.GLANCE);
    }

    private Reply reply(UserPath route, Tariff tariff, @Nullable PowerRange range, Effort effort) {
        Findings known = range == null ? findings(route.network(), route.i(), route.j()) : range.findings;
        PathProfit profit = new PathProfit(problem, coordinates, route, tariff, range);
        Reply best = search(known, range == null ? route.relay() + 1 : 1, profit, route, tariff, effort);
        UserPath direct = route.withoutRelay();
        if (!route.equals(direct) && mayPass(known, 0, direct, tariff, best.profit())) {
            PathProfit alone = new PathProfit(problem, coordinates, direct, tariff, range);
            Reply other = alone.isEmpty() ? best : search(known, 0, alone, direct, tariff, effort);
            best = other.profit() > best.profit() ? other : best;
        }
        if (best.profit() > 0 || profit.cost(profit.least) > 0) {
            return best;
        }
        // The shares stay, so that a mean with a point that does send has sensible ones.
        double[] silent = best.variables().clone();
        Arrays.setAll(silent, at -> coordinates.isShare(Coordinates.POWERS + at) ? silent[at] : 0);
        return new Reply(0, 0, 0, 0, silent);
    }

    private boolean mayPass(Findings known, int path, UserPath route, Tariff tariff, double profit) {
        return known.isNew(path)
                || known.rate(path)
                                - known.cost(path, tariff)
                                + known.priceChange(path, tariff, watts(route.relay()))
                                + SearchTuning.ROUGH_DOUBT * known.rate(path)
                        >= profit;
    }

    Findings findings(Network network, int i, int j) {
        int n = network.subcarriers();
        @Nullable Findings[] row = findings.computeIfAbsent(network, unused -> new Findings[n][n])[i];
        Findings known = row[j];
        if (known == null) {
            known = new Findings(coordinates, network.relays() + 1);
            row[j] = known;
        }
        return known;
    }

    /** Returns the budget of each node of a path. */
    Tariff watts(int relay) {
        Budget budget = problem.budget();
        return new Tariff(
                budget.source(), relay == Allocation.NO_RELAY ? 0 : budget.relay(relay), budget.destination());
    }

    /** Searches one path again, and returns its profit. */
    double search(Findings known, UserPath route, Tariff tariff, Effort effort) {
        PathProfit profit = new PathProfit(problem, coordinates, route, tariff, null);
        return search(known, route.relay() + 1, profit, route, tariff, effort).profit();
    }

    /** Follows the last maximum. Once prices have drifted too far, it climbs from other starts too. */
    private Reply search(Findings known, int path, PathProfit profit, UserPath route, Tariff tariff, Effort effort) {
        boolean isNew = known.isNew(path);
        double drift = isNew ? 0 : profit.drift(known.priceChange(path, tariff, watts(route.relay())));
        double tolerance = effort == Effort.ROUGH ? SearchTuning.ROUGH_TOLERANCE : SearchTuning.FINE_TOLERANCE;
        double[] x = isNew ? starts.usual(profit) : known.point(path);
        double value = newton.maximise(profit, x, tolerance);
        // A climb that gives up a power or a share may only have started on the wrong side of a valley.
        boolean isSuspect = value <= 0 || profit.leavesOneOut(x);
        double trust = isNew ? 0 : known.trust(path) - (isSuspect ? SearchTuning.SUSPICION : 1) * drift;
        if ((isSuspect && trust <= 0) || (effort == Effort.THOROUGH && !isThorough(trust))) {
            if (isSuspect && !isNew) {
                value = climbFrom(starts.usual(profit), profit, tolerance, x, value);
            }
            value = climbFrom(starts.scattered(profit), profit, tolerance, x, value);
            trust = SearchTuning.ROUGH_TRUST + SearchTuning.THOROUGH_TRUST;
        } else if (isNew) {
            trust = SearchTuning.ROUGH_TRUST;
        }
        value = value > 0 ? profit.snap(x, value) : value;
        double cost = profit.cost(x);
        if (effort != Effort.GLANCE) {
            known.keep(path, x, value + cost, tariff, trust);
        }
        return new Reply(value, cost, x[0], x[1], Arrays.copyOfRange(x, Coordinates.POWERS, x.length));
    }

    static boolean isThorough(double trust) {
        return trust > SearchTuning.ROUGH_TRUST;
    }

    /** Replaces the best point so far if a climb from a start ends at a better one, and returns its profit. */
    private double climbFrom(double[] start, PathProfit profit, double tolerance, double[] best, double toBeat) {
        double value = newton.maximise(profit, start, SearchTuning.ROUGH_TOLERANCE);
        // Silence is always on offer. A maximum that loses is worth more to remember, since it may gain at lower
        // prices.
        boolean fades = profit.isFadingOut(start, value);
        if (fades == profit.isFadingOut(best, toBeat) ? value <= toBeat : fades) {
            return toBeat;
        }
        System.arraycopy(start, 0, best, 0, best.length);
        return tolerance < SearchTuning.ROUGH_TOLERANCE ? newton.maximise(profit, best, tolerance) : value;
    }
}
