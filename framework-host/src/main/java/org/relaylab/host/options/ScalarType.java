package org.relaylab.host.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.relaylab.api.units.Bits;
import org.relaylab.api.units.Decibels;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Joules;
import org.relaylab.api.units.Metres;
import org.relaylab.api.units.PowerLevel;
import org.relaylab.api.units.Seconds;
import org.relaylab.api.units.SpectralEfficiency;
import org.relaylab.api.units.Watts;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedNumber;

/** An option type that is written as a single value. Its reader takes the node and the option's name. */
record ScalarType(String description, BiFunction<Node, String, Setting> reader) {
    private static final ScalarType INT = new ScalarType("whole number", (node, name) -> {
        int value = (int) Values.whole(node, name, Integer.MIN_VALUE, Integer.MAX_VALUE);
        return Setting.constant(node, Integer.toString(value), value);
    });
    private static final ScalarType LONG = new ScalarType("whole number", (node, name) -> {
        long value = Values.whole(node, name, Long.MIN_VALUE, Long.MAX_VALUE);
        return Setting.constant(node, Long.toString(value), value);
    });
    private static final ScalarType DOUBLE = new ScalarType("number", (node, name) -> {
        BigDecimal value = Values.number(node);
        return Setting.constant(node, TypedNumber.format(value), value.doubleValue());
    });
    private static final ScalarType BOOLEAN = new ScalarType("true or false", (node, name) -> {
        boolean value = Values.flag(node);
        return Setting.constant(node, Boolean.toString(value), value);
    });
    private static final Map<Class<?>, ScalarType> FIXED = Map.ofEntries(
            Map.entry(int.class, INT),
            Map.entry(Integer.class, INT),
            Map.entry(long.class, LONG),
            Map.entry(Long.class, LONG),
            Map.entry(double.class, DOUBLE),
            Map.entry(Double.class, DOUBLE),
            Map.entry(boolean.class, BOOLEAN),
            Map.entry(Boolean.class, BOOLEAN),
            Map.entry(String.class, new ScalarType("text", (node, name) -> Setting.text(node))),
            Map.entry(Watts.class, quantity(Dimension.POWER, Watts::new)),
            Map.entry(Hertz.class, quantity(Dimension.FREQUENCY, Hertz::new)),
            Map.entry(Metres.class, quantity(Dimension.LENGTH, Metres::new)),
            Map.entry(Joules.class, quantity(Dimension.ENERGY, Joules::new)),
            Map.entry(Bits.class, quantity(Dimension.DATA, Bits::new)),
            Map.entry(Seconds.class, quantity(Dimension.TIME, Seconds::new)),
            Map.entry(
                    PowerLevel.class,
                    new ScalarType("power level (dB over the noise, or a power)", ScalarType::powerLevel)),
            Map.entry(Decibels.class, quantity(Dimension.RATIO, Decibels::new)),
            Map.entry(SpectralEfficiency.class, quantity(Dimension.SPECTRAL_EFFICIENCY, SpectralEfficiency::new)));

    static Optional<ScalarType> of(Class<?> type) {
        return type.isEnum() ? Optional.of(choice(type.getEnumConstants())) : Optional.ofNullable(FIXED.get(type));
    }

    private static ScalarType quantity(Dimension dimension, DoubleFunction<Object> unit) {
        String description = dimension.noun().replaceFirst("an? ", "") + " (" + dimension.symbols() + ")";
        return new ScalarType(description, (node, name) -> {
            Quantity quantity = Values.quantity(node, dimension);
            return Setting.constant(
                    node,
                    quantity.toString(),
                    Digits.full(quantity.si()),
                    node.at().blame(() -> unit.apply(quantity.si())));
        });
    }

    private static Setting powerLevel(Node node, String name) {
        String text = Values.text(node);
        Dimension dimension = node.at()
                .blame(() -> Quantity.dimensionOf(text))
                .filter(found -> found == Dimension.POWER || found == Dimension.RATIO)
                .orElseThrow(
                        () -> node.at()
                                .mistake(
                                        "`" + name + "` is '" + text
                                                + "', which is no power level. Write it like 10 dB, over the noise, or as a power such as -100 dBm"));
        Quantity quantity = Values.quantity(node, dimension);
        return Setting.constant(
                node,
                quantity.toString(),
                Digits.full(quantity.si()) + " " + dimension.si().symbol(),
                node.at()
                        .blame(() -> dimension == Dimension.POWER
                                ? PowerLevel.of(new Watts(quantity.si()))
                                : PowerLevel.of(new Decibels(quantity.si()))));
    }

    private static ScalarType choice(Object[] constants) {
        List<String> words = Arrays.stream(constants)
                .map(constant ->
                        ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return new ScalarType(String.join(" or ", words), (node, name) -> {
            int index = Spelling.require(name, Values.text(node), words, node.at());
            return Setting.constant(node, words.get(index), constants[index]);
        });
    }
}
