package org.relaylab.formulas;

/** The standard normal distribution, with the same digits on every processor. */
public final class Gaussian {
    /** The tail's series loses digits above this argument, and its continued fraction is slow under it. */
    private static final double SERIES_UP_TO = 3;

    /** Enough for 13 digits of either. */
    private static final int TERMS = 50;

    /** Newton's method needs up to seven. */
    private static final int NEWTON_STEPS = 8;

    private Gaussian() {}

    static double density(double x) {
        return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Returns Q(x). With the density φ, it is ½ − φ·(x + x³/3 + x⁵/15 + …), or φ/(x + 1/(x + 2/(x + …))). */
    public static double tail(double x) {
        if (x < 0) {
            return 1 - tail(-x);
        }
        double nested = x;
        if (x <= SERIES_UP_TO) {
            for (int term = TERMS; term > 0; term--) {
                nested = x + nested * x * x / (2 * term + 1);
            }
            return 0.5 - density(x) * nested;
        }
        for (int term = TERMS; term > 0; term--) {
            nested = x + term / nested;
        }
        return density(x) / nested;
    }

    /** Returns the x with Q(x) = p. Since ln Q is concave, Newton's method on it falls to the root from any start above. */
    static double inverseTail(double p) {
        if (p > 0.5) {
            return -inverseTail(1 - p);
        }
        double x = Math.sqrt(-2 * StrictMath.log(2 * p)) + 0.0;
        for (int step = 0; step < NEWTON_STEPS && tail(x) > 0; step++) {
            double tail = tail(x);
            x += StrictMath.log(tail / p) * tail / density(x);
        }
        return x;
    }
}
