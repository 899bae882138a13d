package org.relaylab.core.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.options.Spec;
import org.relaylab.core.run.TrialResult.Result;
import org.relaylab.core.study.Study;
import org.relaylab.core.trial.Verdict;

/**
 * Keeps start-up costs out of one worker's times, by solving a network untimed first. It does nothing unless a metric
 * is not reproducible, which is how a metric says that it reads a clock.
 */
final class WarmUp {
    /** An allocator's first network is solved for so long, or so often, while Java compiles its code. */
    private static final long COMPILING_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final int COMPILING_CALLS = 20_000;

    private final boolean needed;
    private final Set<List<String>> compiled = new HashSet<>();
    private final Set<Integer> started = new HashSet<>();
    private int point = Place.NONE;

    WarmUp(Study study) {
        needed = study.metrics().stream().anyMatch(metric -> !metric.reproducible());
    }

    /** Returns the result of the first call that is warm, or of one that fails before that. */
    Result<Verdict> before(Place place, Scenario.Contender contender, Supplier<Result<Verdict>> solve) {
        Result<Verdict> result = solve.get();
        if (!needed) {
            return result;
        }
        if (place.point() != point) {
            // Each point has new instances, whose first call may start a program or fill a table.
            point = place.point();
            started.clear();
        }
        if (result.value() != null && started.add(place.allocator())) {
            boolean isNew = compiled.add(Stream.of(contender.allocator(), contender.protocol())
                    .flatMap(Spec::withParts)
                    .map(spec -> spec.path() + "=" + spec.name())
                    .toList());
            long begun = System.nanoTime();
            int callsLeft = isNew ? COMPILING_CALLS : 1;
            do {
                result = solve.get();
            } while (result.value() != null && --callsLeft > 0 && System.nanoTime() - begun < COMPILING_NANOS);
        }
        if (result.value() == null) {
            // After a failure, a program is started again.
            started.remove(place.allocator());
        }
        return result;
    }
}
