package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Formula;
import org.relaylab.api.Option;
import org.relaylab.api.PricedForm;
import org.relaylab.api.RelayPath;

/** Amplify-and-forward, eq. (1) of the paper: SNR = w + u·v / (1 + u + v). */
final class AmplifyAndForward implements SnrCost {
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
    public Optional<Formula> formula() {
        return Optional.of(Formula.of(Formula.Gives.SNR, "w + u*v/(1 + u + v)"));
    }

    /**
     * With c = b3/b1, relaying reaches the SNR γ more cheaply where b2 > b3·(1 + c/γ). The hops' SNRs are then
     *
     * <pre>
     * u = (y + γ) / (1 + c)
     * v = (γ − c·y)·(1 + c + γ + y) / ((1 + c)²·y),    y = √(b1·γ·(1 + c + γ) / ((1 + c)·b2 − b3))
     * </pre>
     */
    @Override
    public Spending cheapest(double snr, double b1, double b2, double b3) {
        Spending direct = new Spending(snr / b3, 0);
        double c = b3 / b1;
        if (!(b1 > ProportionalProtocol.TINY && b2 > b3 * (1 + c / snr))) {
            return direct;
        }
        double y = Math.sqrt(b1 * snr * (1 + c + snr) / ((1 + c) * b2 - b3));
        double u = (y + snr) / (1 + c);
        double v = (snr - c * y) * (1 + c + snr + y) / ((1 + c) * (1 + c) * y);
        return v > 0 && Double.isFinite(v) ? new Spending(u / b1, v / b2) : direct;
    }

    @Override
    public ProportionalProtocol neverDearer() {
        return new HighSnrAmplifyAndForward();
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
