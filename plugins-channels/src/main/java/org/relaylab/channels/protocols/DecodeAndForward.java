package org.relaylab.channels.protocols;

import org.relaylab.api.RelayPath;

/** SNR = max(w, min(u, w + v)): the relay must decode, and stays silent where it hears less than the destination. */
final class DecodeAndForward extends ProportionalProtocol {
    @Override
    public double snr(RelayPath path) {
        double u = path.sourceRelayGain() * path.sourcePower();
        double v = path.relayDestinationGain() * path.relayPower();
        double w = path.directGain() * path.sourcePower();
        return Math.max(w, Math.min(u, w + v));
    }

    @Override
    boolean canRelay(double b1, double b3) {
        return b1 > b3 + TINY;
    }

    /** G = b1·b2 / (b1 + b2 − b3). */
    @Override
    CostCurve curve(double b1, double b3) {
        double perFirst = 1 / b1;
        return new CostCurve(perFirst, (b1 - b3) * perFirst, 0, 0);
    }
}
