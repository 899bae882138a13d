package org.relaylab.api;

import java.util.List;

/** What an allocation carries. The host and every {@link Problem} score by this. */
final class Rates {
    private static final double LN_2 = StrictMath.log(2);
    /** A rate that misses its target by no more than this share of it counts as met. */
    private static final double TOLERANCE = 1e-9;

    private Rates() {}

    /** Returns each user's bit/s/Hz: the nats of their paths over 2N·ln 2. */
    static double[] ofUsers(Problem problem, Allocation given) {
        Allocation allocation = given.filled(problem);
        Network network = problem.network();
        Protocol protocol = problem.protocol();
        double[] rates = new double[network.users()];
        for (int i = 0; i < network.subcarriers(); i++) {
            rates[allocation.user(i)] += protocol.rate(RelayPath.of(network, allocation, i));
            if (allocation.secondPower(i) > 0) {
                int j = allocation.pairing(i);
                int user = allocation.secondUser(i);
                rates[user] += protocol.rate(
                        RelayPath.of(network.user(user), j, j, Allocation.NO_RELAY, allocation.secondPower(i), 0));
            }
        }
        for (int user = 0; user < rates.length; user++) {
            rates[user] /= 2 * network.subcarriers() * LN_2;
        }
        return rates;
    }

    static boolean areMet(Problem problem, Allocation allocation) {
        if (!hasMinRate(problem)) {
            return true;
        }
        double[] rates = problem.userRates(allocation);
        for (int user = 0; user < rates.length; user++) {
            if (rates[user] < problem.minRate(user) * (1 - TOLERANCE)) {
                return false;
            }
        }
        return true;
    }

    static boolean hasMinRate(Problem problem) {
        for (int user = 0; user < problem.network().users(); user++) {
            if (problem.minRate(user) > 0) {
                return true;
            }
        }
        return false;
    }

    static double nominal(Problem problem, int i, int j, int relay, int user) {
        Protocol protocol = problem.protocol();
        RelayPath path = RelayPath.of(
                problem.network().user(user),
                i,
                j,
                relay,
                nominal(problem, Payer.SOURCE, relay),
                nominal(problem, Payer.RELAY, relay));
        return protocol.rate(protocol.variables().isEmpty() ? path : withNominalVariables(problem, path, relay));
    }

    private static RelayPath withNominalVariables(Problem problem, RelayPath path, int relay) {
        Protocol protocol = problem.protocol();
        List<ArrayColumn> powers = protocol.variables().stream()
                .filter(variable -> !variable.isShare())
                .toList();
        double[] point = path.point(powers);
        for (int power = 0; power < powers.size(); power++) {
            point[2 + power] = nominal(problem, powers.get(power).payer().orElseThrow(), relay);
        }
        return path.at(powers, point).withBestShares(protocol);
    }

    /** Returns a power's even part of its pool. A relay with a pool of its own serves N/K paths. */
    private static double nominal(Problem problem, Payer payer, int relay) {
        Budget budget = problem.budget();
        int pool = budget.pool(payer, relay);
        if (pool == Budget.NO_POOL) {
            return 0;
        }
        int times =
                payer == Payer.RELAY && !budget.isTotal() ? problem.network().relays() : 1;
        return times
                * budget.watts(pool)
                / (UnsetVariables.sharers(problem, payer) * problem.network().subcarriers());
    }
}
