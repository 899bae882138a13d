package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Formula;
import org.relaylab.api.RelayPath;

/**
 * Selective decode-and-forward, which the paper does not treat: SNR = max(w, min(u, w + v)). The relay must decode,
 * and stays silent where it hears less than the destination.
 */
final class DecodeAndForward extends ProportionalProtocol {
    @Override
    public double snr(RelayPath path) {
        double u = path.sourceRelayGain() * path.sourcePower();
        double v = path.relayDestinationGain() * path.relayPower();
        double w = path.directGain() * path.sourcePower();
        return Math.max(w, Math.min(u, w + v));
    }

    @Override
    public Optional<Formula> formula() {
        return Optional.of(Formula.of(Formula.Gives.SNR, "max(w, min(u, w + v))"));
    }

    @Override
    boolean canRelay(double b1, double b3) {
        return b1 > b3 + TINY;
    }

    /** The cheapest powers have u = w + v. So G = b1·b2 / (b1 + b2 − b3), and 1/G = 1/b1 + (1 − b3/b1)·q². */
    @Override
    CostCurve curve(double b1, double b3) {
        double perFirst = 1 / b1;
        return new CostCurve(perFirst, (b1 - b3) * perFirst, 0, 0);
    }
}
