package org.relaylab.allocators.bundle;

import java.util.Arrays;
import org.relaylab.allocators.tuning.BundleTuning;

/**
 * The quadratic term dᵀ·Q·d/2 that keeps a step d short, as a change of variables: with Q = C·Cᵀ and y = Cᵀ·d, the term is
 * |y|²/2, and a slope g in d is the slope C⁻¹·g in y.
 */
final class ProximalTerm {
    /** C under its diagonal; no rows if Q is diagonal. */
    private final double[][] lower;

    private final double[] perDiagonal;

    /** @param curvature what Q has besides {@code diagonal}: symmetric, or with no rows for none */
    ProximalTerm(double[] diagonal, double[][] curvature) {
        lower = new double[curvature.length][];
        perDiagonal = new double[diagonal.length];
        for (int a = 0; a < diagonal.length; a++) {
            double pivot = diagonal[a];
            if (lower.length > 0) {
                lower[a] = Arrays.copyOf(curvature[a], a);
                substitute(lower[a]);
                double rest = curvature[a][a];
                for (double entry : lower[a]) {
                    rest -= entry * entry;
                }
                pivot = Math.max(pivot + rest, Math.max(pivot, BundleTuning.LEAST_PIVOT * curvature[a][a]));
            }
            perDiagonal[a] = 1 / Math.sqrt(pivot);
        }
    }

    /** Overwrites a slope g with C⁻¹·g, and returns it. */
    double[] slope(double[] g) {
        if (lower.length > 0) {
            substitute(g);
            return g;
        }
        for (int a = 0; a < g.length; a++) {
            g[a] *= perDiagonal[a];
        }
        return g;
    }

    private void substitute(double[] g) {
        for (int a = 0; a < g.length; a++) {
            double rest = g[a];
            for (int b = 0; b < a; b++) {
                rest -= lower[a][b] * g[b];
            }
            g[a] = rest * perDiagonal[a];
        }
    }

    /** Overwrites y with the step d = C⁻ᵀ·y, and returns it. */
    double[] step(double[] y) {
        for (int a = y.length - 1; a >= 0; a--) {
            y[a] *= perDiagonal[a];
            for (int b = 0; lower.length > 0 && b < a; b++) {
                y[b] -= lower[a][b] * y[a];
            }
        }
        return y;
    }
}
