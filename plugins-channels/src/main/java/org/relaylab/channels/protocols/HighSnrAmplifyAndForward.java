package org.relaylab.channels.protocols;

import org.relaylab.api.RelayPath;

/** SNR = w + u·v / (u + v). */
final class HighSnrAmplifyAndForward extends ProportionalProtocol {
    @Override
    public double snr(RelayPath path) {
        double u = path.sourceRelayGain() * path.sourcePower();
        double v = path.relayDestinationGain() * path.relayPower();
        return path.directGain() * path.sourcePower() + (u + v > 0 ? u * v / (u + v) : 0);
    }

    @Override
    boolean canRelay(double b1, double b3) {
        return b1 > TINY;
    }

    /** G = b2·((d + b3)/(d + b2))² with d² = b1·(b2 − b3) + b2·b3, which is b2·((b1 + b3)/(d + b1))². */
    @Override
    CostCurve curve(double b1, double b3) {
        double perSum = 1 / (b1 + b3);
        double relayed = b1 * perSum;
        double direct = b3 * perSum;
        return new CostCurve(perSum, -relayed * direct, direct * perSum, relayed);
    }
}
