package org.relaylab.core.run;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Draws;
import org.relaylab.api.Extension;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Metric;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Plugin;
import org.relaylab.api.Position;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.Recheck;
import org.relaylab.api.State;

/** The least set of plugins that an experiment needs, with allocators that count their calls and misbehave on demand. */
final class Toys implements Plugin {
    final Map<String, AtomicLong> calls = new ConcurrentHashMap<>();
    final CountDownLatch release = new CountDownLatch(1);
    volatile Runnable onCall = () -> {};
    volatile boolean faulty = true;
    volatile double weather = 1;

    record Share(
            @Option(doc = "The share of the budget to spend.", orElse = "1")
            double share) {}

    record Target(@Option(doc = "The rate to reach.") double target) {}

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Geometry.class,
                        "square",
                        "All relays midway.",
                        () -> (relays, draws) -> Layout.of(
                                Position.of(0, 0), Position.of(2, 0), Collections.nCopies(relays, Position.of(1, 0)))),
                Extension.of(PathLoss.class, "power-law", "The same everywhere.", () -> (link, draws) -> 1e-11),
                Extension.of(
                        ChannelModel.class,
                        "sui-6",
                        "Rayleigh.",
                        () -> (link, draws) -> DoubleStream.generate(() -> -Math.log1p(-draws.uniform()))
                                .limit(link.subcarriers())
                                .toArray()),
                Extension.of(
                        Protocol.class,
                        "af",
                        "The direct link alone.",
                        () -> path -> path.directGain() * path.sourcePower()),
                Extension.of(Metric.class, "rate", "The rate.", () -> outcome -> OptionalDouble.of(outcome.rate())),
                Extension.of(Metric.class, "nothing", "Never a value.", () -> outcome -> OptionalDouble.empty()),
                Extension.of(Metric.class, "nan", "Never a number.", () -> outcome -> OptionalDouble.of(Double.NaN)),
                Extension.of(Metric.class, "outage", "A share.", Target.class, Outage::new),
                Extension.of(Metric.class, "twice", "Needs only the scores.", TwiceTheRate::new),
                Extension.of(Metric.class, "time", "Not reproducible.", Time::new),
                Extension.of(
                        Allocator.class,
                        "even",
                        "Equal powers.",
                        Share.class,
                        options -> problem -> direct("even", problem, options.share())),
                Extension.of(
                        Allocator.class,
                        "dice",
                        "A random share.",
                        () -> problem ->
                                direct("dice", problem, problem.draws("dice").uniform())),
                Extension.of(State.class, "forecast", "Reads what no hash covers.", Forecast::new),
                Extension.of(
                        Metric.class,
                        "weather",
                        "The forecast's state.",
                        () -> outcome -> OptionalDouble.of(
                                outcome.problem().frame().orElseThrow().stateAfter("weather")[0])),
                Extension.of(Allocator.class, "counting", "Records a long loop.", () -> this::counting),
                Extension.of(Allocator.class, "flaky", "Throws in half of the trials.", () -> this::flaky),
                Extension.of(Allocator.class, "stuck", "Does not return.", () -> this::stuck));
    }

    long calls(String allocator) {
        return calls.getOrDefault(allocator, new AtomicLong()).get();
    }

    private Allocation direct(String name, Problem problem, double share) {
        calls.computeIfAbsent(name, unused -> new AtomicLong()).incrementAndGet();
        onCall.run();
        int n = problem.network().subcarriers();
        double[] powers = new double[n];
        Arrays.fill(powers, share * problem.budget().source() / n);
        return Allocation.of(IntStream.range(0, n).toArray(), new int[n], powers, new double[n]);
    }

    private Allocation counting(Problem problem) {
        problem.record("luck", problem.draws("luck").uniform());
        IntStream.range(0, 1500).forEach(step -> problem.record("step", step));
        return direct("counting", problem, 1);
    }

    private Allocation flaky(Problem problem) {
        double luck = problem.draws("flaky").uniform();
        if (faulty && luck < 0.5) {
            throw new IllegalStateException("unlucky with " + luck);
        }
        return direct("flaky", problem, 1);
    }

    private Allocation stuck(Problem problem) {
        if (faulty) {
            Uninterruptibles.awaitUninterruptibly(release);
        }
        return direct("stuck", problem, 1);
    }

    private final class Forecast implements State {
        @Override
        public List<ArrayColumn> arrays() {
            return List.of(ArrayColumn.of("weather", ArrayColumn.Kind.AMOUNT, ""));
        }

        @Override
        public void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws) {
            arrays.get("weather")[0] = weather;
        }

        @Override
        public Recheck recheck() {
            return Recheck.ALL;
        }
    }

    private record Outage(Target options) implements Metric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            return OptionalDouble.of(outcome.rate() < options.target() ? 1 : 0);
        }

        @Override
        public boolean isShare() {
            return true;
        }
    }

    private record TwiceTheRate() implements Metric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            return OptionalDouble.of(2 * outcome.rate());
        }

        @Override
        public Needs needs() {
            return Needs.SCORES;
        }
    }

    private record Time() implements Metric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            return OptionalDouble.of(outcome.time().value());
        }

        @Override
        public boolean isReproducible() {
            return false;
        }
    }
}
