package org.example.faulty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.AssignmentSolver;
import org.relaylab.api.Bound;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Draws;
import org.relaylab.api.Extension;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Pairing;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Plugin;
import org.relaylab.api.Position;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;
import org.relaylab.api.Selection;

/** For each rule of the contracts, a plugin that breaks it and nothing else. */
public final class FaultyPlugins implements Plugin {
    private static final AtomicInteger CALLS = new AtomicInteger();

    record Required(@Option(doc = "The watts of each path.") double watts) {}

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                allocator("sound", () -> problem -> spend(problem, 0)),
                Extension.of(
                        Allocator.class,
                        "needy",
                        "",
                        Required.class,
                        options -> problem -> spend(problem, options.watts())),
                allocator(
                        "throws",
                        () -> problem -> spend(problem, problem.network().direct(1) * 0)),
                allocator(
                        "nan",
                        () -> problem -> spend(problem, 0 / problem.budget().source())),
                allocator("total-blind", () -> FaultyPlugins::spendEachBudget),
                allocator("false-bound", () -> problem -> spend(problem, 0).withBound(problem, 0)),
                allocator(
                        "static-state",
                        () -> problem -> spend(problem, problem.budget().source() / 100 / CALLS.incrementAndGet())),
                allocator("remembers", () -> {
                    AtomicInteger calls = new AtomicInteger();
                    return problem -> spend(problem, problem.budget().source() / 100 / calls.incrementAndGet());
                }),
                allocator("unmade", () -> {
                    throw new IllegalStateException("no licence");
                }),
                Extension.of(
                        Pairing.class,
                        "repeats",
                        "",
                        () -> (problem, choice) -> new int[problem.network().subcarriers()]),
                Extension.of(Selection.class, "fickle", "", () -> problem -> {
                    Draws draws = problem.draws("fickle");
                    return (i, j) -> draws.index(problem.network().relays());
                }),
                Extension.of(PowerAllocation.class, "scribbles", "", () -> (problem, pairing, relay) -> {
                    Arrays.fill(relay, Allocation.NO_RELAY);
                    return Allocation.of(pairing, relay, new double[relay.length], new double[relay.length]);
                }),
                Extension.of(Bound.class, "low", "", () -> problem -> OptionalDouble.of(1)),
                Extension.of(
                        AssignmentSolver.class,
                        "lazy",
                        "",
                        () -> weights -> IntStream.range(0, weights.length).toArray()),
                Extension.of(Metric.class, "per-rate", "", () -> outcome -> OptionalDouble.of(1 / outcome.rate())),
                Extension.of(
                        Protocol.class,
                        "zero-by-zero",
                        "",
                        () -> path ->
                                path.sourcePower() * path.relayPower() / (path.sourcePower() + path.relayPower())),
                Extension.of(Protocol.class, "priced-well", "", () -> new DirectOnly(1, 1, 1)),
                Extension.of(Protocol.class, "modest-profit", "", () -> new DirectOnly(0.999, 1, 1)),
                Extension.of(Protocol.class, "wrong-powers", "", () -> new DirectOnly(1, 2, 1)),
                Extension.of(Protocol.class, "wrong-pairs", "", () -> new DirectOnly(1, 1, 1.01)),
                Extension.of(
                        ChannelModel.class,
                        "amplitude",
                        "",
                        () -> (link, draws) -> DoubleStream.generate(() -> Math.sqrt(-Math.log1p(-draws.uniform())))
                                .limit(link.subcarriers())
                                .toArray()),
                Extension.of(
                        PathLoss.class,
                        "decibels",
                        "",
                        () -> (link, draws) -> 35 * Math.log10(link.distance().value())),
                Extension.of(
                        Geometry.class,
                        "lonely",
                        "",
                        () -> (relays, draws) ->
                                Layout.of(Position.of(0, 0), Position.of(2, 0), List.of(Position.of(1, 0)))));
    }

    private static Extension<Allocator> allocator(String name, Supplier<Allocator> factory) {
        return Extension.of(Allocator.class, name, "", factory);
    }

    private static Allocation spend(Problem problem, double watts) {
        return spend(problem, watts, 0);
    }

    private static Allocation spend(Problem problem, double sourceWatts, double relayWatts) {
        int n = problem.network().subcarriers();
        return Allocation.of(
                IntStream.range(0, n).toArray(),
                new int[n],
                DoubleStream.generate(() -> sourceWatts).limit(n).toArray(),
                DoubleStream.generate(() -> relayWatts).limit(n).toArray());
    }

    private static Allocation spendEachBudget(Problem problem) {
        int n = problem.network().subcarriers();
        return spend(problem, problem.budget().source() / n, problem.budget().relay(0) / n);
    }

    /** Water-filling on the direct link, which is right where all three factors are 1. */
    private record DirectOnly(double profitFactor, double powerFactor, double pairsFactor)
            implements Protocol, PricedForm {
        @Override
        public double snr(RelayPath path) {
            return path.directGain() * path.sourcePower();
        }

        @Override
        public Optional<PricedForm> pricedForm() {
            return Optional.of(this);
        }

        @Override
        public Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
            double power = Math.max(0, 1 / sourcePrice - 1 / network.direct(i));
            double profit = Math.max(0, Math.log1p(network.direct(i) * power) - sourcePrice * power);
            return Response.of(profit * profitFactor, power * powerFactor, 0);
        }

        @Override
        public PricedPairs pairs(Network network, double sourcePrice, double[] relayPrices) {
            return PricedForm.super.pairs(network, sourcePrice * pairsFactor, relayPrices);
        }
    }
}
