package org.relaylab.protocols;

import java.util.List;
import java.util.Optional;
import org.relaylab.api.Option;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;

/** Real modulation: a path carries the most bits among the levels whose SNR it reaches, and nothing under the lowest. */
final class Modulated implements Protocol {
    /** An SNR that misses a level by no more than this share reaches it. */
    private static final double TOLERANCE = 1e-9;

    record Options(
            @Option(doc = "How the relays forward: af, af-high-snr or df.", orElse = "af")
            Protocol protocol,

            @Option(doc = "Your own levels, in place of a table.")
            Optional<List<ModulationLevel>> levels,

            @Option(doc = "A table of levels: square QAM with an SNR gap, or the 15 CQI values of LTE and NR.")
            Optional<ModulationTable> table,

            @Option(doc = "The bit error rate that the table qam allows. It is 1e-3 if left out.")
            Optional<Double> ber) {
        Options {
            if (levels.isPresent() == table.isPresent()) {
                throw new IllegalArgumentException(
                        "give either `levels` or `table`, such as `table: cqi` or `levels: [{snr: 4 dB, bits: 1}]`");
            }
            if (ber.isPresent() && table.filter(ModulationTable.QAM::equals).isEmpty()) {
                throw new IllegalArgumentException(
                        "`ber` only sets the levels of `table: qam`. Remove it, or use that table");
            }
        }
    }

    private final SnrCost protocol;
    private final double[] snrs;
    private final double[] nats;
    private final Optional<PricedForm> form;

    Modulated(Options options) {
        if (!(options.protocol() instanceof SnrCost known)) {
            throw new IllegalArgumentException(
                    options.protocol().sourceSendsInSecondSlot()
                            ? "`protocol` cannot be improved here. Write it the other way round: {type: improved, protocol: {type: modulated, ...}}"
                            : "`protocol` must be af, af-high-snr or df. For your own protocol, override Protocol.rate");
        }
        protocol = known;
        List<ModulationLevel> levels = ModulationLevel.ascending(
                options.levels().orElseGet(() -> options.table().orElseThrow().levels(options.ber())));
        snrs = levels.stream().mapToDouble(level -> level.snr().linear()).toArray();
        nats = levels.stream()
                .mapToDouble(level -> level.bits() * StrictMath.log(2))
                .toArray();
        form = Optional.of(new LevelPricing(protocol, snrs, nats));
    }

    @Override
    public double snr(RelayPath path) {
        return protocol.snr(path);
    }

    @Override
    public double rate(RelayPath path) {
        double snr = snr(path);
        for (int level = snrs.length - 1; level >= 0; level--) {
            if (snr >= snrs[level] * (1 - TOLERANCE)) {
                return nats[level];
            }
        }
        return 0;
    }

    @Override
    public Optional<PricedForm> pricedForm() {
        return form;
    }
}
