package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.Solution;
import org.relaylab.results.summary.TextTable;

/** A row for each network, with its rate or its objective's value against the bound. */
final class NetworkTable {
    private NetworkTable() {}

    /** Returns 1 − rate / bound, or 0 if both are 0. */
    static OptionalDouble rateGap(double rate, OptionalDouble bound) {
        return bound.stream()
                .map(most -> most == rate ? 0 : 1 - rate / most)
                .filter(Double::isFinite)
                .findAny();
    }

    /** Returns the distance of a value from a bound that it has not passed, as a share of the larger. */
    static OptionalDouble valueGap(OptionalDouble value, OptionalDouble bound) {
        if (value.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double larger = Math.max(Math.abs(value.getAsDouble()), Math.abs(bound.getAsDouble()));
        return larger == 0
                ? OptionalDouble.of(0)
                : OptionalDouble.of(Math.min(1, Math.abs(bound.getAsDouble() - value.getAsDouble()) / larger));
    }

    static String of(List<Solution> solutions, boolean withValue, boolean withTime) {
        List<String> headers = new ArrayList<>(List.of("network", "relays", "subcarriers", "rate [bit/s/Hz]"));
        if (withValue) {
            String unit = solutions.stream()
                    .flatMap(solution -> solution.outcome().stream())
                    .findFirst()
                    .map(outcome -> outcome.problem().objective().unit())
                    .orElse("");
            headers.add(unit.isEmpty() ? "objective" : "objective [" + unit + "]");
        }
        headers.addAll(withTime ? List.of("bound", "gap", "time [ms]") : List.of("bound", "gap"));
        TextTable table = new TextTable(1, headers);
        for (Solution solution : solutions) {
            Network network = solution.network().network();
            List<String> row = new ArrayList<>(List.of(
                    solution.network().name(),
                    Integer.toString(network.relays()),
                    Integer.toString(network.subcarriers())));
            row.addAll(solution.outcome()
                    .map(outcome -> cells(outcome, withValue, withTime))
                    .orElse(List.of("failed")));
            table.add(row);
        }
        return table.toString();
    }

    private static List<String> cells(Outcome outcome, boolean withValue, boolean withTime) {
        OptionalDouble bound = withValue ? outcome.valueBound() : outcome.bound();
        OptionalDouble gap = withValue ? valueGap(outcome.value(), bound) : rateGap(outcome.rate(), bound);
        List<String> cells = new ArrayList<>(List.of(Digits.rounded(outcome.rate(), 6)));
        if (withValue) {
            cells.add(
                    outcome.value().isPresent()
                            ? Digits.rounded(outcome.value().getAsDouble(), 6)
                            : OutcomeLines.whyNoValue(outcome));
        }
        cells.add(bound.isPresent() ? Digits.rounded(bound.getAsDouble(), 6) : "-");
        cells.add(gap.isPresent() ? String.format(Locale.ROOT, "%.4f%%", Math.max(0, 100 * gap.getAsDouble())) : "-");
        if (withTime) {
            cells.add(Digits.rounded(1e3 * outcome.time().value(), 3));
        }
        return cells;
    }
}
