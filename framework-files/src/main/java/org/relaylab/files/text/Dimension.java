package org.relaylab.files.text;

import static org.relaylab.files.text.Unit.level;
import static org.relaylab.files.text.Unit.linear;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A kind of physical quantity, with the units that it may be written in. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
public enum Dimension {
    POWER(
            "a power",
            "10 dBm",
            linear("W", "1"),
            level("dBm", "1e-3"),
            level("dBW", "1"),
            linear("mW", "1e-3"),
            linear("uW", "1e-6"),
            linear("nW", "1e-9"),
            linear("kW", "1e3"),
            linear("MW", "1e6")),
    POWER_DENSITY(
            "a noise density",
            "-174 dBm/Hz",
            linear("W/Hz", "1"),
            level("dBm/Hz", "1e-3"),
            level("dBW/Hz", "1"),
            linear("mW/Hz", "1e-3")),
    FREQUENCY(
            "a frequency",
            "1 MHz",
            linear("Hz", "1"),
            linear("kHz", "1e3"),
            linear("MHz", "1e6"),
            linear("GHz", "1e9")),
    LENGTH(
            "a length",
            "2 km",
            linear("m", "1"),
            linear("km", "1e3"),
            linear("cm", "1e-2"),
            linear("mm", "1e-3"),
            linear("in", "0.0254")),
    TIME(
            "a time",
            "300 ns",
            linear("s", "1"),
            linear("ms", "1e-3"),
            linear("us", "1e-6"),
            linear("ns", "1e-9"),
            linear("min", "60"),
            linear("h", "3600")),
    SPEED("a speed", "3 km/h", linear("m/s", "1"), linear("km/h", "0.277777777777777777777777777778")),
    ENERGY(
            "an energy",
            "50 uJ",
            linear("J", "1"),
            linear("mJ", "1e-3"),
            linear("uJ", "1e-6"),
            linear("nJ", "1e-9"),
            linear("kJ", "1e3"),
            linear("MJ", "1e6")),
    /** It has no B or b, which people mix up. */
    DATA(
            "an amount of data",
            "1000 bit",
            linear("bit", "1"),
            linear("kbit", "1e3"),
            linear("Mbit", "1e6"),
            linear("byte", "8")),
    RATIO("a ratio", "8 dB", linear("dB", "1")),
    SPECTRAL_EFFICIENCY("a rate", "4 bit/s/Hz", linear("bit/s/Hz", "1"));

    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("bits/s/hz", "bit/s/Hz"),
            Map.entry("bps/hz", "bit/s/Hz"),
            Map.entry("b/s/hz", "bit/s/Hz"),
            Map.entry("bits/sec/hz", "bit/s/Hz"),
            Map.entry("sec", "s"),
            Map.entry("seconds", "s"),
            Map.entry("minutes", "min"),
            Map.entry("watt", "W"),
            Map.entry("watts", "W"),
            Map.entry("bits", "bit"),
            Map.entry("bytes", "byte"),
            Map.entry("kmh", "km/h"),
            Map.entry("kph", "km/h"));

    private final String noun;
    private final String example;
    private final List<Unit> units;

    Dimension(String noun, String example, Unit... units) {
        this.noun = noun;
        this.example = example;
        this.units = List.of(units);
    }

    /** Returns what a message calls it, such as "a power". */
    public String noun() {
        return noun;
    }

    /** Returns a typical value, as it is written. */
    public String example() {
        return example;
    }

    /** Returns the SI unit. */
    public Unit si() {
        return units.get(0);
    }

    /** Returns the units' symbols, for a message. */
    public String symbols() {
        return units.stream().map(Unit::symbol).collect(Collectors.joining(", "));
    }

    /** Finds a unit. Letter case matters only where it tells two units apart. */
    public Optional<Unit> unit(String typed) {
        String plain = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replace(" ", "")
                .replace('μ', 'u')
                .replace('Μ', 'u');
        String symbol = SPELLINGS.getOrDefault(plain.toLowerCase(Locale.ROOT), plain);
        List<Unit> alike = units.stream()
                .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
                .toList();
        return alike.size() == 1
                ? Optional.of(alike.get(0))
                : alike.stream()
                        .filter(unit -> unit.symbol().charAt(0) == symbol.charAt(0))
                        .findFirst();
    }
}
