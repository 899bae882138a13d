package org.relaylab.contracts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Network;
import org.relaylab.model.trial.Streams;

/**
 * A few networks of one size and budget, all awkward in the same way. They are like the trials of one sweep point, so
 * one instance of a plugin may meet them all.
 *
 * @param name what is awkward about them, as it follows "a network with"
 * @param listeners the names of the listeners, whose gains are as awkward as a user's
 */
record Networks(
        String name, int relays, int subcarriers, Budget budget, Gains gains, int users, List<String> listeners) {
    static final int TRIALS = 3;
    static final long SEED = 1;

    /** About the gain of a hop in the paper's set-up, per watt. */
    private static final double TYPICAL = 1e4;

    private static final double WATTS = 0.01;

    /** The watts in the whole band are the paper's, so that a limit may be given as a power. */
    static final double NOISE = 4.14e-15;

    /** The gain of a link on one subcarrier. The relay of the direct link is {@link Allocation#NO_RELAY}. */
    interface Gains {
        double next(int relay, Draws draws);
    }

    private Networks(String name, int relays, int subcarriers, Budget budget, Gains gains) {
        this(name, relays, subcarriers, budget.orDestination(WATTS), gains, 1, List.of());
    }

    /** Returns the networks that every plugin must cope with, the simplest first. */
    static List<Networks> awkward() {
        Gains fading = Networks::fading;
        return List.of(
                of("one relay and one subcarrier", 1, 1, fading),
                of("one subcarrier", 3, 1, fading),
                of("one relay", 1, 4, fading),
                ordinary(2, 4),
                of("more relays than subcarriers", 5, 2, fading),
                of("dead relays", 3, 3, (relay, draws) -> relay == 0 || relay == 2 ? 0 : fading(relay, draws)),
                of("dead subcarriers", 2, 4, (relay, draws) -> draws.index(2) * fading(relay, draws)),
                of("no direct link", 2, 4, (relay, draws) -> relay == Allocation.NO_RELAY ? 0 : fading(relay, draws)),
                of("no gain at all", 2, 3, (relay, draws) -> 0),
                of("equal gains", 2, 4, (relay, draws) -> TYPICAL),
                of("gains many decades apart", 2, 4, (relay, draws) -> StrictMath.pow(10, 24 * draws.uniform() - 12)),
                new Networks("no power at the source", 2, 3, Budget.perNode(0, new double[] {WATTS, WATTS}), fading),
                new Networks("no power at the relays", 2, 3, Budget.perNode(WATTS, new double[2]), fading),
                new Networks("uneven budgets", 3, 3, Budget.perNode(WATTS, new double[] {0, 1, 1e-6}), fading),
                new Networks("a total budget", 2, 4, Budget.total(WATTS), fading),
                new Networks("a total budget of 0", 2, 3, Budget.total(0), fading),
                ordinary(8, 32));
    }

    /** Returns those of them that stay small enough for an exhaustive search, also with several users. */
    static List<Networks> small() {
        Stream<Networks> cut = awkward().stream()
                .filter(each -> each.subcarriers <= 4 && !each.name.equals(ordinary(2, 4).name))
                .map(each ->
                        new Networks(each.name, each.relays, Math.min(each.subcarriers, 3), each.budget, each.gains));
        return Stream.concat(Stream.of(ordinary(2, 3)), cut).toList();
    }

    Networks withUsers(int count) {
        return new Networks(name, relays, subcarriers, budget, gains, count, listeners);
    }

    Networks withListeners(List<String> names) {
        return new Networks(name, relays, subcarriers, budget, gains, users, names);
    }

    static Networks ordinary(int relays, int subcarriers) {
        return of(relays + " relays and " + subcarriers + " subcarriers", relays, subcarriers, Networks::fading);
    }

    private static Networks of(String name, int relays, int subcarriers, Gains gains) {
        double[] each = new double[relays];
        Arrays.fill(each, WATTS);
        return new Networks(name, relays, subcarriers, Budget.perNode(WATTS, each), gains);
    }

    private static double fading(int relay, Draws draws) {
        return -StrictMath.log1p(-draws.uniform()) * (relay == Allocation.NO_RELAY ? TYPICAL / 10 : TYPICAL);
    }

    static Streams streams(int trial) {
        return new Streams(SEED, trial);
    }

    Network draw(int trial) {
        Draws draws = streams(trial).open(name);
        double[][] firstHop = hop(draws);
        Supplier<Network> receiver = () -> Network.of(firstHop, hop(draws), link(Allocation.NO_RELAY, draws));
        Network network = Network.ofUsers(Stream.generate(receiver).limit(users).toList());
        for (String listener : listeners) {
            network = network.withListener(listener, receiver.get());
        }
        return network.withNoise(NOISE / subcarriers);
    }

    double[][] hop(Draws draws) {
        return IntStream.range(0, relays).mapToObj(relay -> link(relay, draws)).toArray(double[][]::new);
    }

    double[] link(int relay, Draws draws) {
        return DoubleStream.generate(() -> gains.next(relay, draws))
                .limit(subcarriers)
                .toArray();
    }
}
