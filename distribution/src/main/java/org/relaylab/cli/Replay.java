package org.relaylab.cli;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.relaylab.api.Outcome;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.JsonLine;
import org.relaylab.host.plugins.Faults;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.trial.Records;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;

/** One allocator's trial. It is printed only after all have run, since a later rate may show its bound to be false. */
record Replay(Scenario scenario, Scenario.LabelledAllocator allocator, TrialResult result, Block values) {
    private Optional<TrialResult.Shown> shown() {
        return result instanceof TrialResult.Finished finished
                ? Optional.ofNullable(finished.shown())
                : Optional.empty();
    }

    /** Returns the network that is shown, with all its limits, or the one that the allocator failed on. */
    Optional<NamedNetwork> network() {
        return shown().map(shown ->
                        labelled(shown.network().posedAs(shown.outcome().problem())))
                .or(() -> result.failures().stream()
                        .flatMap(failure -> failure.network().stream())
                        .findFirst()
                        .map(named -> labelled(named.withDestinationPool())));
    }

    private NamedNetwork labelled(NamedNetwork named) {
        return new NamedNetwork(
                named.name() + "-" + allocator.label(), named.network(), named.budget(), named.limits());
    }

    Optional<Solution> solution() {
        // A frame's bound is about that frame alone, so no other allocator's episode can refute it.
        boolean hasBound = scenario.frames().isPresent()
                || values.bound().state(0) == Column.State.VALUE
                || values.valueBound().state(0) == Column.State.VALUE;
        return shown().map(shown -> new Solution(
                shown.network(),
                allocator.label(),
                allocator.protocol().name(),
                Optional.of(hasBound ? shown.outcome() : shown.outcome().withoutBound()),
                ""));
    }

    /** Returns a line for each failure, and one for the allocation. */
    String json() {
        return result.failures().stream().map(failure -> json(failure) + "\n").collect(Collectors.joining())
                + solution().map(solution -> solution.json() + "\n").orElse("");
    }

    private String json(StepFailure failure) {
        return JsonLine.of(out -> {
            out.writeStringField("name", "trial-" + values.first());
            out.writeStringField("allocator", allocator.label());
            out.writeStringField("error", failure.message());
            out.writeStringField("stackTrace", stackTrace(failure));
        });
    }

    /** It is empty where no plugin is at fault. */
    private static String stackTrace(StepFailure failure) {
        return failure.fault().map(Faults::stackTrace).orElse("");
    }

    String text() {
        String label = allocator.label();
        StringBuilder text = new StringBuilder();
        result.failures()
                .forEach(failure ->
                        text.append("\n" + label + " failed: " + failure.message() + "\n\n" + stackTrace(failure)));
        String note = shown().map(TrialResult.Shown::note).orElse("");
        if (!note.isEmpty()) {
            String ofEpisode = scenario.frames().isPresent() ? " over the episode" + metrics() + ", and in" : ",";
            text.append("\n" + label + ofEpisode + " " + note + "\n");
        }
        // The values of a trial that has many networks are not those of the one shown.
        solution()
                .flatMap(Solution::outcome)
                .ifPresent(outcome -> text.append(text(outcome, note.isEmpty() ? metrics() : "")));
        shown().ifPresent(shown -> text.append(text(shown.outcome().records())));
        return text.toString();
    }

    /** Returns the last number of each name that the allocator recorded, which for the bundled searches says why they stopped. */
    private static String text(Records records) {
        StringJoiner text = new StringJoiner("\n  ", "Recorded:\n  ", "\n").setEmptyValue("");
        for (String name : records.names()) {
            double[] values = records.get(name);
            double last = values[values.length - 1];
            text.add(name + " = " + (last == (long) last ? Long.toString((long) last) : Digits.rounded(last, 6)));
        }
        return text.toString();
    }

    private String metrics() {
        StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (int m = 0; m < scenario.metrics().size(); m++) {
            Column column = values.metric(m);
            if (column.state(0) == Column.State.VALUE) {
                text.add(scenario.metrics().get(m).label() + " "
                        + (column.isUnstable(0) ? "unstable" : Digits.rounded(column.value(0), 6)));
            }
        }
        return text.toString();
    }

    private String text(Outcome refereed, String metrics) {
        return "\n" + allocator.label() + " under "
                + allocator.protocol().name() + ", " + Digits.rounded(refereed.rate(), 6) + " bit/s/Hz"
                + (refereed.isMet() ? "" : ", " + OutcomeLines.whyNoValue(refereed)) + metrics + "\n"
                + PathTable.of(refereed);
    }
}
