package org.relaylab.allocators.bundle;

/** Solves a small positive semi-definite system, by L·D·Lᵀ in place. */
final class Cholesky {
    /** L below the diagonal, and 1/D on it. */
    private final double[][] factor;

    /**
     * @param lower the lower triangle, which is overwritten
     * @param ridge the least share of its diagonal entry that a pivot is given
     */
    Cholesky(double[][] lower, double ridge) {
        factor = lower;
        for (int a = 0; a < factor.length; a++) {
            double[] row = factor[a];
            forward(row, a);
            double pivot = row[a];
            for (int b = 0; b < a; b++) {
                double entry = row[b] * factor[b][b];
                pivot -= entry * row[b];
                row[b] = entry;
            }
            row[a] = 1 / Math.max(pivot, ridge * row[a]);
        }
    }

    /** Overwrites a right-hand side with the solution. */
    void solve(double[] x) {
        forward(x, x.length);
        for (int a = 0; a < x.length; a++) {
            x[a] *= factor[a][a];
        }
        for (int a = x.length - 1; a > 0; a--) {
            for (int b = 0; b < a; b++) {
                x[b] -= factor[a][b] * x[a];
            }
        }
    }

    /** Forward substitution: solves L·z = x for the first {@code length} entries, in place. */
    private void forward(double[] x, int length) {
        for (int a = 1; a < length; a++) {
            double rest = x[a];
            for (int b = 0; b < a; b++) {
                rest -= factor[a][b] * x[b];
            }
            x[a] = rest;
        }
    }
}
