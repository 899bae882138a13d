package org.relaylab.formulas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.units.Decibels;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.NearestName;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedNumber;

/** The names that a formula may use, each with its step, and the limits on a formula's size. */
final class Scope {
    /** What a metric is told of a path's rate. */
    static final List<String> RESULTS = List.of("snr", "bits", "nats");

    private static final int MOST_CHARACTERS = 4000;
    private static final int MOST_NAMES = 100;

    private final Arithmetic steps = new Arithmetic();
    private final Map<String, Integer> names = new LinkedHashMap<>();
    /** The inputs that change from one point to the next, in a point's order. */
    private final List<String> coordinates = new ArrayList<>();

    private Set<String> defining = Set.of();

    Scope(List<ArrayColumn> variables) {
        PathInput.NAMES.forEach(name -> names.put(name, steps.input(name)));
        addCoordinate("p1");
        addCoordinate("p2");
        names.put("u", Parser.parse("u", "a1*p1", this));
        names.put("v", Parser.parse("v", "a2*p2", this));
        names.put("w", Parser.parse("w", "a3*p1", this));
        names.put("pi", steps.number(Math.PI));
        for (ArrayColumn variable : variables) {
            requireFree(variable.isShare() ? "shares" : "powers", variable.name());
            addCoordinate(variable.name());
        }
    }

    Arithmetic steps() {
        return steps;
    }

    void addCoordinate(String name) {
        coordinates.add(name);
        names.put(name, steps.input(name));
    }

    /** Returns the step that gives a text's value, after some definitions, which then stay in scope. */
    int read(String key, String text, Map<String, String> definitions) {
        int characters = text.length()
                + definitions.values().stream().mapToInt(String::length).sum();
        if (characters > MOST_CHARACTERS) {
            throw new IllegalArgumentException("`" + key + "` and the values of its names have " + characters
                    + " characters, but the limit is 4,000. Name the parts that repeat");
        }
        if (definitions.size() > MOST_NAMES) {
            throw new IllegalArgumentException(
                    "`where` has " + definitions.size() + " names, but the limit is " + MOST_NAMES + ". Use fewer");
        }
        defining = definitions.keySet();
        definitions.forEach((name, value) -> {
            requireFree("where." + name, name);
            names.put(name, definition("where." + name, value));
        });
        return Parser.parse(key, text, this);
    }

    Evaluation program(int result) {
        return new Evaluation(steps.leadingTo(result), coordinates);
    }

    private int definition(String key, String text) {
        Optional<Dimension> dimension = Quantity.dimensionOf(text);
        // 2w is a product that lacks its sign, and not two watts.
        boolean isQuantity =
                dimension.isPresent() && !names.containsKey(text.strip().replaceFirst("(?s)^.*[\\d\\s.]", ""));
        if (!isQuantity && !text.matches("-?\\d+,\\d+")) {
            return Parser.parse(key, text, this);
        }
        try {
            if (dimension.isEmpty()) {
                return steps.number(TypedNumber.parse(text).doubleValue());
            }
            double si = Quantity.parse(text, dimension.get()).si();
            return steps.number(dimension.get() == Dimension.RATIO ? new Decibels(si).linear() : si);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("`" + key + "`: " + e.getMessage(), e);
        }
    }

    private void requireFree(String key, String name) {
        if (!name.matches(Parser.NAME) || name.equals("π")) {
            throw new IllegalArgumentException("`" + key + "`: '" + name
                    + "' is no name. Start with a letter, and use only letters, digits and _");
        }
        if (names.containsKey(name)
                || RESULTS.contains(name)
                || Parser.FUNCTIONS.contains(name)
                || name.equals("log")) {
            throw new IllegalArgumentException(
                    "`" + key + "`: the name '" + name + "' has a meaning already. Choose another");
        }
    }

    Optional<Integer> find(String name) {
        return PathInput.listenerOf(name).isPresent()
                ? Optional.of(steps.input(name))
                : Optional.ofNullable(names.get(name));
    }

    String whyUnknown(String name) {
        if (defining.contains(name)) {
            return "'" + name + "' has no value yet. A name under `where` may use only those before it";
        }
        if (name.contains(".") && !name.startsWith("mean.")) {
            String listener = name.substring(0, name.indexOf('.'));
            return "unknown name '" + name + "'. The gains to a listener are " + listener + ".a2 and " + listener
                    + ".a3";
        }
        return "unknown name '" + name + "'."
                + (name.equals("e") ? " Write e^x as exp(x)." : NearestName.suggestion(name, names.keySet()))
                + " Define it under `where`, or use one of: " + String.join(", ", names.keySet());
    }
}
