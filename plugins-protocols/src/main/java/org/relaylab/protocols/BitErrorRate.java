package org.relaylab.protocols;

import org.relaylab.formulas.Gaussian;

/** The exact bit error rate of BPSK and of square QAM with a Gray code, in Gaussian noise. An SNR is that of a symbol. */
final class BitErrorRate {
    /** At this SNR, the error rate of 256-QAM is under the least double. */
    private static final double ERRORLESS_SNR = 1e6;

    /** The share by which an SNR may be higher than it has to be. */
    private static final double TOLERANCE = 1e-12;

    private BitErrorRate() {}

    /** Returns the least SNR at which symbols of 1, 2, 4, 6 or 8 bits have no more than an error rate, by bisection. */
    static double leastSnr(int bits, double ber) {
        double low = 0;
        double high = ERRORLESS_SNR;
        while (high - low > TOLERANCE * high) {
            double middle = (low + high) / 2;
            if (at(bits, middle) > ber) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /**
     * Each axis of square QAM carries half of the bits, by its own amplitudes. Noise that takes an amplitude across one
     * more decision boundary changes one bit of the Gray code, which makes that bit wrong, or right again.
     */
    private static double at(int bits, double snr) {
        if (bits == 1) {
            return Gaussian.tail(Math.sqrt(2 * snr));
        }
        int amplitudes = 1 << (bits / 2);
        // From an amplitude to its nearest boundary, in standard deviations of the noise.
        double margin = Math.sqrt(3 * snr / ((1 << bits) - 1));
        double errors = 0;
        for (int steps = 1; steps < amplitudes; steps++) {
            int added = 0;
            for (int sent = 0; sent + steps < amplitudes; sent++) {
                added += wrongBits(sent, sent + steps) - wrongBits(sent, sent + steps - 1);
            }
            errors += 2 * added * Gaussian.tail((2 * steps - 1) * margin); // As many go down as up.
        }
        return errors / (amplitudes * bits / 2.0);
    }

    private static int wrongBits(int sent, int decided) {
        return Integer.bitCount(grayCode(sent) ^ grayCode(decided));
    }

    private static int grayCode(int index) {
        return index ^ (index >> 1);
    }
}
