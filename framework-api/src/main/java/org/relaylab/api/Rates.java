package org.relaylab.api;

/** What an allocation carries. The host and every {@link Problem} score by this. */
final class Rates {
    private static final double LN_2 = StrictMath.log(2);
    /** A rate that misses its target by no more than this share of it counts as met. */
    private static final double TOLERANCE = 1e-9;

    private Rates() {}

    /** Returns each user's bit/s/Hz: the nats of their paths over 2N·ln 2. */
    static double[] ofUsers(Problem problem, Allocation allocation) {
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
        Network network = problem.network();
        Budget budget = problem.budget();
        int subcarriers = network.subcarriers();
        double sourcePower = budget.source() / (budget.isTotal() ? 2 * subcarriers : subcarriers);
        double relayPower = 0;
        if (relay != Allocation.NO_RELAY) {
            relayPower = budget.isTotal() ? sourcePower : network.relays() * budget.relay(relay) / subcarriers;
        }
        return problem.protocol().rate(RelayPath.of(network.user(user), i, j, relay, sourcePower, relayPower));
    }
}
