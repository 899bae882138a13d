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
    double gain(double b1, double b2, double b3) {
        // Where relaying does not pay, b1 = b3 or b2 = b3 makes the formula give b3.
        double first = Math.max(b1, b3);
        double second = Math.max(b2, b3 + TINY);
        return first * second / (first - b3 + second);
    }

    @Override
    double split(double b1, double b2, double b3) {
        return b1 > b3 && b2 > b3 ? (b1 - b3) / b2 : 0;
    }

    @Override
    void raise(double b1, double[] b2, double b3, double[] best) {
        for (int j = 0; j < best.length; j++) {
            best[j] = Math.max(best[j], gain(b1, b2[j], b3));
        }
    }
}
