package org.relaylab.core.run;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.TrialResult.Result;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.results.study.Study;

/**
 * Keeps start-up costs out of one worker's times, by solving a network untimed first. It does nothing unless a metric
 * is not reproducible, which is how a metric says that it reads a clock.
 */
final class WarmUp {
    private static final long ROUND_MILLIS = 500;
    private static final long MOST_MILLIS = 10_000;

    private final boolean needed;
    private final Set<List<String>> compiled = new HashSet<>();
    private final Set<Integer> started = new HashSet<>();
    private int point = Place.NONE;

    WarmUp(Study study) {
        needed = study.metrics().stream().anyMatch(metric -> !metric.reproducible());
    }

    /** Returns whether it warms up at all. */
    boolean isNeeded() {
        return needed;
    }

    /** Returns the result of the first call that is warm, or of one that fails before that. */
    Result<RefereedOutcome> before(
            Place place, Scenario.LabelledAllocator labelledAllocator, Supplier<Result<RefereedOutcome>> solve) {
        Result<RefereedOutcome> result = solve.get();
        if (!needed) {
            return result;
        }
        if (place.point() != point) {
            // Each point has new instances, whose first call may start a program or fill a table.
            point = place.point();
            started.clear();
        }
        if (result.value() != null && started.add(place.allocator())) {
            boolean isNew = compiled.add(labelledAllocator.specs().stream()
                    .flatMap(Spec::withParts)
                    .map(spec -> spec.path() + "=" + spec.name())
                    .toList());
            result = isNew ? repeatUntilCompiled(solve) : solve.get();
        }
        if (result.value() == null) {
            // After a failure, a program is started again.
            started.remove(place.allocator());
        }
        return result;
    }

    /** Repeats a call in rounds, until Java spends under a tenth of a round on compiling, or ten seconds are up. */
    private static Result<RefereedOutcome> repeatUntilCompiled(Supplier<Result<RefereedOutcome>> solve) {
        long begun = millis();
        while (true) {
            long round = millis();
            long compiling = compilingMillis();
            Result<RefereedOutcome> result;
            do {
                result = solve.get();
            } while (result.value() != null && millis() - round < ROUND_MILLIS);
            if (result.value() == null
                    || compilingMillis() - compiling < ROUND_MILLIS / 10
                    || millis() - begun > MOST_MILLIS) {
                return result;
            }
        }
    }

    private static long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    private static long compilingMillis() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }
}
