package org.relaylab.model.networks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.relaylab.api.Budget;
import org.relaylab.api.units.Watts;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;

/** The {@code power} key of an experiment or a network, in any of its forms. */
public final class Power {
    /** The keys that it may have. */
    public static final List<String> KEYS = List.of("perNode", "source", "relays", "destination", "total", "snr");

    private static final String FORMS =
            "{perNode: 10 dBm}, {source: 10 dBm, relays: 5 dBm}, {total: 20 dBm} or {snr: 10 dB}";

    private final Node.Mapping effective;
    private final IntFunction<Budget> budget;

    private Power(Node.Mapping effective, IntFunction<Budget> budget) {
        this.effective = effective;
        this.budget = budget;
    }

    /** Reads it for networks from a file, whose noise is not known. */
    public static Power read(Node node) {
        return read(node, Optional.empty());
    }

    /**
     * Reads it.
     *
     * @param noise a receiver's noise in the whole band, which {@code snr} multiplies
     */
    public static Power read(Node node, Optional<Watts> noise) {
        Node.Mapping given = Values.mapping(node, "`power`", FORMS);
        Values.requireKeys(given, "`power`", KEYS);
        List<String> keys =
                KEYS.stream().filter(key -> given.get(key).isPresent()).toList();
        if (keys.equals(List.of("snr"))) {
            return ofSnr(given.get("snr").orElseThrow(), noise);
        }
        boolean split =
                keys.equals(List.of("source", "relays")) || keys.equals(List.of("source", "relays", "destination"));
        if (!split && !keys.equals(List.of("perNode")) && !keys.equals(List.of("total"))) {
            throw node.at()
                    .mistake("`power` has " + (keys.isEmpty() ? "no value" : String.join(" and ", keys))
                            + ", which is none of its forms. Write " + FORMS
                            + (keys.contains("destination") ? ". `destination` goes with `source` and `relays`" : ""));
        }
        List<Node> values = Mistakes.readEach(keys, key -> plain(given.get(key).orElseThrow(), key.equals("relays")));
        Node.Mapping effective = Node.Mapping.empty(node.at());
        for (int i = 0; i < keys.size(); i++) {
            effective = effective.with(keys.get(i), values.get(i));
        }
        double first = watts(values.get(0));
        if (!split) {
            return new Power(
                    effective, relays -> keys.contains("total") ? Budget.total(first) : everyNode(first, relays));
        }
        return new Power(effective, relays -> {
            Budget budget = Budget.perNode(first, eachRelay(values.get(1), relays));
            return keys.contains("destination") ? budget.withDestination(watts(values.get(2))) : budget;
        });
    }

    private static Budget everyNode(double watts, int relays) {
        return Budget.perNode(watts, equal(watts, relays)).orDestination(watts);
    }

    private static Power ofSnr(Node value, Optional<Watts> noise) {
        Quantity snr = Values.quantity(value, Dimension.RATIO);
        double noisePower = noise.orElseThrow(
                        () -> value.at()
                                .mistake(
                                        "`snr` needs the noise power, which networks from a file do not give. Write a power, such as {perNode: 10 dBm}"))
                .value();
        double watts = noisePower * StrictMath.pow(10, snr.number().doubleValue() / 10);
        if (!(watts > 0 && Double.isFinite(watts))) {
            throw value.at()
                    .mistake("`snr` is " + snr + ", which gives no finite power above 0. Write one such as 10 dB");
        }
        return new Power(
                Node.Mapping.empty(value.at()).with("snr", new Node.Scalar(value.at(), snr.toString())),
                relays -> everyNode(watts, relays));
    }

    /** Returns the budget for a number of relays, or refuses a list of another length. */
    public Budget budget(int relays) {
        return budget.apply(relays);
    }

    /** Returns it as an experiment writes it. */
    public Node effective() {
        return effective;
    }

    private static Node plain(Node value, boolean mayBeList) {
        if (mayBeList && value instanceof Node.Sequence) {
            if (value.items().size() > SizeLimits.RELAYS) {
                throw value.at()
                        .mistake("`relays` lists more than " + SizeLimits.RELAYS
                                + " budgets, the limit for relays. Give one for each relay");
            }
            return new Node.Sequence(value.at(), Mistakes.readEach(value.items(), item -> plain(item, false)));
        }
        Quantity quantity = Values.quantity(value, Dimension.POWER);
        value.at().blame(() -> new Watts(quantity.si()));
        return new Node.Scalar(value.at(), quantity.toString());
    }

    private static double[] eachRelay(Node value, int relays) {
        if (!(value instanceof Node.Sequence)) {
            return equal(watts(value), relays);
        }
        if (value.items().size() != relays) {
            throw value.at()
                    .mistake("`relays` lists " + Digits.count(value.items().size(), "budget") + ", but the network has "
                            + Digits.count(relays, "relay")
                            + ". Give one for each relay, or a single value with no brackets for all");
        }
        return value.items().stream().mapToDouble(Power::watts).toArray();
    }

    private static double[] equal(double watts, int relays) {
        double[] each = new double[relays];
        Arrays.fill(each, watts);
        return each;
    }

    private static double watts(Node value) {
        return Values.quantity(value, Dimension.POWER).si();
    }
}
