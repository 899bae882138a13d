package org.relaylab.documents.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Locale;

/** Writes numbers the same on every Java version and in every locale. */
public final class Digits {
    private Digits() {}

    /** Returns the shortest text that reads back as the very same number. */
    public static String full(double value) {
        String text = NumberOutput.toString(value, true);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Returns a number for the eye, to so many significant digits. */
    public static String rounded(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return full(value + 0.0);
        }
        return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6
                ? new BigDecimal(String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)).toPlainString()
                : String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }

    /** Returns a count with commas between its thousands. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Returns a count with its noun, such as "1 trial" or "9,000 trials". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
