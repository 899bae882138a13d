package org.relaylab.allocators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Budget;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;

/** Seeded problems with random mixes of all features. {@code -Dnetworks=100} draws a hundred times as many. */
final class Mixes {
    static final Objective EFFICIENCY = Plugins.objective("{type: energy-efficiency, circuitPower: 0.5 W}");
    static final Objective MIN_POWER = Plugins.objective("min-power");
    static final Objective MAX_MIN = Plugins.objective("max-min");
    static final List<Objective> OBJECTIVES =
            List.of(Objective.sumRate(), EFFICIENCY, MIN_POWER, MAX_MIN, Plugins.objective("proportional-fair"));
    static final List<String> CONCAVE =
            List.of("af-high-snr", "df", "{type: improved, protocol: df}", "{type: improved, protocol: af-high-snr}");
    static final List<String> ALL = Stream.concat(
                    CONCAVE.stream(),
                    Stream.of(
                            "af",
                            "{type: modulated, table: qam}",
                            "{type: improved, protocol: {type: modulated, protocol: df, table: cqi}}"))
            .toList();

    private Mixes() {}

    static IntStream seeds(int count) {
        return IntStream.range(0, count * Integer.getInteger("networks", 1));
    }

    /** Returns a problem with the plain sum rate and no limits, whose links have mean SNRs of 10 to 35 dB. */
    static Problem plain(int seed, int mostSubcarriers, int mostRelays, int mostUsers, List<String> protocols) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 1 + random.nextInt(mostSubcarriers);
        int relays = 1 + random.nextInt(mostRelays);
        double mean = n * Math.pow(10, random.nextDouble(1, 3.5));
        double[][] first = SeededProblem.links(random, relays, n, mean);
        List<Network> users = new ArrayList<>();
        for (int left = 1 + random.nextInt(mostUsers); left > 0; left--) {
            double own = mean * random.nextDouble(0.2, 1);
            users.add(Network.of(
                    first, SeededProblem.links(random, relays, n, own), SeededProblem.links(random, 1, n, own / 8)[0]));
        }
        Budget budget = random.nextInt(3) == 0
                ? Budget.total(1)
                : Budget.perNode(1, random.doubles(relays, 0.1, 1).toArray());
        return new SeededProblem(
                Network.ofUsers(users),
                budget,
                Plugins.protocol(protocols.get(random.nextInt(protocols.size()))),
                seed);
    }

    /** Adds, at random, limits, an objective, and least rates that are known to be within reach. */
    static Problem widened(Problem plain, int seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Problem problem = random.nextBoolean() ? SeededProblem.limited(plain, seed) : plain;
        Objective objective = OBJECTIVES.get(random.nextInt(OBJECTIVES.size()));
        if (objective.equals(MIN_POWER) || random.nextInt(3) == 0) {
            double[] reached = problem.userRates(Plugins.solve("joint", problem.with(MAX_MIN)));
            problem = problem.withMinRates(Arrays.stream(reached)
                    .map(rate -> rate * random.nextDouble(0.2, 0.9))
                    .toArray());
        }
        return problem.with(objective);
    }

    /** Returns a value as a number of which more is better. */
    static double signed(Problem problem, double value) {
        return problem.objective().better() == Metric.Better.HIGHER ? value : -value;
    }

    /** Returns whether a value is better than another by more than a share of it. */
    static boolean beats(Problem problem, double value, double other, double share) {
        return signed(problem, value) - signed(problem, other) > share * Math.abs(other) + 1e-15;
    }
}
