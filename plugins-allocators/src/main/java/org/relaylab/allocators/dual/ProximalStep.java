package org.relaylab.allocators.dual;

/**
 * The small quadratic programme of one bundle step: minimise t + |y|²/2, where slope·y − slack is at most t for each
 * plane, and at most 0 for each wall.
 *
 * <p>It is solved through its multipliers, by an active-set method: y = −Σ weight·slope, no weight is negative, and the
 * planes' weights sum to 1.
 */
final class ProximalStep {
    /** Keeps dependent rows solvable. They then get huge weights of both signs, and one of them is dropped. */
    private static final double RIDGE = 1e-12;

    private static final int NONE = -1;

    private final double[][] slopes;
    private final double[] slack;
    private final int walls;
    private final double[] weights;
    private final int[] active;
    private int size;

    /**
     * @param walls how many of the rows, from the first, are walls
     * @param weights any valid weights, which are changed to the best
     */
    ProximalStep(double[][] slopes, double[] slack, int walls, double[] weights) {
        this.slopes = slopes;
        this.slack = slack;
        this.walls = walls;
        this.weights = weights;
        active = new int[weights.length];
        for (int row = 0; row < weights.length; row++) {
            if (weights[row] > 0) {
                active[size++] = row;
            }
        }
    }

    /** Returns y. */
    double[] solve() {
        for (int round = 0; ; round++) {
            while (!moveTowards(bestActiveWeights())) {
                dropIdleRows();
            }
            double[] y = step();
            int row = mostViolated(y);
            if (row == NONE || round > 2 * weights.length) {
                return y;
            }
            active[size++] = row;
        }
    }

    private double[] step() {
        double[] y = new double[slopes[0].length];
        for (int at = 0; at < size; at++) {
            for (int d = 0; d < y.length; d++) {
                y[d] -= weights[active[at]] * slopes[active[at]][d];
            }
        }
        return y;
    }

    private int mostViolated(double[] y) {
        double level = 0;
        for (int at = 0; at < size; at++) {
            level += weights[active[at]] * (dot(slopes[active[at]], y) - slack[active[at]]);
        }
        int worst = NONE;
        double most = 1e-4 * Math.abs(level);
        for (int row = 0; row < weights.length; row++) {
            if (weights[row] == 0) {
                double excess = dot(slopes[row], y) - slack[row] - (row < walls ? 0 : level);
                if (excess > most) {
                    most = excess;
                    worst = row;
                }
            }
        }
        return worst;
    }

    /** Returns the weights, of any sign, with which all active rows hold as equalities. */
    private double[] bestActiveWeights() {
        // Adding a constant to the planes' block changes no solution, since their weights sum to 1, but makes it
        // definite.
        double lift = dot(slopes[0], slopes[0]);
        double[][] gram = new double[size][];
        double[] forSlack = new double[size];
        double[] forSum = new double[size];
        for (int a = 0; a < size; a++) {
            gram[a] = new double[a + 1];
            forSlack[a] = -slack[active[a]];
            forSum[a] = active[a] < walls ? 0 : 1;
            for (int b = 0; b <= a; b++) {
                gram[a][b] = dot(slopes[active[a]], slopes[active[b]]) + lift * forSum[a] * forSum[b];
            }
        }
        Cholesky factor = new Cholesky(gram, RIDGE);
        factor.solve(forSlack);
        factor.solve(forSum);
        double multiple = (1 - planesSum(forSlack)) / planesSum(forSum);
        for (int a = 0; a < size; a++) {
            forSlack[a] += multiple * forSum[a];
        }
        return forSlack;
    }

    private double planesSum(double[] values) {
        double sum = 0;
        for (int at = 0; at < size; at++) {
            sum += active[at] < walls ? 0 : values[at];
        }
        return sum;
    }

    /** Moves the weights until one would turn negative, and returns whether they got all the way. */
    private boolean moveTowards(double[] target) {
        double share = 1;
        int blocking = NONE;
        for (int at = 0; at < size; at++) {
            double now = weights[active[at]];
            if (!Double.isFinite(target[at])) {
                dropIdleRows();
                return true;
            }
            if (target[at] <= 0 && now <= share * (now - target[at])) {
                share = now == 0 ? 0 : now / (now - target[at]);
                blocking = at;
            }
        }
        for (int at = 0; at < size; at++) {
            double moved = (1 - share) * weights[active[at]] + share * target[at];
            weights[active[at]] = at == blocking ? 0 : Math.max(0, moved);
        }
        return blocking == NONE;
    }

    private void dropIdleRows() {
        int kept = 0;
        for (int at = 0; at < size; at++) {
            if (weights[active[at]] > 0) {
                active[kept++] = active[at];
            }
        }
        size = kept;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += a[d] * b[d];
        }
        return sum;
    }
}
