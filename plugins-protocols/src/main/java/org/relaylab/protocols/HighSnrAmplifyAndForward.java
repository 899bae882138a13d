package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Formula;
import org.relaylab.api.RelayPath;

/** The high-SNR approximation of amplify-and-forward, eq. (2) of the paper: SNR = w + u·v / (u + v). */
final class HighSnrAmplifyAndForward extends ProportionalProtocol {
    @Override
    public double snr(RelayPath path) {
        double u = path.sourceRelayGain() * path.sourcePower();
        double v = path.relayDestinationGain() * path.relayPower();
        return path.directGain() * path.sourcePower() + (u + v > 0 ? u * v / (u + v) : 0);
    }

    @Override
    public Optional<Formula> formula() {
        return Optional.of(Formula.of(Formula.Gives.SNR, "w + u*v/(u + v)"));
    }

    @Override
    boolean canRelay(double b1, double b3) {
        return b1 > TINY;
    }

    /**
     * Eq. (35) with each gain divided by its price, which also gives eq. (20):
     *
     * <pre>
     * G    = b2·((d + b3)/(d + b2))² = b2·((b1 + b3)/(d + b1))²,   d² = b1·(b2 − b3) + b2·b3
     * 1/√G = √(1/s − b1·b3·q²/s²) + b1·q/s,                        s = b1 + b3,  q = 1/√b2
     * </pre>
     *
     * The term under the root is held at its value for b2 = b3, where relaying stops paying.
     */
    @Override
    CostCurve curve(double b1, double b3) {
        double perSum = 1 / (b1 + b3);
        double relayed = b1 * perSum;
        double direct = b3 * perSum;
        return new CostCurve(perSum, -relayed * direct, direct * perSum, relayed);
    }
}
