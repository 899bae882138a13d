package org.relaylab.files.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its unit, as it was written. */
public record Quantity(BigDecimal number, Unit unit) {
    private static final Pattern NUMBER_THEN_UNIT =
            Pattern.compile("([+-]?[\\d.,][\\d.,_'’ ]*+(?:[eE][+-]?\\d+)?)\\s*+(.*)");

    /** Reads {@code 10 dBm}, {@code 10dbm} or {@code 0.3 µs}. A bare number is refused, but for a 0 that is clear. */
    public static Quantity parse(String typed, Dimension dimension) {
        String text = TypedNumber.plain(typed);
        Matcher parts = NUMBER_THEN_UNIT.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + typed + "' is not " + dimension.noun()
                    + ". Write a number and its unit, such as " + dimension.example());
        }
        BigDecimal number = TypedNumber.parse(parts.group(1));
        String symbol = parts.group(2);
        if (symbol.isEmpty()) {
            if (number.signum() == 0 && dimension != Dimension.POWER && dimension != Dimension.POWER_DENSITY) {
                return new Quantity(number, dimension.si());
            }
            String usual = dimension.example().substring(dimension.example().indexOf(' '));
            throw new IllegalArgumentException(dimension.noun() + " needs its unit, and '" + text
                    + "' has none. Write '" + text + usual + "', or use one of: " + dimension.symbols());
        }
        return new Quantity(
                number,
                dimension
                        .unit(symbol)
                        .orElseThrow(() -> new IllegalArgumentException("'" + symbol + "' is not a unit of "
                                + dimension.noun() + ". Use one of: " + dimension.symbols())));
    }

    /** Returns the dimension whose unit the text ends in, if there is one. */
    public static Optional<Dimension> dimensionOf(String typed) {
        Matcher parts = NUMBER_THEN_UNIT.matcher(TypedNumber.plain(typed));
        return parts.matches()
                ? Arrays.stream(Dimension.values())
                        .filter(each -> each.unit(parts.group(2)).isPresent())
                        .findFirst()
                : Optional.empty();
    }

    /** Returns the value in the dimension's SI unit. */
    public double si() {
        return unit.toSi(number);
    }

    @Override
    public String toString() {
        return TypedNumber.format(number) + " " + unit.symbol();
    }
}
