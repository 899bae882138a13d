package org.relaylab.search;

import java.util.Arrays;

/**
 * Climbs to a local maximum of a path's profit by damped Newton steps. With the slopes g and the second derivatives H, from
 * finite differences and per {@linkplain PathProfit#unit unit} of each variable, a step s solves
 *
 * <pre>
 * (λ·diag|g| − H)·s = g
 * </pre>
 *
 * So where the profit is straight, each variable moves by 1/λ units, however little it costs. At a kink or a jump the
 * derivatives mislead, and a {@link SimplexClimb} takes over.
 */
final class NewtonClimb {
    private final double[] slope;
    private final double[][] bend;
    /** The profit a little above the point, in each variable. */
    private final double[] above;

    private final double[][] system;
    private final double[] step;
    private final double[] trial;
    /** The variables that may move: the first {@link #count} entries. All other arrays follow this order. */
    private final int[] free;

    private int count;
    private long climbs;
    private long kinks;
    private long jumps;

    NewtonClimb(int size) {
        slope = new double[size];
        bend = new double[size][size];
        above = new double[size];
        system = new double[size][size];
        step = new double[size];
        trial = new double[size];
        free = new int[size];
    }

    /**
     * Moves a point uphill, and returns its profit.
     *
     * @param tolerance what may be left to gain, as a share of {@link PathProfit#stake}
     */
    double maximise(PathProfit profit, double[] x, double tolerance) {
        climbs++;
        profit.moveInside(x);
        double value = profit.at(x);
        double damping = SearchTuning.FIRST_DAMPING;
        int failures = 0;
        for (int steps = 0; steps < SearchTuning.MOST_NEWTON_STEPS && differentiate(profit, x, value); steps++) {
            if (count == 0) {
                return value;
            }
            double allowance = tolerance * profit.stake(x, value);
            double reached = tryStep(profit, x, damping);
            boolean atFirstTry = damping <= SearchTuning.FIRST_DAMPING;
            while (!(reached >= value)) {
                if (reached > value - allowance && predictedGain() < allowance && !isGrowing()) {
                    return value;
                }
                if (++failures > SearchTuning.MOST_FAILED_STEPS) {
                    return withoutDerivatives(profit, x, value, tolerance);
                }
                damping = Math.max(damping, SearchTuning.FIRST_DAMPING) * SearchTuning.DAMPING_FACTOR;
                reached = tryStep(profit, x, damping);
                atFirstTry = false;
            }
            double gain = reached - value;
            System.arraycopy(trial, 0, x, 0, x.length);
            value = reached;
            boolean asPredicted = isShort() && Math.abs(gain - predictedGain()) < allowance;
            if (!isGrowing() && (profit.isFadingOut(x, value) || (atFirstTry && (gain < allowance || asPredicted)))) {
                return value;
            }
            damping /= SearchTuning.DAMPING_FACTOR;
        }
        return withoutDerivatives(profit, x, value, tolerance);
    }

    private double withoutDerivatives(PathProfit profit, double[] x, double value, double tolerance) {
        kinks++;
        // The next stair of a rate with jumps is a maximum of its own, which only a wide simplex reaches.
        boolean hasJumps = precision() == SearchTuning.FINEST_AT_JUMPS;
        return SimplexClimb.maximise(
                profit,
                x,
                value,
                hasJumps ? Math.max(tolerance, SearchTuning.JUMP_TOLERANCE) : tolerance,
                hasJumps ? SearchTuning.WIDE_SIMPLEX : SearchTuning.SIMPLEX_WIDTH);
    }

    /** Returns the finest share of a score that its climbs can tell, by what they have met so far. */
    double precision() {
        if (jumps > SearchTuning.OFTEN * climbs) {
            return SearchTuning.FINEST_AT_JUMPS;
        }
        return kinks > SearchTuning.OFTEN * climbs ? SearchTuning.FINEST_AT_KINKS : SearchTuning.FINEST;
    }

    /** Finds the free variables and their derivatives, and returns whether the profit is smooth here. */
    private boolean differentiate(PathProfit profit, double[] x, double value) {
        double h = SearchTuning.DIFFERENCE;
        double sharpest = SearchTuning.KINK * profit.stake(x, value);
        count = 0;
        for (int d = 0; d < x.length; d++) {
            if (profit.isFixed(d)) {
                continue;
            }
            double here = x[d];
            x[d] = here + h * profit.unit(d, here);
            above[count] = profit.at(x);
            x[d] = here - h * profit.unit(d, here);
            double below = profit.at(x);
            x[d] = here;
            slope[count] = (above[count] - below) / (2 * h);
            bend[count][count] = (above[count] - 2 * value + below) / (h * h);
            if (Math.abs(bend[count][count]) > sharpest) {
                jumps += Math.abs(bend[count][count]) > sharpest / h ? 1 : 0;
                return false;
            }
            if (profit.moved(d, here, Math.signum(slope[count])) != here) {
                free[count++] = d;
            }
        }
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                System.arraycopy(x, 0, trial, 0, x.length);
                trial[free[a]] += h * profit.unit(free[a], x[free[a]]);
                trial[free[b]] += h * profit.unit(free[b], x[free[b]]);
                bend[a][b] = (profit.at(trial) - above[a] - above[b] + value) / (h * h);
            }
        }
        return true;
    }

    /** Returns the profit after a step, which it leaves in {@link #trial}. */
    private double tryStep(PathProfit profit, double[] x, double damping) {
        // Where the profit bends upwards, only more damping makes the step go uphill.
        for (double more = damping; !solve(more); more *= SearchTuning.DAMPING_FACTOR) {
            if (more > SearchTuning.MOST_DAMPING) {
                Arrays.setAll(step, a -> Math.signum(slope[a]) / damping);
                break;
            }
        }
        System.arraycopy(x, 0, trial, 0, x.length);
        for (int a = 0; a < count; a++) {
            trial[free[a]] = profit.moved(free[a], x[free[a]], step[a]);
        }
        return profit.at(trial);
    }

    /** Finds the step by symmetric elimination, unless the matrix is not positive definite. */
    private boolean solve(double damping) {
        for (int a = 0; a < count; a++) {
            for (int b = 0; b <= a; b++) {
                system[a][b] = -bend[a][b];
            }
            system[a][a] += damping * Math.abs(slope[a]);
            step[a] = slope[a];
        }
        for (int pivot = 0; pivot < count; pivot++) {
            if (!(system[pivot][pivot] > 0)) {
                return false;
            }
            for (int a = pivot + 1; a < count; a++) {
                double factor = system[a][pivot] / system[pivot][pivot];
                step[a] -= factor * step[pivot];
                for (int b = pivot + 1; b <= a; b++) {
                    system[a][b] -= factor * system[b][pivot];
                }
            }
        }
        for (int a = count - 1; a >= 0; a--) {
            for (int b = a + 1; b < count; b++) {
                step[a] -= system[b][a] * step[b];
            }
            step[a] /= system[a][a];
        }
        return true;
    }

    private double predictedGain() {
        double gain = 0;
        for (int a = 0; a < count; a++) {
            gain += slope[a] * step[a] / 2;
        }
        return gain;
    }

    /** A power that starts from next to nothing gains little at first, and may still have far to go. */
    private boolean isGrowing() {
        for (int a = 0; a < count; a++) {
            if (step[a] > SearchTuning.GROWING_STEP) {
                return true;
            }
        }
        return false;
    }

    private boolean isShort() {
        for (int a = 0; a < count; a++) {
            if (Math.abs(step[a]) > SearchTuning.GROWING_STEP) {
                return false;
            }
        }
        return true;
    }
}
