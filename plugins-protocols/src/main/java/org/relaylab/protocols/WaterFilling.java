package org.relaylab.protocols;

/**
 * The profit of one channel on which a unit of SNR costs c: −ln c − (1 − c), or 0 if c ≥ 1.
 * This is eq. (19) of the paper for c = 1/b3, and eq. (20) for c = 1/G.
 *
 * <p>Every step of a price search needs N² of these. The logarithm is a table and a short series, which is three times
 * as fast as {@link Math#log}, has the same bits on every machine, and loses no digits where c is next to 1.
 */
final class WaterFilling {
    private static final int MANTISSA_BITS = 52;

    /** With 256 slices |r| is at most 1/256, so the series can stop at r⁶ and the tables take only 6 kB. */
    private static final int TABLE_BITS = 8;

    private static final int SLICES = 1 << TABLE_BITS;
    private static final long HALF = Double.doubleToRawLongBits(0.5);
    private static final double LN_2 = StrictMath.log(2);

    /** The upper ends of equal slices of [½, 1), with their inverses and logarithms. */
    private static final double[] END = new double[SLICES];

    private static final double[] PER_END = new double[SLICES];
    private static final double[] LOG_END = new double[SLICES];

    static {
        for (int slice = 0; slice < SLICES; slice++) {
            END[slice] = 0.5 + 0.5 * (slice + 1) / SLICES;
            PER_END[slice] = 1 / END[slice];
            LOG_END[slice] = StrictMath.log(END[slice]);
        }
    }

    private WaterFilling() {}

    static double profit(double cost) {
        if (cost >= 1) {
            return 0;
        }
        // cost = 2^exponent · END[slice] · (1 + r)
        long bits = Double.doubleToRawLongBits(cost);
        long exponent = (bits - HALF) >> MANTISSA_BITS;
        int slice = (int) (bits >> (MANTISSA_BITS - TABLE_BITS)) & (SLICES - 1);
        double r = (Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS)) - END[slice]) * PER_END[slice];
        double r2 = r * r;
        // series = r − ln(1 + r)
        double series = r2 * ((1.0 / 2 - r * (1.0 / 3)) + r2 * ((1.0 / 4 - r * (1.0 / 5)) + r2 * (1.0 / 6)));
        return (cost - 1 - r - LOG_END[slice] - exponent * LN_2) + series;
    }
}
