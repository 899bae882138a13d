package org.relaylab.allocators.bundle;

import java.util.Arrays;
import org.relaylab.allocators.tuning.BundleTuning;

/**
 * The small quadratic programme of one step of the {@link BundleMethod}:
 *
 * <pre>
 * minimise    t + |y|²/2
 * subject to  slope·y − slack ≤ t   for each cutting plane
 *             slope·y − slack ≤ 0   for each bound constraint
 * </pre>
 *
 * <p>It is solved through its dual, by an active-set method. Each row has a Lagrange multiplier, its <i>weight</i>. At the
 * optimum y = −Σ weight·slope, no weight is negative, and the planes' weights sum to 1. Slopes can be many decades apart,
 * so each Newton step is checked by an exact line search.
 */
final class ProximalStep {
    private static final int NONE = -1;

    private final double[][] slopes;
    private final double[] slack;
    private final int bounds;
    /** Whether bound constraint r is on y[r] alone, as it is if the proximal term is diagonal. */
    private final boolean axisAligned;

    private final double[] weights;
    private final double[] y;
    /** Added to each product of two planes. It changes no solution, but makes the products definite. */
    private final double lift;

    private final int[] active;
    /** The active rows' products with each other, by row. */
    private final double[][] products;

    private int size;

    /**
     * @param bounds how many of the rows, from the first, are bound constraints.
     * @param weights any valid weights, which are changed to the best
     */
    ProximalStep(double[][] slopes, double[] slack, int bounds, boolean axisAligned, double[] weights) {
        this.axisAligned = axisAligned;
        this.slopes = slopes;
        this.slack = slack;
        this.bounds = bounds;
        this.weights = weights;
        y = new double[slopes[0].length];
        lift = dot(slopes[0], slopes[0]);
        active = new int[weights.length];
        products = new double[weights.length][];
        for (int row = 0; row < weights.length; row++) {
            if (weights[row] > 0) {
                activate(row);
                subtract(weights[row], slopes[row], y);
            }
        }
    }

    /** Returns y. */
    double[] solve() {
        for (int round = 0; round < BundleTuning.MOST_ROUNDS_PER_ROW * weights.length; round++) {
            if (advance()) {
                int row = mostViolated();
                // Rows beyond one for each dimension and one for t are dependent. Many of them mean that rounding is
                // all that is left.
                if (row == NONE || size > y.length + BundleTuning.SPARE_ROWS) {
                    break;
                }
                activate(row);
            }
        }
        return y;
    }

    /** Returns t, which is never above the true one: the active rows' mean height. */
    double level() {
        double level = 0;
        for (int at = 0; at < size; at++) {
            level += weights[active[at]] * height(active[at]);
        }
        return level;
    }

    /** Returns slope·y − slack. */
    private double height(int row) {
        return (row < bounds && axisAligned ? slopes[row][row] * y[row] : dot(slopes[row], y)) - slack[row];
    }

    private void activate(int row) {
        active[size++] = row;
        products[row] = new double[weights.length];
        for (int at = 0; at < size; at++) {
            int other = active[at];
            int lower = Math.min(row, other);
            double product = lower < bounds && axisAligned
                    ? slopes[row][lower] * slopes[other][lower]
                    : dot(slopes[row], slopes[other]) + (lower < bounds ? 0 : lift);
            products[row][other] = product;
            products[other][row] = product;
        }
    }

    private int mostViolated() {
        double level = level();
        int worst = NONE;
        double most = BundleTuning.ROW_TOLERANCE * Math.abs(level);
        for (int row = 0; row < weights.length; row++) {
            double excess = weights[row] > 0
                    ? 0
                    : row < bounds
                            ? (axisAligned ? 1 : BundleTuning.BOUND_STRICTNESS) * height(row)
                            : height(row) - level;
            if (excess > most) {
                most = excess;
                worst = row;
            }
        }
        return worst;
    }

    /** Improves the active rows' weights, and returns whether that went all the way, with no weight stopping at 0. */
    private boolean advance() {
        double[] heights = new double[size];
        Arrays.setAll(heights, at -> height(active[at]));
        double[] direction = newtonDirection(heights);
        double[] shift = new double[y.length];
        for (int at = 0; at < size; at++) {
            subtract(direction[at], slopes[active[at]], shift);
        }
        double best = dot(direction, heights) / dot(shift, shift);
        double length = best > 0 ? Math.min(best, BundleTuning.LONGEST_STEP) : 0;
        int blocking = NONE;
        for (int at = 0; at < size; at++) {
            if (weights[active[at]] + length * direction[at] < 0) {
                length = -weights[active[at]] / direction[at];
                blocking = at;
            }
        }
        int kept = 0;
        Arrays.fill(y, 0);
        for (int at = 0; at < size; at++) {
            int row = active[at];
            weights[row] =
                    at == blocking ? 0 : length > 0 ? Math.max(0, weights[row] + length * direction[at]) : weights[row];
            if (weights[row] > 0) {
                active[kept++] = row;
                subtract(weights[row], slopes[row], y);
            }
        }
        size = kept;
        return blocking == NONE;
    }

    /** Returns the change of weights that makes all active rows hold as equalities. */
    private double[] newtonDirection(double[] heights) {
        double[][] lower = new double[size][];
        double[] planes = new double[size];
        int heaviest = 0;
        for (int a = 0; a < size; a++) {
            planes[a] = active[a] < bounds ? 0 : 1;
            lower[a] = new double[a + 1];
            for (int b = 0; b <= a; b++) {
                lower[a][b] = products[active[a]][active[b]];
            }
            heaviest = planes[a] * weights[active[a]] > planes[heaviest] * weights[active[heaviest]] ? a : heaviest;
        }
        Cholesky factor = new Cholesky(lower, BundleTuning.RIDGE);
        double[] direction = heights.clone();
        double[] evenly = planes.clone();
        factor.solve(direction);
        factor.solve(evenly);
        subtract(dot(planes, direction) / dot(planes, evenly), evenly, direction);
        direction[heaviest] -= dot(planes, direction); // Rounding must not move the sum.
        return direction;
    }

    private static void subtract(double multiple, double[] vector, double[] from) {
        for (int d = 0; d < from.length; d++) {
            from[d] -= multiple * vector[d];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += a[d] * b[d];
        }
        return sum;
    }
}
