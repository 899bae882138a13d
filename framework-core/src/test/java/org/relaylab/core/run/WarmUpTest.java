package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Extension;
import org.relaylab.api.Metric;
import org.relaylab.api.Outcome;
import org.relaylab.api.Plugin;
import org.relaylab.api.Problem;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.Summary;

/** The allocator marks each instance's first answer, so that no test needs a clock. */
class WarmUpTest {
    private final AtomicInteger calls = new AtomicInteger();

    /** The first problems that were posed. */
    private final List<Problem> problems = new CopyOnWriteArrayList<>();

    /** The budget of each stretch of calls. */
    private final List<Double> turns = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void noInstancesFirstCallIsTimed() {
        Summary summary = run("clock");

        assertThat(List.of(0, 1, 2)).allSatisfy(point -> {
            assertThat(Lab.first(summary, point, 0).trials()).isEqualTo(5);
            assertThat(Lab.first(summary, point, 0).mean()).isZero();
        });
    }

    @Test
    void aTimedRunWarmsUpOnEveryNetworkAndGoesAlongTheSweepAndBack() {
        run("clock", 1, "trials=8", "sweep={power.perNode: [1 W, 2 W]}");

        List<Problem> warmUp = List.copyOf(problems).subList(0, 10);
        assertThat(warmUp.stream()
                        .map(problem -> problem.network().sourceRelay(0, 0))
                        .distinct())
                .hasSize(8);
        assertThat(turns).startsWith(1.0, 2.0, 1.0, 2.0, 1.0);
    }

    @Test
    void withNoTimeToMeasureEachNetworkIsSolvedOnce() {
        Summary summary = run("no-clock");

        assertThat(calls).as("with one more for the spot check").hasValue(3 * 5 + 1);
        assertThat(Lab.first(summary, 0, 0).mean()).isPositive();
    }

    private void note(Problem problem) {
        if (calls.incrementAndGet() <= 10) {
            problems.add(problem);
        }
        if (turns.isEmpty() || turns.get(turns.size() - 1) != problem.budget().source()) {
            turns.add(problem.budget().source());
        }
    }

    private Summary run(String metric) {
        return run(metric, 2);
    }

    private Summary run(String metric, int threads, String... settings) {
        Plugin plugin = new Marks(this::note);
        Catalog catalog = new Catalog(List.of(), notice -> {}).with(new Toys()).with(plugin);
        String yaml = """
                trials: 5
                network: {relays: 1, subcarriers: 1}
                power: {perNode: 1 W}
                allocators: [slow-starter]
                metrics: [%s]
                sweep: {seed: [1, 2, 3]}
                """.formatted(metric);
        Host host = Host.of(catalog, false, notice -> {});
        Experiment experiment = host.get(ExperimentReader.class)
                .read(Documents.yaml(yaml, Location.of("warm.yaml")), "warm", List.of(settings));
        try (Engine engine = host.with(new ExperimentModule(experiment), new LocalEngineModule(threads))
                        .get(Engine.class);
                ResultFolder results = ResultFolder.write(folder)) {
            return new Run(experiment, Shard.WHOLE, engine, Progress.noticesTo(notice -> {})).into(results, false);
        }
    }

    private record Marks(Consumer<Problem> calls) implements Plugin {
        @Override
        public List<Extension<?>> extensions() {
            return List.of(
                    Extension.of(Allocator.class, "slow-starter", "", () -> new SlowStarter(calls)),
                    Extension.of(Metric.class, "clock", "", () -> new FirstCalls(false)),
                    Extension.of(Metric.class, "no-clock", "", () -> new FirstCalls(true)));
        }
    }

    private static final class SlowStarter implements Allocator {
        private final Consumer<Problem> calls;
        private boolean started;

        SlowStarter(Consumer<Problem> calls) {
            this.calls = calls;
        }

        @Override
        public Allocation allocate(Problem problem) {
            calls.accept(problem);
            double mark = started ? 0 : 1;
            started = true;
            return Allocation.of(new int[1], new int[1], new double[] {mark}, new double[1]);
        }
    }

    private record FirstCalls(boolean isReproducible) implements Metric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            return OptionalDouble.of(outcome.allocation().sourcePower(0));
        }
    }
}
