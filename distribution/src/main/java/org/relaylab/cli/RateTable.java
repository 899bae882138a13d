package org.relaylab.cli;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.results.summary.TextTable;

/** A row for each network, with its rate against its bound. */
final class RateTable {
    private final TextTable table;

    RateTable(String... moreHeaders) {
        table = new TextTable(
                1,
                Stream.concat(
                                Stream.of("network", "relays", "subcarriers", "rate [bit/s/Hz]", "bound", "gap"),
                                Stream.of(moreHeaders))
                        .toList());
    }

    /** Returns 1 − rate / bound, unless there is no bound or it is 0. */
    static OptionalDouble gap(double rate, OptionalDouble bound) {
        return bound.orElse(0) > 0 ? OptionalDouble.of(1 - rate / bound.getAsDouble()) : OptionalDouble.empty();
    }

    void add(NamedNetwork network, double rate, OptionalDouble bound, String... more) {
        OptionalDouble gap = gap(rate, bound);
        addRow(
                network,
                Stream.concat(
                        Stream.of(
                                Digits.rounded(rate, 6),
                                bound.isPresent() ? Digits.rounded(bound.getAsDouble(), 6) : "-",
                                gap.isPresent()
                                        ? String.format(Locale.ROOT, "%.4f%%", Math.max(0, 100 * gap.getAsDouble()))
                                        : "-"),
                        Stream.of(more)));
    }

    void addFailure(NamedNetwork network) {
        addRow(network, Stream.of("failed"));
    }

    private void addRow(NamedNetwork named, Stream<String> cells) {
        table.add(Stream.concat(
                        Stream.of(
                                named.name(),
                                Integer.toString(named.network().relays()),
                                Integer.toString(named.network().subcarriers())),
                        cells)
                .toList());
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
