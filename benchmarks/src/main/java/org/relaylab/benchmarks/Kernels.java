package org.relaylab.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.relaylab.Relaylab;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.joint.Joint;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;

/** Each call takes the next network of a file, so that the processor cannot learn one network's branches. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseParallelGC", "-XX:FreqInlineSize=100", "-XX:InlineSmallCode=1000"})
public class Kernels {
    private static final double TOLERANCE = Precision.DEFAULT;

    @Param({"reference/k8.jsonl", "reference/k16.jsonl"})
    public String networks = "";

    @Param("af-high-snr")
    public String protocol = "";

    /** A network at the dual's minimum, with its N×N profits there. */
    private static final class Sample {
        final PricedProblem problem;
        final DualPoint point;
        final double[][] profits;

        Sample(PricedProblem problem) {
            this.problem = problem;
            point = minimise(problem);
            profits = new double[problem.subcarriers()][problem.subcarriers()];
            price();
        }

        double[][] price() {
            PairProfits pairs = new PairProfits(point.prices());
            for (int i = 0; i < profits.length; i++) {
                pairs.profits(i, profits[i]);
            }
            return profits;
        }
    }

    private final List<Sample> samples = new ArrayList<>();
    private int turn;

    @Setup
    public void readNetworks() {
        Relaylab host = Relaylab.onClassPath();
        for (NamedNetwork named : NetworkFile.read(Path.of(networks), Optional.empty())) {
            samples.add(new Sample(PricedProblem.of(host.solve(named.network(), named.budget(), "joint", protocol)
                    .problem())));
        }
    }

    private Sample next() {
        turn = (turn + 1) % samples.size();
        return samples.get(turn);
    }

    private static DualPoint minimise(PricedProblem problem) {
        PriceSearch search = new PriceSearch(problem, AllowedPairings.ANY);
        search.descend(TOLERANCE);
        return search.best().point();
    }

    @Benchmark
    public double[][] pricing() {
        return next().price();
    }

    @Benchmark
    public int[] coldAssignment() {
        return new Hungarian().maximise(next().profits);
    }

    @Benchmark
    public DualPoint priceSearch() {
        return minimise(next().problem);
    }

    @Benchmark
    public PowerSolution powers() {
        Sample sample = next();
        return new PowerSolver(sample.problem)
                .solve(
                        sample.point.transmissions().assignment(),
                        Precision.FINE,
                        sample.point.multipliers(),
                        PowerSolver.ANY);
    }

    @Benchmark
    public Allocation joint() {
        return new Joint(AllowedPairings.ANY, new Joint.Options(TOLERANCE))
                .allocate(next().problem.problem());
    }
}
