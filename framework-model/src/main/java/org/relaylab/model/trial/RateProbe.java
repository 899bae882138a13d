package org.relaylab.model.trial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Network;
import org.relaylab.api.PathRate;
import org.relaylab.api.Payer;
import org.relaylab.api.Protocol;

/**
 * Tries a protocol at random points of random boxes. The rate must be sound there, and must bear out all that proofs rest on:
 * the promise that it never falls, and the upper rates.
 */
public final class RateProbe {
    private static final int BOXES = 400;
    private static final int POINTS = 4;
    /** Powers are tried from their budget down by so many powers of ten. */
    private static final int DECADES = 6;

    /** Two ways to compute one rate may differ by so many nats, and by this share of it. */
    private static final double ROUNDING = 1e-9;

    private final Protocol protocol;
    private final List<ArrayColumn> variables;
    /** Of each coordinate of a point; empty for a share. */
    private final List<Optional<Payer>> payers;

    private final Draws draws = new Streams(0, 0).open("rate probe");

    /** Another way to a protocol's rate. */
    public interface Copy {
        /** Returns the rate of a path. */
        PathRate on(Network network, int i, int j, int relay);
    }

    /** Prepares to try a protocol, with the same random numbers each time. */
    public RateProbe(Protocol protocol) {
        this.protocol = protocol;
        variables = protocol.variables();
        payers = Stream.concat(
                        Stream.of(Payer.SOURCE, Payer.RELAY).map(Optional::of),
                        variables.stream().map(ArrayColumn::payer))
                .toList();
    }

    /** Throws an {@link IllegalArgumentException} at the first fault that it finds within a budget. */
    public void require(Network network, Budget budget) {
        require(network, budget, protocol::on, "on()");
    }

    /** The same for another way to the rate, which messages call by this name. */
    public void require(Network network, Budget budget, Copy copy, String name) {
        List<Route> routes = Route.allOf(network);
        for (int box = 0; box < BOXES; box++) {
            // The first route has no relay.
            Route route = routes.get(box % 10 == 9 ? 0 : draws.index(routes.size()));
            double[] low = new double[payers.size()];
            double[] high = new double[low.length];
            for (int at = 0; at < low.length; at++) {
                double one = coordinate(payers.get(at), route, budget);
                double other = draws.index(3) == 0 ? one : coordinate(payers.get(at), route, budget);
                low[at] = Math.min(one, other);
                high[at] = Math.max(one, other);
            }
            requireOnBox(route, copy.on(network, route.i(), route.j(), route.relay()), name, low, high);
        }
    }

    private double coordinate(Optional<Payer> payer, Route route, Budget budget) {
        // The ends 0 and 1 are where most faults lie.
        int end = draws.index(6);
        if (payer.isEmpty()) {
            return end <= 1 ? end : draws.uniform();
        }
        int pool = budget.pool(payer.get(), route.relay());
        return pool == Budget.NO_POOL
                ? 0
                : budget.watts(pool) * (end <= 1 ? end : StrictMath.pow(10, -DECADES * draws.uniform()));
    }

    private void requireOnBox(Route route, PathRate copy, String name, double[] low, double[] high) {
        double top = rate(route, high);
        double upper = copy.upper(low, high);
        double[] point = low.clone();
        for (int sample = 0; sample < POINTS; sample++) {
            double rate = rate(route, point);
            if (protocol.neverFalls() && passes(rate, top)) {
                throw fault(
                        route,
                        point,
                        rate,
                        "and only " + top + " at " + Arrays.toString(high) + ". So neverFalls() must be false");
            }
            if (passes(rate, copy.at(point)) || passes(copy.at(point), rate)) {
                throw fault(route, point, rate, "but " + name + " gives " + copy.at(point) + ". The two must agree");
            }
            if (passes(rate, upper)) {
                throw fault(
                        route,
                        point,
                        rate,
                        "but its upper rate from " + Arrays.toString(low) + " to " + Arrays.toString(high) + " is "
                                + upper + ". No rate in a box may pass that");
            }
            boolean isTop = sample == 0;
            Arrays.setAll(
                    point,
                    at -> isTop ? high[at] : Math.min(high[at], low[at] + draws.uniform() * (high[at] - low[at])));
        }
    }

    private double rate(Route route, double[] point) {
        double rate = protocol.rate(route.at(variables, point));
        boolean isSilent = true;
        for (int at = 0; at < point.length; at++) {
            isSilent &= payers.get(at).isEmpty() || point[at] == 0;
        }
        if (isSilent ? rate != 0 : !(rate >= 0 && Double.isFinite(rate))) {
            throw fault(
                    route, point, rate, "but a rate must be finite and 0 or more, and 0 with no power. Look for a 0/0");
        }
        return rate;
    }

    private static boolean passes(double rate, double most) {
        return !(rate <= most + ROUNDING * (1 + rate));
    }

    private IllegalArgumentException fault(Route route, double[] point, double rate, String why) {
        List<String> names = Stream.concat(
                        Stream.of("p1", "p2"), variables.stream().map(ArrayColumn::name))
                .toList();
        return new IllegalArgumentException("it gives " + rate + " nats to " + route + " at " + names + " = "
                + Arrays.toString(point) + ", " + why);
    }
}
