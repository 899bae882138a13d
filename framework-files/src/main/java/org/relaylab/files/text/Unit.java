package org.relaylab.files.text;

import java.math.BigDecimal;

/**
 * A unit of measurement.
 *
 * @param scale one of this unit, or for a level such as dBm its 0 dB, in the dimension's SI unit
 * @param isLevel whether numbers in this unit are decibels over {@code scale}
 */
public record Unit(String symbol, BigDecimal scale, boolean isLevel) {
    static Unit linear(String symbol, String scale) {
        return new Unit(symbol, new BigDecimal(scale), false);
    }

    static Unit level(String symbol, String reference) {
        return new Unit(symbol, new BigDecimal(reference), true);
    }

    /** Returns a number of this unit in the SI unit. {@code 0.3 us} and {@code 300 ns} give the very same double. */
    public double toSi(BigDecimal number) {
        // StrictMath, since stored trials are found again by these digits, on any machine.
        return isLevel
                ? StrictMath.pow(10, number.doubleValue() / 10 + StrictMath.log10(scale.doubleValue()))
                : number.multiply(scale).doubleValue();
    }

    /** Returns a value of the SI unit in this one. */
    public double fromSi(double value) {
        double ratio = value / scale.doubleValue();
        return isLevel ? 10 * StrictMath.log10(ratio) : ratio;
    }
}
