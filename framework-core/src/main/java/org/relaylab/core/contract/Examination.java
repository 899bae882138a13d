package org.relaylab.core.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Component;
import org.relaylab.core.document.BadInputException;
import org.relaylab.core.document.Digits;
import org.relaylab.core.options.Spec;
import org.relaylab.core.options.Wiring;
import org.relaylab.core.plugins.Faults;
import org.relaylab.core.plugins.PluginJar;
import org.relaylab.core.trial.FoulException;
import org.relaylab.core.trial.TimeLimitException;
import org.relaylab.core.trial.Watchdog;

/**
 * Puts one plugin through its exercises, up to the first failure. Besides each exercise's own rules, a new instance
 * must answer as the first one did, and as one that has already been through other trials.
 */
final class Examination {
    private static final int LAST_TRIAL = Networks.TRIALS - 1;

    private final Spec plugin;
    private final Evidence evidence;
private final Wiring.Factory instanceFactory;
    private int trial;

    Examination(Spec plugin, Evidence evidence, Wiring.Factory instanceFactory) {
this.instanceFactory = instanceFactory;
        this.plugin = plugin;
        this.evidence = evidence;
    }

    Finding of(List<Exercise> exercises) {
        List<String> refusals = new ArrayList<>();
        for (Exercise exercise : exercises) {
            try {
                trial = 0;
                refusal(exercise).ifPresentOrElse(refusals::add, () -> examine(exercise));
            } catch (BadInputException unmade) {
                return Finding.failed(Faults.cause(unmade), unmade);
            } catch (RuntimeException | Error fault) {
                return Finding.failed(
                        describe(fault, exercise) + "\nGiven " + exercise.describe(trial) + "."
                                + evidence.keep(plugin, exercise, trial),
                        fault);
            }
        }
        if (refusals.size() == exercises.size()) {
            return Finding.skipped("it refuses every set-up that is tried: " + refusals.get(0));
        }
        return Finding.passed(Digits.count(exercises.size() - refusals.size(), "case")
                + (refusals.isEmpty() ? "" : "; it refuses " + refusals.size() + " more"));
    }

    /** A plugin may refuse a set-up in {@code check}. It may not fail to be made. */
    private Optional<String> refusal(Exercise exercise) {
        return withInstance(
                exercise,
                wiring -> guarded(exercise, () -> {
                    for (Spec part : exercise.spec().withParts().toList()) {
                        Component instance = wiring.get(part, Component.class);
                        try {
                            instance.check(exercise.scene().setup());
                        } catch (IllegalArgumentException refusal) {
                            return Optional.of(String.valueOf(refusal.getMessage()));
                        }
                    }
                    return Optional.empty();
                }));
    }

    private void examine(Exercise exercise) {
        List<String> inARow = answers(exercise, 0, LAST_TRIAL);
        if (!answers(exercise, 0, 0).get(0).equals(inARow.get(0))) {
            throw new FoulException("is not repeatable: a new instance answers the same input differently."
                    + " Take random numbers only from the Draws that it is given, and keep nothing in static fields");
        }
        if (!answers(exercise, LAST_TRIAL, LAST_TRIAL).get(0).equals(inARow.get(LAST_TRIAL))) {
            throw new FoulException("keeps state between trials: it answers differently after others than on its own."
                    + " Reset its fields at each call, and take random numbers only from the Draws that it is given");
        }
    }

    /** Returns the answers of one new instance. */
    private List<String> answers(Exercise exercise, int first, int last) {
        return withInstance(
                exercise,
                wiring -> IntStream.rangeClosed(first, last)
                        .mapToObj(next -> {
                            trial = next;
                            return guarded(
                                    exercise,
                                    () -> exercise.task().answer(wiring.get(exercise.spec(), Component.class), next));
                        })
                        .toList());
    }

    private <T> T withInstance(Exercise exercise, Function<Wiring, T> work) {
        Wiring wiring = instanceFactory.create(List.of(exercise.spec()));
        try {
            return work.apply(wiring);
        } finally {
            guarded(exercise, () -> {
                wiring.close();
                return wiring;
            });
        }
    }

    private static <T> T guarded(Exercise exercise, Supplier<T> call) {
        return Watchdog.call(exercise.scene().timeLimit(), call);
    }

    private String describe(Throwable fault, Exercise exercise) {
        String cause = fault instanceof TimeLimitException
                ? "gave no answer in "
                        + Digits.full(exercise.scene().timeLimit().value())
                        + " s. Look for a loop without end, or refuse a size that is too large in check(Setup)"
                : Faults.cause(fault);
        PluginJar jar = plugin.offer().jar();
        boolean inPlugin =
                Stream.of(Faults.unwrap(fault).getStackTrace()).anyMatch(frame -> jar.owns(frame.getClassName()));
        return cause
                + Faults.line(fault, List.of(jar))
                        .filter(line -> inPlugin)
                        .map(line -> "\n    at " + line)
                        .orElse("");
    }
}
