package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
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
    void withNoTimeToMeasureEachNetworkIsSolvedOnce() {
        Summary summary = run("no-clock");

        assertThat(calls).hasValue(3 * 5);
        assertThat(Lab.first(summary, 0, 0).mean()).isPositive();
    }

    private Summary run(String metric) {
        Plugin plugin = new Marks(calls);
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
                .read(Documents.yaml(yaml, Location.of("warm.yaml")), "warm", List.of());
        try (Engine engine = host.with(new ExperimentModule(experiment), new LocalEngineModule(2))
                        .get(Engine.class);
                ResultFolder results = ResultFolder.write(folder)) {
            return new Run(experiment, Shard.WHOLE, engine, Progress.noticesTo(notice -> {})).into(results, false);
        }
    }

    private record Marks(AtomicInteger calls) implements Plugin {
        @Override
        public List<Extension<?>> extensions() {
            return List.of(
                    Extension.of(Allocator.class, "slow-starter", "", () -> new SlowStarter(calls)),
                    Extension.of(Metric.class, "clock", "", () -> new FirstCalls(false)),
                    Extension.of(Metric.class, "no-clock", "", () -> new FirstCalls(true)));
        }
    }

    private static final class SlowStarter implements Allocator {
        private final AtomicInteger calls;
        private boolean started;

        SlowStarter(AtomicInteger calls) {
            this.calls = calls;
        }

        @Override
        public Allocation allocate(Problem problem) {
            calls.incrementAndGet();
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
