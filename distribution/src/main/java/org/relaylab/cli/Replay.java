package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relaylab.api.Outcome;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.StoredScores;
import org.relaylab.core.run.TrialRunner;
import org.relaylab.core.splitting.Splitting;
import org.relaylab.core.splitting.SplittingException;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.JsonLine;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Faults;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Streams;
import org.relaylab.model.trial.Watchdog;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;

/** One allocator's trial. It is printed only after all have run, since a later rate may show its bound to be false. */
final class Replay {
    private final Scenario scenario;
    private final Scenario.LabelledAllocator labelledAllocator;
    private final Block results;
    private final List<Failure> failures = new ArrayList<>();
    private final List<String> estimates = new ArrayList<>();

    // Plugins run on the watchdog's thread, which may be left behind.
    private volatile List<Spec> suspects = List.of();
    private volatile Optional<NamedNetwork> drawn = Optional.empty();

    private Optional<RefereedOutcome> solved = Optional.empty();

    /** Its stack trace is empty where no plugin is at fault. */
    private record Failure(String error, String stackTrace) {}

    Replay(Scenario scenario, int allocator, Block results) {
        this.scenario = scenario;
        this.labelledAllocator = scenario.allocators().get(allocator);
        this.results = results;
    }

    void compute(PluginInstances.Factory instanceFactory) {
        // Each allocator gets new plugin instances, since one that hangs cannot be used again.
        try (TrialRunner runner = new TrialRunner(scenario, instanceFactory)) {
            if (scenario.sampling().splits()) {
                solved = split(runner).flatMap(example -> attempt(nextStep -> solve(runner, example, nextStep)));
            } else {
                solved = attempt(nextStep -> solve(runner, new Streams(scenario.seed(), results.first()), nextStep));
                solved.ifPresent(refereed -> measure(runner, refereed));
            }
        }
    }

    private RefereedOutcome solve(TrialRunner runner, Randomness streams, Runnable nextStep) {
        nextStep.run();
        suspects = scenario.source().specs();
        drawn = Optional.empty();
        drawn = Optional.of(runner.network(streams));
        nextStep.run();
        suspects = labelledAllocator.specs();
        return runner.solve(labelledAllocator, drawn.orElseThrow(), streams);
    }

    private void measure(TrialRunner runner, RefereedOutcome refereed) {
        StoredScores.of(refereed).writeTo(results, 0);
        for (int m = 0; m < scenario.metrics().size(); m++) {
            Scenario.LabelledMetric labelledMetric = scenario.metrics().get(m);
            Column column = results.metric(m);
            suspects = List.of(labelledMetric.spec());
            attempt(nextStep -> runner.measure(labelledMetric, refereed)).ifPresent(value -> column.set(0, value));
        }
    }

    /** Estimates each outage, and returns the random numbers of a network in the one with the lowest target. */
    private Optional<Randomness> split(TrialRunner runner) {
        Optional<Randomness> example = Optional.empty();
        double lowestTarget = Double.POSITIVE_INFINITY;
        for (int m = 0; m < scenario.metrics().size(); m++) {
            Scenario.LabelledMetric outage = scenario.metrics().get(m);
            Splitting.Result found = attempt(nextStep -> runner.split(
                            outage,
                            results.first(),
                            streams -> solve(runner, streams, nextStep).rate()))
                    .orElse(null);
            if (found != null) {
                results.metric(m).set(0, found.probability());
                estimates.add(outage.label() + " " + Digits.rounded(found.probability(), 6) + ", from "
                        + Digits.count(found.networks(), "network") + " and "
                        + Digits.count(found.levels(), "level") + " above the target");
                if (outage.outageTarget() < lowestTarget) {
                    lowestTarget = outage.outageTarget();
                    example = Optional.of(found.example());
                }
            } else if (!failures.get(failures.size() - 1).stackTrace().isEmpty()) {
                return Optional.empty(); // As in a run, a plugin's failure ends the whole trial.
            }
        }
        StoredScores.NONE.writeTo(results, 0);
        drawn = Optional.empty();
        return example;
    }

    /** Runs steps that each have the time limit, and keeps a failure. */
    private <T> Optional<T> attempt(Function<Runnable, T> steps) {
        try {
            return Optional.of(Watchdog.callInSteps(scenario.timeLimit(), steps));
        } catch (SplittingException unreachable) {
            failures.add(new Failure(String.valueOf(unreachable.getMessage()), ""));
        } catch (RuntimeException | Error e) {
            failures.add(new Failure(Spec.describe(e, suspects), Faults.stackTrace(e)));
        }
        return Optional.empty();
    }

    /** Returns the trial's values, as a run would store them. */
    Block results() {
        return results;
    }

    boolean hasFailed() {
        return !failures.isEmpty();
    }

    /** Returns the network that is shown, with all its limits, or the one that the allocator failed on. */
    Optional<NamedNetwork> network() {
        return drawn.map(named -> new NamedNetwork(
                named.name() + "-" + labelledAllocator.label(),
                named.network(),
                named.budget(),
                solved.map(refereed -> refereed.problem().limits()).orElse(named.limits())));
    }

    Optional<Solution> solution() {
        boolean hasBound = results.bound().state(0) == Column.State.VALUE
                || results.valueBound().state(0) == Column.State.VALUE;
        return solved.map(refereed -> new Solution(
                drawn.orElseThrow(),
                labelledAllocator.label(),
                labelledAllocator.protocol().name(),
                Optional.of(hasBound ? refereed : refereed.withoutBound()),
                ""));
    }

    /** Returns a line for each failure, and one for the allocation. */
    String json() {
        return failures.stream().map(failure -> json(failure) + "\n").collect(Collectors.joining())
                + solution().map(solution -> solution.json() + "\n").orElse("");
    }

    private String json(Failure failure) {
        return JsonLine.of(out -> {
            out.writeStringField("name", "trial-" + results.first());
            out.writeStringField("allocator", labelledAllocator.label());
            out.writeStringField("error", failure.error());
            out.writeStringField("stackTrace", failure.stackTrace());
        });
    }

    String text() {
        String label = labelledAllocator.label();
        StringBuilder text = new StringBuilder();
        failures.forEach(
                failure -> text.append("\n" + label + " failed: " + failure.error() + "\n\n" + failure.stackTrace()));
        if (!estimates.isEmpty()) {
            text.append("\n" + label + ", by splitting: " + String.join("; ", estimates) + "."
                    + (solved.isPresent() ? " This network is in outage:" : "") + "\n");
        }
        solution().flatMap(Solution::outcome).ifPresent(outcome -> text.append(text(outcome)));
        return text.toString();
    }

    private String text(Outcome refereed) {
        StringJoiner values = new StringJoiner(", ", " (", ")").setEmptyValue("");
        // An estimate by splitting is no value of this one network.
        for (int m = 0; m < scenario.metrics().size() && estimates.isEmpty(); m++) {
            Column column = results.metric(m);
            if (column.state(0) == Column.State.VALUE) {
                values.add(scenario.metrics().get(m).label() + " " + Digits.rounded(column.value(0), 6));
            }
        }
        return "\n" + labelledAllocator.label() + " under "
                + labelledAllocator.protocol().name() + ", " + Digits.rounded(refereed.rate(), 6) + " bit/s/Hz"
                + (refereed.isMet() ? "" : ", unmet") + values + "\n" + PathTable.of(refereed);
    }
}
