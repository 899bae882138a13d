package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relaylab.host.options.OptionInfo;
import org.relaylab.host.plugins.Offer;

/**
 * Draws settings that are mostly wrong. It learns the keys from what relaylab says of an unknown one, and the plugins
 * from the catalog, so it needs no change for a new key, plugin or option.
 */
final class BadSettings {
    private static final Pattern KEYS = Pattern.compile("(?:keys are|Use one of): ([\\w, -]+)");
    private static final Pattern KIND = Pattern.compile("the (\\S+) 'zzz' is not installed");
    private static final int DEEPEST = 4;
    private static final List<String> VALUES = List.of(
            ("|0|-1|2|300|1e308|1e-320|NaN|x|.|/|[]|{}|[[]]|[{}]|[1, 2]|[joint, df]|true|1%|0 W|1e308 W|0 s|0 Hz|0 m|3 dB"
                            + "|4000 dB|-4000 dB|0 bit/s/Hz|-1 bit/s/Hz|1e308 bit/s/Hz|[1 bit/s/Hz]|[1 W, 3 dBm]|[0 m, 0 m]"
                            + "|[1e308 km, 1 m]|{a: [1 m, 1 m]}|joint|primary|splitting|allocations|{type: []}|{label: x}"
                            + "|{min: 5, max: 2}|[{name: a}]|{from: 1, to: 3, step: 1}|{from: 0 W, to: 1 W, step: 1 dB}"
                            + "|{from: 1, to: 1, step: 0}|1e308 s|1e-320 s|10 Hz|1e308 Hz|3 km/h|0 J|1e308 J|1 bit|1e308 bit")
                    .split("\\|", -1));

    private final UnaryOperator<String> complaint;
    private final List<Offer> offers;
    private final List<String> keys = new ArrayList<>();
    private final Map<String, String> kindOfKey = new TreeMap<>();

    /** Takes a function that gives the message for a setting. */
    BadSettings(UnaryOperator<String> complaint, List<Offer> offers) {
        this.complaint = complaint;
        this.offers = offers;
        learn("", 1);
    }

    private void learn(String prefix, int depth) {
        Matcher listed = KEYS.matcher(complaint.apply(prefix + "zzz=1"));
        for (String name : listed.find() ? listed.group(1).split(", ") : new String[0]) {
            String key = prefix + name;
            keys.add(key);
            if (depth < DEEPEST && !List.of("sweep", "follow", "type", "label").contains(name)) {
                KIND.matcher(complaint.apply(key + "=zzz"))
                        .results()
                        .forEach(kind -> kindOfKey.put(key, kind.group(1)));
                learn(key + ".", depth + 1);
            }
        }
    }

    List<String> keys() {
        return keys;
    }

    String next(SplittableRandom random) {
        String key = any(keys, random);
        return switch (random.nextInt(6)) {
            case 0 -> "sweep." + key + "=" + any(VALUES, random);
            case 1 -> "follow." + key + "=" + any(keys, random);
            case 2, 3 -> plugin(any(List.copyOf(kindOfKey.keySet()), random), random);
            default -> key + "=" + any(VALUES, random);
        };
    }

    /** Returns a plugin of the key's kind, with any value for its required options and for some others. */
    private String plugin(String key, SplittableRandom random) {
        Offer offer = any(
                offers.stream()
                        .filter(each -> each.kind().word().equals(kindOfKey.get(key)))
                        .toList(),
                random);
        StringBuilder setting = new StringBuilder(key + "={type: " + offer.name());
        for (OptionInfo option : OptionInfo.of(offer.extension().options())) {
            if (option.isRequired() || random.nextInt(3) == 0) {
                setting.append(", ").append(option.name()).append(": ").append(any(VALUES, random));
            }
        }
        return setting + "}";
    }

    private static <T> T any(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
