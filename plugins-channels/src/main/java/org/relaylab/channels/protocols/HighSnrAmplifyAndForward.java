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
    double gain(double b1, double b2, double b3) {
        // Where relaying does not pay, b2 = b3 makes the formula give b3.
        double second = Math.max(b2, b3 + TINY);
        double d = root(b1, second, b3);
        double ratio = (d + b3) / (d + second);
        return second * ratio * ratio;
    }

    @Override
    double split(double b1, double b2, double b3) {
        double d = b2 > b3 ? root(b1, b2, b3) : 0;
        return d > 0 ? b1 * (b2 - b3) / (b2 * (d + b3)) : 0;
    }

    private static double root(double b1, double b2, double b3) {
        return Math.sqrt(b1 * (b2 - b3) + b2 * b3);
    }

    @Override
    void raise(double b1, double[] b2, double b3, double[] best) {
        for (int j = 0; j < best.length; j++) {
            best[j] = Math.max(best[j], gain(b1, b2[j], b3));
        }
    }
}
