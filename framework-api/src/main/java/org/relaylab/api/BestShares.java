package org.relaylab.api;

/** Finds the shares that give a path its highest rate at given powers: on a grid first, then by golden sections. */
final class BestShares {
    /** The steps of the grid along each share, by the number of shares. The last serves for any more. */
    private static final int[] STEPS = {16, 8, 4};

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    /** A smooth rate is flat at its top, so it then errs by about the square of this. */
    private static final double WIDTH = 1e-7;

    private static final int MOST_ROUNDS = 30;
    private static final double LEAST_GAIN = 1e-10;

    private final PathRate rate;
    private final int[] shares;
    private final double[] best;
    private final double[] tried;
    private double bestRate = Double.NEGATIVE_INFINITY;

    private BestShares(PathRate rate, double[] point, int[] shares) {
        this.rate = rate;
        this.shares = shares;
        best = point;
        tried = point.clone();
    }

    /** Writes the best values into these places of a point. */
    static void set(PathRate rate, double[] point, int[] shares) {
        BestShares search = new BestShares(rate, point, shares);
        int steps = STEPS[Math.min(shares.length, STEPS.length) - 1];
        search.scan(0, steps);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = search.bestRate;
            for (int share : shares) {
                search.refine(share, 1.0 / steps);
            }
            if (shares.length == 1 || !(search.bestRate > before * (1 + LEAST_GAIN))) {
                return;
            }
        }
    }

    private void scan(int from, int steps) {
        for (int step = 0; step <= steps; step++) {
            if (from == shares.length - 1) {
                attempt(shares[from], (double) step / steps);
            } else {
                tried[shares[from]] = (double) step / steps;
                scan(from + 1, steps);
            }
        }
    }

    private void refine(int share, double reach) {
        System.arraycopy(best, 0, tried, 0, best.length);
        double low = Math.max(0, best[share] - reach);
        double high = Math.min(1, best[share] + reach);
        double left = attempt(share, high - GOLDEN * (high - low));
        double right = attempt(share, low + GOLDEN * (high - low));
        while (high - low > WIDTH) {
            // On a plateau, stay with the best point so far.
            if (left > right || (left == right && best[share] < (low + high) / 2)) {
                high = low + GOLDEN * (high - low);
                right = left;
                left = attempt(share, high - GOLDEN * (high - low));
            } else {
                low = high - GOLDEN * (high - low);
                left = right;
                right = attempt(share, low + GOLDEN * (high - low));
            }
        }
    }

    private double attempt(int share, double value) {
        tried[share] = value;
        double nats = rate.at(tried);
        // A NaN is kept, so that the referee meets it.
        if (!(nats <= bestRate) && !Double.isNaN(bestRate)) {
            bestRate = nats;
            System.arraycopy(tried, 0, best, 0, best.length);
        }
        return nats;
    }
}
