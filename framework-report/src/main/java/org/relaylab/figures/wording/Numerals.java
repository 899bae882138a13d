package org.relaylab.figures.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers for readers: a true minus sign, no more digits than mean something, and powers of ten where they help. */
public final class Numerals {
    private Numerals() {}

    /** Returns all of a decimal's digits. */
    public static String plain(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }

    /** Returns a value with so many significant digits, such as 0.0120 or 1.20×10⁻⁵. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        BigDecimal rounded = rounded(value, digits);
        int power = sharedPower(rounded);
        return plain(rounded.movePointLeft(power)) + times(power);
    }

    /** Returns a mean and its half-width to the same place: four digits, if that leaves the half-width one or two. */
    public static List<String> meanAndHalfWidth(double mean, double halfWidth) {
        if (Double.isFinite(mean) && Double.isFinite(halfWidth) && mean != 0) {
            BigDecimal centre = rounded(mean, 4);
            int firstDigit =
                    halfWidth == 0 ? centre.scale() : rounded(halfWidth, 1).scale();
            int decimals = Math.max(firstDigit, Math.min(centre.scale(), firstDigit + 1));
            int power = sharedPower(centre);
            if (decimals <= centre.scale() + 3) {
                return List.of(
                        fixed(mean, decimals, power) + times(power), fixed(halfWidth, decimals, power) + times(power));
            }
        }
        return List.of(significant(mean, 4), significant(halfWidth, 1));
    }

    /** Returns a share as a percentage, with one decimal or, under 1%, two significant digits, and so many more. */
    public static String percent(double share, int moreDigits) {
        double size = Math.abs(share);
        return (size >= 0.01 && size < 1000
                        ? fixed(100 * share, 1 + moreDigits, 0)
                        : significant(100 * share, 2 + moreDigits))
                + "%";
    }

    /** Returns a value for a program to read, with at most so many digits. */
    public static String forProgram(double value, int digits) {
        BigDecimal rounded = rounded(value, digits).stripTrailingZeros();
        return sharedPower(rounded) == 0 ? rounded.toPlainString() : rounded.toString();
    }

    private static String fixed(double value, int decimals, int power) {
        return plain(
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).movePointLeft(power));
    }

    private static BigDecimal rounded(double value, int digits) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
    }

    /** Returns the power of ten to write behind a value, or 0 if it reads well without. */
    private static int sharedPower(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return exponent < -4 || exponent > 4 ? exponent : 0;
    }

    private static String times(int power) {
        return power == 0 ? "" : "×" + Script.powerOfTen(power);
    }
}
