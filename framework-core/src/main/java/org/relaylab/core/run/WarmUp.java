package org.relaylab.core.run;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.Trial;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.host.options.Spec;

/** Keeps start-up costs out of one worker's times, by solving networks untimed first. */
final class WarmUp {
    private static final long ROUND_MILLIS = 500;
    private static final long MOST_MILLIS = 20_000;

    /** Java compiles a method only after thousands of calls, so one quiet round may be a pause and not the end. */
    private static final int QUIET_ROUNDS = 2;

    private final Set<List<String>> compiled = new HashSet<>();
    private final Set<Integer> started = new HashSet<>();

    /**
     * Readies an allocator for a trial. An instance's first call may start a program or fill a table.
     *
     * @param trials gives the point's other trials, by their number
     * @throws StepFailure if the allocator fails on this trial's network
     */
    void before(Trial trial, int allocator, LongFunction<Trial> trials) {
        if (!started.add(allocator)) {
            return;
        }
        solve(trial, allocator);
        List<String> code = trial.scenario().allocators().get(allocator).specs().stream()
                .flatMap(Spec::withParts)
                .map(spec -> spec.path() + "=" + spec.name())
                .toList();
        if (compiled.add(code)) {
            // Each network takes other branches, and Java compiles only those that it has seen.
            long count = trial.scenario().trials().max();
            repeatUntilCompiled(turn -> {
                try {
                    solve(trials.apply(turn % count), allocator);
                } catch (StepFailure ofAnotherTrial) {
                    solve(trial, allocator); // It starts a program again.
                }
            });
        }
    }

    /** The same for trials that ask in batches, which only a whole batch can rehearse. */
    void beforeBatch(int allocator, Runnable rehearsal) {
        if (compiled.add(List.of("batches of allocator " + allocator))) {
            repeatUntilCompiled(turn -> rehearsal.run());
        }
    }

    /** Notes that an allocator's next call is a first one again. */
    void forget(int allocator) {
        started.remove(allocator);
    }

    void forgetAll() {
        started.clear();
    }

    private static void solve(Trial trial, int allocator) {
        TrialKind.of(trial.scenario()).rehearse(trial, allocator);
    }

    /** Repeats a call in rounds, until Java spends under a tenth of each on compiling, or the time is up. */
    private static void repeatUntilCompiled(LongConsumer solve) {
        long begun = millis();
        long turn = 0;
        int quiet = 0;
        while (quiet < QUIET_ROUNDS && millis() - begun < MOST_MILLIS) {
            long round = millis();
            long compiling = compilingMillis();
            do {
                solve.accept(turn++);
            } while (millis() - round < ROUND_MILLIS);
            quiet = compilingMillis() - compiling < ROUND_MILLIS / 10 ? quiet + 1 : 0;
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
