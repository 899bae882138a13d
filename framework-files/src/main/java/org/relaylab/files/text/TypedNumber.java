package org.relaylab.files.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reads one number, exactly. */
public final class TypedNumber {
    private static final int LONGEST = 400;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(([ _'’]\\d{3})+([.,]\\d+)?|(,\\d{3}){2,}|(,\\d{3})+\\.\\d+)");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+");
    /** A PDF viewer copies 10⁻²¹ as 10−21, and 10²¹ as 1021, which cannot be mended. */
    private static final Pattern TIMES_TEN = Pattern.compile("(?<=\\d) ?[×x*·] ?10(\\^|(?=-))(?=[+-]?\\d)");

    private TypedNumber() {}

    /**
     * Reads {@code 1e6}, {@code 4 × 10^6}, {@code −5}, {@code 2,5} or {@code 10 000}. Refuses {@code 1,000}, which has
     * two readings.
     */
    public static BigDecimal parse(String typed) {
        String text = plain(typed);
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("a number of " + text.length() + " characters is too long. Round it");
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
        if (number.signum() != 0 && number.doubleValue() == 0) {
            throw new IllegalArgumentException("'" + typed + "' is too small. Write 0, or a number above 1e-308");
        }
        return number.signum() == 0 ? BigDecimal.ZERO : number;
    }

    /** Returns text with plain spaces and minus signs, and a power of ten written with an e. */
    static String plain(String typed) {
        String raised = SUPERSCRIPT
                .matcher(typed)
                .replaceAll(power -> "^" + Normalizer.normalize(power.group(), Normalizer.Form.NFKC));
        String text = TypedText.plainDashes(TypedText.plainSpaces(raised)).strip();
        return text.startsWith("10^")
                ? "1e" + text.substring("10^".length())
                : TIMES_TEN.matcher(text).replaceFirst("e");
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
