package org.relaylab.files.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads one number, exactly. */
public final class TypedNumber {
    private static final int LONGEST = 400;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(([ _'’]\\d{3})+([.,]\\d+)?|(,\\d{3}){2,}|(,\\d{3})+\\.\\d+)");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private TypedNumber() {}

    /** Reads {@code 1e6}, {@code −5}, {@code 2,5} or {@code 10 000}. Refuses {@code 1,000}, which has two readings. */
    public static BigDecimal parse(String typed) {
        String text = TypedText.plainDashes(TypedText.plainSpaces(typed)).strip();
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("a number of " + text.length() + " characters is too long; round it");
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new IllegalArgumentException("the comma in '" + text + "' could mean thousands or decimals. Write "
                    + text.replace(",", "") + " or " + text.replace(',', '.'));
        }
        if (GROUPED.matcher(text).matches()) {
            boolean commasGroup = text.contains(".") || text.indexOf(',') != text.lastIndexOf(',');
            text = text.replaceAll(commasGroup ? "[ _'’,]" : "[ _'’]", "");
        }
        text = text.replace(',', '.');
        if (!PLAIN.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + typed + "' is not a number. Write one such as 3.5 or 1e6");
        }
        BigDecimal number = new BigDecimal(text);
        if (Double.isInfinite(number.doubleValue())) {
            throw new IllegalArgumentException("'" + typed + "' is too large. Numbers end near 1e308");
        }
        return number;
    }

    /** Writes a number with no needless zeros, and with an exponent only where it is very large or small. */
    public static String format(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent > -7 && exponent < 21
                ? bare.toPlainString()
                : bare.toString().replace("E+", "e").replace('E', 'e');
    }
}
