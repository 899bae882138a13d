package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Option;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;

/**
 * Another protocol, under which the source does not stay silent in slot 2: where a path has no relay, it may send fresh
 * data on the second subcarrier. The idea is from arXiv:1003.0093.
 */
final class Improved implements Protocol {
    record Options(
            @Option(doc = "How the relays forward.", orElse = "df")
            Protocol protocol) {}

    private final Protocol protocol;

    Improved(Options options) {
        protocol = options.protocol();
    }

    @Override
    public boolean sourceSendsInSecondSlot() {
        return true;
    }

    @Override
    public double snr(RelayPath path) {
        return protocol.snr(path);
    }

    @Override
    public double rate(RelayPath path) {
        return protocol.rate(path);
    }

    @Override
    public Optional<PricedForm> pricedForm() {
        return protocol.pricedForm();
    }

    @Override
    public Optional<PricedForm> exactPricedForm() {
        return protocol.exactPricedForm();
    }
}
