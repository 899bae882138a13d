package org.relaylab.cli;

import java.util.List;
import java.util.Locale;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.core.summary.TextTable;
import org.relaylab.core.text.Digits;

/** One allocation, path by path. */
final class PathTable {
    private PathTable() {}

    static String of(Outcome outcome) {
        TextTable table = new TextTable(
                0, List.of("slot 1", "slot 2", "relay", "source [mW]", "relay [mW]", "SNR [dB]", "rate [bit/s/Hz]"));
        Allocation allocation = outcome.allocation();
        Protocol protocol = outcome.problem().protocol();
        for (int i = 0; i < allocation.subcarriers(); i++) {
            RelayPath path = RelayPath.of(outcome.problem().network(), allocation, i);
            double snr = protocol.snr(path);
            table.add(List.of(
                    Integer.toString(i),
                    Integer.toString(allocation.pairing(i)),
                    allocation.relay(i) == Allocation.NO_RELAY ? "-" : Integer.toString(allocation.relay(i)),
                    Digits.rounded(1e3 * allocation.sourcePower(i), 4),
                    Digits.rounded(1e3 * allocation.relayPower(i), 4),
                    snr > 0 ? String.format(Locale.ROOT, "%.1f", 10 * Math.log10(snr)) : "off",
                    Digits.rounded(protocol.rate(path) / (2 * allocation.subcarriers() * Math.log(2)), 4)));
        }
        return table.toString();
    }
}
