package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Option;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;

/** Amplify-and-forward, eq. (1) of the paper: SNR = w + u·v / (1 + u + v). */
final class AmplifyAndForward implements Protocol {
    enum Pricing {
        AUTO,
        HIGH_SNR,
        EXACT
    }

    record Options(
            @Option(
                    doc = "What prices, optimal powers and bounds rest on: the paper's high-SNR approximation, the"
                            + " exact SNR, which is slower, or (auto) the exact SNR only on networks where the"
                            + " approximation is far off.",
                    orElse = "auto")
            Pricing pricing) {}

    private final PricedForm form;
    private final Optional<PricedForm> exactForm;

    AmplifyAndForward(Options options) {
        form = options.pricing() == Pricing.EXACT ? new ExactPricing() : new HighSnrAmplifyAndForward();
        exactForm = options.pricing() == Pricing.AUTO ? Optional.of(new ExactPricing()) : Optional.empty();
    }

    @Override
    public double snr(RelayPath path) {
        double u = path.sourceRelayGain() * path.sourcePower();
        double v = path.relayDestinationGain() * path.relayPower();
        return path.directGain() * path.sourcePower() + u * v / (1 + u + v);
    }

    @Override
    public Optional<PricedForm> pricedForm() {
        return Optional.of(form);
    }

    @Override
    public Optional<PricedForm> exactPricedForm() {
        return exactForm;
    }
}
