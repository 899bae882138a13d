package org.relaylab.core.fading;

import org.apache.commons.math3.special.BesselJ;
import org.relaylab.api.Draws;

/**
 * Normal processes of variance 1 whose autocorrelation is J0(2π·fD·T·lag), by autoregression (Baddour and Beaulieu, 2005).
 * That matches J0 only over as many lags as its order. So slow fading runs on a coarser clock, and is interpolated.
 */
final class Clarke {
    static final int ORDER = 64;

    /** Doppler periods from one sample to the next, at least. The order then spans over three periods. */
    private static final double LEAST_STEP = 0.05;

    /** White noise of this power keeps the recursion stable, although the spectrum is 0 past the Doppler frequency. */
    private static final double FLOOR = 1e-6;

    /** Cubic interpolation. */
    private static final int POINTS = 4;

    private final double samplesPerFrame;
    private final double[] correlation = new double[ORDER + 1];

    /** By the number of samples so far: the best predictor of the next one, latest first, and its error's deviation. */
    private final double[][] predictors = new double[ORDER + 1][];

    private final double[] deviations = new double[ORDER + 1];

    /** Takes fD·T, from 0 to ½. */
    Clarke(double periodsPerFrame) {
        double step = Math.max(LEAST_STEP, periodsPerFrame);
        samplesPerFrame = periodsPerFrame / step;
        correlation[0] = 1;
        for (int lag = 1; lag <= ORDER; lag++) {
            correlation[lag] = BesselJ.value(0, 2 * Math.PI * step * lag) / (1 + FLOOR);
        }
        solveByLevinson();
    }

    /** The predictors of lower order start a process in its steady state. */
    private void solveByLevinson() {
        predictors[0] = new double[0];
        double error = 1;
        for (int order = 1; order <= ORDER; order++) {
            double[] lower = predictors[order - 1];
            double unexplained = correlation[order];
            for (int k = 0; k < lower.length; k++) {
                unexplained -= lower[k] * correlation[order - 1 - k];
            }
            double reflection = unexplained / error;
            predictors[order] = new double[order];
            for (int k = 0; k < lower.length; k++) {
                predictors[order][k] = lower[k] - reflection * lower[lower.length - 1 - k];
            }
            predictors[order][order - 1] = reflection;
            error *= 1 - reflection * reflection;
            deviations[order] = Math.sqrt(error);
        }
    }

    /** A frame's time, as weights on the samples from {@code first} on. */
    static final class Moment {
        private final int first;
        private final double[] weights = new double[POINTS];

        private Moment(int first) {
            this.first = first;
        }
    }

    /** Returns Lagrange's weights for a frame, scaled so that the variance is 1 between the samples too. */
    Moment moment(int frame) {
        double position = frame * samplesPerFrame;
        Moment moment = new Moment(Math.max(0, (int) position - 1));
        double[] weights = moment.weights;
        double variance = 0;
        for (int i = 0; i < POINTS; i++) {
            weights[i] = 1;
            for (int j = 0; j < POINTS; j++) {
                weights[i] *= i == j ? 1 : (position - moment.first - j) / (i - j);
            }
            for (int j = 0; j <= i; j++) {
                variance += (i == j ? 1 : 2) * weights[i] * weights[j] * correlation[i - j];
            }
        }
        for (int i = 0; i < POINTS; i++) {
            weights[i] /= Math.sqrt(variance);
        }
        return moment;
    }

    /** Some independent processes, which only move forward. */
    final class Processes {
        private final Draws innovations;

        /** Sample s of all processes is row s modulo the length. */
        private final double[][] past;

        private int samples = 1;

        /** Starts each process at a normal number. */
        Processes(double[] start, Draws innovations) {
            this.innovations = innovations;
            past = new double[ORDER + 1][start.length];
            past[0] = start.clone();
        }

        /** Returns their values at a moment that is not before the last one. */
        double[] at(Moment moment) {
            while (samples < moment.first + POINTS) {
                addSample();
            }
            double[] values = new double[past[0].length];
            for (int i = 0; i < POINTS; i++) {
                add(moment.weights[i], sample(moment.first + i), values);
            }
            return values;
        }

        private void addSample() {
            int order = Math.min(samples, ORDER);
            double[] next = sample(samples);
            for (int p = 0; p < next.length; p++) {
                next[p] = deviations[order] * innovations.gaussian();
            }
            for (int k = 0; k < order; k++) {
                add(predictors[order][k], sample(samples - 1 - k), next);
            }
            samples++;
        }

        private double[] sample(int number) {
            return past[number % past.length];
        }
    }

    private static void add(double factor, double[] terms, double[] sums) {
        for (int p = 0; p < sums.length; p++) {
            sums[p] += factor * terms[p];
        }
    }
}
