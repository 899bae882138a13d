package org.relaylab.core.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.trial.Verdict;
import org.relaylab.core.trial.Watchdog;

/** Computes trials with plugin instances of its own. Whatever a plugin throws fails that step of that trial alone. */
final class Worker implements AutoCloseable {
    /** A step's first call also makes its plugins, which may load classes and files. */
    private static final long FIRST_CALL_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Experiment experiment;
    private final Map<String, String> retired;
    private volatile @Nullable Station station;

    /** A bench, with its steps. */
    private record Station(
            int point, Bench bench, Step drawing, List<Step> allocators, List<Step> metrics, Set<String> called) {}

    /** A step's result: a value, or why there is none. */
    private record Result<T>(@Nullable T value, String failure) {}

    /** Makes a worker that fails the retired steps at once, with their message. */
    Worker(Experiment experiment, Map<String, String> retired) {
        this.experiment = experiment;
        this.retired = retired;
    }

    void compute(Attempt attempt) {
        Job job = attempt.job();
        Station at = stationFor(job.point());
        BitSet anyWanted = new BitSet();
        job.wanted().forEach(anyWanted::or);
        anyWanted.stream().forEach(offset -> {
            long trial = job.first() + offset;
            Result<NamedNetwork> network =
                    take(attempt, at, at.drawing(), () -> at.bench().network(trial));
            for (int a = 0; a < job.wanted().size(); a++) {
                if (job.wanted().get(a).get(offset)) {
                    allocate(attempt, at, a, offset, network);
                }
            }
        });
    }

    private void allocate(Attempt attempt, Station at, int allocator, int offset, Result<NamedNetwork> drawn) {
        Scenario scenario = at.bench().scenario();
        NamedNetwork network = drawn.value();
        Result<Verdict> solved = network == null
                ? new Result<>(null, drawn.failure())
                : take(
                        attempt,
                        at,
                        at.allocators().get(allocator),
                        () -> at.bench()
                                .solve(
                                        scenario.allocators().get(allocator),
                                        network,
                                        attempt.job().first() + offset));
        Verdict verdict = solved.value();
        if (verdict == null) {
            attempt.record(allocator, offset, block -> block.fail(offset, solved.failure()));
            return;
        }
        List<Result<Double>> measured = new ArrayList<>();
        for (int m = 0; m < at.metrics().size(); m++) {
            Scenario.Gauge gauge = scenario.metrics().get(m);
            measured.add(take(attempt, at, at.metrics().get(m), () -> at.bench().measure(gauge, verdict)));
        }
        attempt.record(allocator, offset, block -> {
            block.rate().set(offset, verdict.rate());
            block.bound().set(offset, verdict.bound().orElse(Double.NaN));
            for (int m = 0; m < measured.size(); m++) {
                Double value = measured.get(m).value();
                if (value == null) {
                    block.metric(m).fail(offset, measured.get(m).failure());
                } else {
                    block.metric(m).set(offset, value);
                }
            }
        });
    }

    private <T> Result<T> take(Attempt attempt, Station at, Step step, Supplier<T> call) {
        String retirement = retired.get(step.name());
        if (retirement != null) {
            return new Result<>(null, retirement);
        }
        long patience = Watchdog.patienceNanos(at.bench().scenario().timeLimit());
        if (!attempt.begin(
                step, at.called().add(step.name()) ? Math.max(patience, patience + FIRST_CALL_NANOS) : patience)) {
            return new Result<>(null, "the attempt is over");
        }
        try {
            return new Result<>(call.get(), "");
        } catch (Throwable fault) {
            return new Result<>(null, step.describe(fault));
        } finally {
            // An interrupt that one plugin leaves behind must not reach the next.
            Thread.interrupted();
        }
    }

    private Station stationFor(int point) {
        Station current = station;
        if (current == null || current.point() != point) {
            close();
            Scenario scenario = experiment.scenario(point);
            current = new Station(
                    point,
                    new Bench(scenario),
                    Step.of(scenario.source().specs()),
                    scenario.allocators().stream()
                            .map(each -> Step.of(List.of(each.allocator(), each.protocol())))
                            .toList(),
                    scenario.metrics().stream()
                            .map(each -> Step.of(List.of(each.metric())))
                            .toList(),
                    new HashSet<>());
            station = current;
        }
        return current;
    }

    @Override
    public void close() {
        Station current = station;
        if (current != null) {
            current.bench().close();
        }
    }
}
