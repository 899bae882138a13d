package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relaylab.api.Outcome;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.results.summary.TextTable;

/** A row for each network, with its rate, and the objective's value against its bound. */
final class ValueTable {
    private final List<String> moreHeaders;
    private final List<List<String>> rows = new ArrayList<>();
    private String unit = "";

    ValueTable(String... moreHeaders) {
        this.moreHeaders = List.of(moreHeaders);
    }

    /** Returns the distance of a value from a bound that it has not passed, as a share of the larger. */
    static OptionalDouble gap(OptionalDouble value, OptionalDouble bound) {
        if (value.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double larger = Math.max(Math.abs(value.getAsDouble()), Math.abs(bound.getAsDouble()));
        return larger == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, Math.abs(bound.getAsDouble() - value.getAsDouble()) / larger));
    }

    void add(NamedNetwork network, Outcome outcome, OptionalDouble bound, String... more) {
        unit = outcome.problem().objective().unit();
        OptionalDouble value = outcome.value();
        OptionalDouble gap = gap(value, bound);
        addRow(
                network,
                Stream.concat(
                        Stream.of(
                                Digits.rounded(outcome.rate(), 6),
                                value.isPresent() ? Digits.rounded(value.getAsDouble(), 6) : "unmet",
                                bound.isPresent() ? Digits.rounded(bound.getAsDouble(), 6) : "-",
                                gap.isPresent() ? String.format(Locale.ROOT, "%.4f%%", 100 * gap.getAsDouble()) : "-"),
                        Stream.of(more)));
    }

    void addFailure(NamedNetwork network) {
        addRow(network, Stream.of("failed"));
    }

    private void addRow(NamedNetwork named, Stream<String> cells) {
        Stream<String> size = Stream.of(
                named.name(),
                Integer.toString(named.network().relays()),
                Integer.toString(named.network().subcarriers()));
        rows.add(Stream.concat(size, cells).toList());
    }

    @Override
    public String toString() {
        String value = unit.isEmpty() ? "objective" : "objective [" + unit + "]";
        TextTable table = new TextTable(
                1,
                Stream.concat(
                                Stream.of("network", "relays", "subcarriers", "rate [bit/s/Hz]", value, "bound", "gap"),
                                moreHeaders.stream())
                        .toList());
        rows.forEach(table::add);
        return table.toString();
    }
}
