package org.relaylab.api;

/**
 * Natural logarithms for hot loops. The last bit of {@link Math#log} depends on the processor, and {@link StrictMath} is
 * slow. These are a table and a short series in plain arithmetic, so they are fast and have the same bits everywhere.
 */
public final class Logarithm {
    private static final int MANTISSA_BITS = 52;

    /** With 256 slices, the series can stop at r⁶ and the tables take only 8 kB. */
    private static final int TABLE_BITS = 8;

    private static final int SLICES = 1 << TABLE_BITS;
    private static final int SLICE_SHIFT = MANTISSA_BITS - TABLE_BITS;
    private static final long HALF = Double.doubleToRawLongBits(0.5);
    private static final double LN_2 = StrictMath.log(2);

    /** The ends of equal slices of [½, 1], with their inverses and logarithms. */
    private static final double[] END = new double[SLICES + 1];

    private static final double[] PER_END = new double[SLICES + 1];
    private static final double[] LOG_END = new double[SLICES + 1];
    /** Adding ln 2 to the table above would lose the digits of a small result. */
    private static final double[] LOG_TWICE_END = new double[SLICES + 1];

    static {
        for (int end = 0; end <= SLICES; end++) {
            END[end] = 0.5 + 0.5 * end / SLICES;
            PER_END[end] = 1 / END[end];
            LOG_END[end] = StrictMath.log(END[end]);
            LOG_TWICE_END[end] = StrictMath.log(2 * END[end]);
        }
    }

    private Logarithm() {}

    /** Returns ln(1 + x), to a relative error under 10⁻¹⁵ however small x is. It is fast where x is not negative. */
    public static double ofOnePlus(double x) {
        if (!(x >= 0 && x < 0x1p52)) {
            return StrictMath.log1p(x);
        }
        // 1 + x = 2^exponent · END[end] · (1 + r), with the nearest end
        long bits = Double.doubleToRawLongBits(1 + x) + (1L << (SLICE_SHIFT - 1));
        int exponent = (int) ((bits - HALF) >> MANTISSA_BITS);
        int end = slice(bits);
        double nearest = Double.longBitsToDouble(bits >> SLICE_SHIFT << SLICE_SHIFT);
        // This uses x itself, since 1 + x was rounded.
        double r = (x - (nearest - 1)) / nearest;
        return (exponent - 1) * LN_2 + LOG_TWICE_END[end] + (r - series(r));
    }

    /**
     * Returns x − 1 − ln x for 0 &lt; x ≤ 1, which is how far the logarithm lies under its tangent at 1. It loses no
     * digits where x is next to 1.
     */
    public static double underTangent(double x) {
        // x = 2^exponent · END[end] · (1 + r), with the end above
        long bits = Double.doubleToRawLongBits(x);
        long exponent = (bits - 1 - HALF) >> MANTISSA_BITS;
        int end = slice(bits - 1) + 1;
        double r = (Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS)) - END[end]) * PER_END[end];
        return (x - 1 - r - LOG_END[end] - exponent * LN_2) + series(r);
    }

    private static int slice(long bits) {
        return (int) (bits >> SLICE_SHIFT) & (SLICES - 1);
    }

    /** Returns r − ln(1 + r), for |r| up to 1/256. */
    private static double series(double r) {
        double r2 = r * r;
        return r2 * ((1.0 / 2 - r * (1.0 / 3)) + r2 * ((1.0 / 4 - r * (1.0 / 5)) + r2 * (1.0 / 6)));
    }
}
