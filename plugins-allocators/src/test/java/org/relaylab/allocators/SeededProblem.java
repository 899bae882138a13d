package org.relaylab.allocators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.relaylab.api.Budget;
import org.relaylab.api.Component;
import org.relaylab.api.Constraint;
import org.relaylab.api.Draws;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.Streams;

/** The paper's problem, with no clock and no records. Its {@code with} methods add the features. */
record SeededProblem(Network network, Budget budget, Protocol protocol, int seed) implements Problem {
    static final Protocol DF = protocol("df");
    static final Protocol IMPROVED = protocol("improved");

    private static Protocol protocol(String name) {
        return Cases.rayleigh(0, 1, 1, 0, false)
                .solve("equal-power", name)
                .problem()
                .protocol();
    }

    static Problem of(Network network) {
        return new SeededProblem(network, Budget.total(1), DF, 0);
    }

    /** Returns three relays and Rayleigh links, where each user's links are 3 dB weaker than the last one's. */
    static Problem rayleigh(int seed, int subcarriers, int users) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] first = links(random, 3, subcarriers, 1000);
        List<Network> each = new ArrayList<>();
        for (int user = 0; user < users; user++) {
            double mean = Math.scalb(1000.0, -user);
            each.add(Network.of(
                    first, links(random, 3, subcarriers, mean), links(random, 1, subcarriers, mean / 10)[0]));
        }
        Budget budget = seed % 2 == 0 ? Budget.total(2) : Budget.perNode(1, new double[] {0.3, 0.3, 0.3});
        return new SeededProblem(Network.ofUsers(each), budget, DF, seed);
    }

    static double[][] links(SplittableRandom random, int count, int subcarriers, double mean) {
        return Stream.generate(() -> DoubleStream.generate(() -> mean * random.nextExponential())
                        .limit(subcarriers)
                        .toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    /** Returns a problem with a tight limit on each slot, and one on both. */
    static Problem limited(Problem problem, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = problem.network();
        double[] source = links(random, 1, network.subcarriers(), 1)[0];
        double[][] relays = links(random, network.relays(), network.subcarriers(), 1);
        return problem.withLimits(List.of(
                Constraint.of("both", network, random.nextDouble(0.6))
                        .withSource(source)
                        .withRelays(relays),
                Constraint.of("slot 1", network, random.nextDouble(0.4)).withSource(source),
                Constraint.of("slot 2", network, random.nextDouble(0.4))
                        .withRelays(relays)
                        .withSecondSource(source)));
    }

    @Override
    public List<Constraint> limits() {
        return List.of();
    }

    @Override
    public Objective objective() {
        return Objective.sumRate();
    }

    @Override
    public double minRate(int user) {
        return 0;
    }

    @Override
    public Hertz bandwidth() {
        return Spectrum.DEFAULT.bandwidth();
    }

    @Override
    public Optional<Watts> noisePower() {
        return Optional.empty();
    }

    @Override
    public void record(String name, double value) {}

    @Override
    public Optional<String> describe(Component component) {
        return Optional.empty();
    }

    @Override
    public Draws draws(String purpose) {
        return new Streams(seed, 0).open(purpose);
    }

    @Override
    public void checkpoint() {}
}
