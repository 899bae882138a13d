package org.relaylab.files.text;

import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether 1,500 and 1.500 have decimals is told by a table's other numbers, or else is not guessed. */
public record DecimalMarks(char separator, boolean hasCommas, boolean hasPoints) {
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** Looks at all of a table's numbers. */
    public static DecimalMarks of(char separator, Supplier<Stream<String>> numbers) {
        return new DecimalMarks(separator, shows(',', numbers.get()), shows('.', numbers.get()));
    }

    private static boolean shows(char mark, Stream<String> numbers) {
        Pattern decimal = Pattern.compile("[^.,]*[" + mark + "][^.,]*");
        return numbers.anyMatch(number -> number.indexOf(mark) >= 0
                && decimal.matcher(number).matches()
                && !THOUSANDS_OR_DECIMALS.matcher(number).matches());
    }

    /** Returns whether a point is a decimal point in every number. */
    public boolean pointsAreDecimal() {
        return !hasCommas && (separator != ';' || hasPoints);
    }

    /** Reads one of the table's numbers. */
    public BigDecimal parse(String number) {
        if (!THOUSANDS_OR_DECIMALS.matcher(number).matches()) {
            return TypedNumber.parse(number);
        }
        if (number.contains(".") && !pointsAreDecimal()) {
            throw new IllegalArgumentException("the point in '" + number + "' could mean thousands or decimals. Write "
                    + number.replace(".", "") + " or " + number + "0");
        }
        return TypedNumber.parse(hasCommas && !hasPoints ? number.replace(',', '.') : number);
    }
}
