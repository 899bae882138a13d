package org.relaylab.channels.fading;

import org.relaylab.api.Link;

/** exp(−j·2π·n·spacing·delay) for each tap and subcarrier of one band, so that a draw needs no trigonometry for them. */
final class Phasors {
    private final double spacing;
    private final double[][] cosines;
    private final double[][] sines;

    Phasors(double[] delays, Link link) {
        spacing = link.spacing().value();
        cosines = new double[delays.length][link.subcarriers()];
        sines = new double[delays.length][link.subcarriers()];
        for (int l = 0; l < delays.length; l++) {
            for (int n = 0; n < link.subcarriers(); n++) {
                double angle = -2 * Math.PI * n * spacing * delays[l];
                cosines[l][n] = StrictMath.cos(angle);
                sines[l][n] = StrictMath.sin(angle);
            }
        }
    }

    boolean fit(Link link) {
        return link.spacing().value() == spacing && link.subcarriers() == cosines[0].length;
    }

    /** Adds a tap's part to the frequency response. */
    void add(int tap, double tapReal, double tapImaginary, double[] real, double[] imaginary) {
        double[] cosine = cosines[tap];
        double[] sine = sines[tap];
        for (int n = 0; n < real.length; n++) {
            real[n] += tapReal * cosine[n] - tapImaginary * sine[n];
            imaginary[n] += tapReal * sine[n] + tapImaginary * cosine[n];
        }
    }
}
