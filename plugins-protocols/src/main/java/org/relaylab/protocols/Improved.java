package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Formula;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.PathRate;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.UpperRate;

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
        if (!protocol.variables().isEmpty()) {
            throw new IllegalArgumentException(
                    "`protocol` has the variable " + protocol.variables().get(0)
                            + ", which fresh data in slot 2 would lack. Use it without `improved`");
        }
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

    @Override
    public Optional<UpperRate> upperRate() {
        return protocol.upperRate();
    }

    @Override
    public PathRate on(Network network, int i, int j, int relay) {
        return protocol.on(network, i, j, relay);
    }

    @Override
    public Optional<Formula> formula() {
        return protocol.formula();
    }
}
