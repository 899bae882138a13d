package org.relaylab.formulas;

/**
 * An interval that is changed in place, so that hot loops allocate nothing. Its ends may be infinite, but are never NaN.
 *
 * <p>Sums, products, quotients and roots are not rounded outwards. Rounding never turns their order round, so the same
 * operation on the ends already encloses every value that floating point gives. All else gets a margin.
 */
final class Interval {
    static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** The share of a value by which a function may err. Q is the least exact, with 13 digits. */
    static final double MARGIN = 1e-11;

    double low;
    double high;

    /** Sets its ends. One that is NaN is not known. */
    Interval set(double low, double high) {
        this.low = Double.isNaN(low) ? -ENDLESS : low;
        this.high = Double.isNaN(high) ? ENDLESS : high;
        return this;
    }

    Interval setAll() {
        return set(-ENDLESS, ENDLESS);
    }

    /** Sets it to two values of a function that is not rounded exactly, in either order. */
    Interval setAround(double one, double other) {
        return set(down(Math.min(one, other)), up(Math.max(one, other)));
    }

    /** Takes over each of these ends, with its margin, where it is tighter. */
    void narrow(double least, double most) {
        low = down(least) > low ? down(least) : low;
        high = up(most) < high ? up(most) : high;
    }

    private static double down(double value) {
        return value * (value > 0 ? 1 - MARGIN : 1 + MARGIN);
    }

    private static double up(double value) {
        return -down(-value);
    }

    boolean isPoint() {
        return low == high;
    }

    boolean isZero() {
        return low == 0 && high == 0;
    }

    /** Returns the least magnitude that it holds. */
    double nearest() {
        return low > 0 ? low : high < 0 ? -high : 0;
    }

    /** Returns the greatest magnitude that it holds. */
    double farthest() {
        return Math.max(-low, high);
    }

    Interval setSum(Interval a, Interval b) {
        return set(a.low + b.low, a.high + b.high);
    }

    Interval setProduct(Interval a, Interval b) {
        if (a.low >= 0 && b.low >= 0) {
            return set(times(a.low, b.low), times(a.high, b.high));
        }
        double lowLow = times(a.low, b.low);
        double lowHigh = times(a.low, b.high);
        double highLow = times(a.high, b.low);
        double highHigh = times(a.high, b.high);
        return set(
                Math.min(Math.min(lowLow, lowHigh), Math.min(highLow, highHigh)),
                Math.max(Math.max(lowLow, lowHigh), Math.max(highLow, highHigh)));
    }

    /** An infinite end stands for large numbers, and 0 times those is 0. */
    private static double times(double a, double b) {
        double product = a * b;
        return Double.isNaN(product) ? 0 : product;
    }

    Interval setQuotient(Interval a, Interval b) {
        if (a.isZero()) {
            return set(0, 0);
        }
        if (b.low >= 0) {
            return set(
                    Operation.divide(a.low, a.low >= 0 ? b.high : b.low),
                    Operation.divide(a.high, a.high > 0 ? b.low : b.high));
        }
        return b.high < 0
                ? set(a.high / (a.high > 0 ? b.high : b.low), a.low / (a.low >= 0 ? b.low : b.high))
                : setAll();
    }

    private Interval including(boolean zero) {
        return zero ? set(Math.min(low, 0), Math.max(high, 0)) : this;
    }

    /** Sets it to the powers whose exponents lie between two numbers. */
    Interval setPower(Interval base, double least, double most) {
        if (least == 2 && most == 2) {
            return set(base.nearest() * base.nearest(), base.farthest() * base.farthest());
        }
        boolean isWhole = least == most && least == Math.rint(least);
        boolean crossesZero = base.low < 0 && base.high >= 0;
        if ((base.low < 0 && least != most) || (isWhole && crossesZero && least < 0)) {
            return setAll();
        }
        // A power is monotone in each of its two values, on either side of 0. A negative base has no broken power.
        double from = isWhole ? base.low : Math.max(0, base.low);
        double one = Operation.power(from, least);
        double other = Operation.power(base.high, least);
        double third = least == most ? one : Operation.power(from, most);
        double fourth = least == most ? other : Operation.power(base.high, most);
        return setAround(
                        Math.min(Math.min(one, other), Math.min(third, fourth)),
                        Math.max(Math.max(one, other), Math.max(third, fourth)))
                .including(crossesZero && least > 0);
    }
}
