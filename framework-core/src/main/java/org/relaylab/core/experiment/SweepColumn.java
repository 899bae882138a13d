package org.relaylab.core.experiment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Values;
import org.relaylab.core.document.YamlWriter;
import org.relaylab.core.options.Binder;
import org.relaylab.core.study.Axis;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedNumber;
import org.relaylab.files.text.Unit;

/** Turns a sweep key's values into a column of the results. */
final class SweepColumn {
    private SweepColumn() {}

    /** Makes the column from the effective values: plain numbers in the first one's unit, or else names. */
    static Axis of(String key, List<Node> values, Location at) {
        Axis axis = numbers(key, values)
                .or(() -> quantities(key, values))
                .orElseGet(() -> new Axis(key, "", false, names(values)));
        Set<String> seen = new HashSet<>();
        for (String cell : axis.cells()) {
            if (!seen.add(cell)) {
                throw at.mistake(
                        "the sweep of '" + key + "' has the value " + axis.withUnit(cell) + " twice. Remove one");
            }
        }
        return axis;
    }

    private static Optional<Axis> numbers(String key, List<Node> values) {
        return new Mistakes()
                .read(() -> new Axis(
                        key,
                        "",
                        true,
                        values.stream()
                                .map(value -> TypedNumber.format(Values.number(value)))
                                .toList()));
    }

    private static Optional<Axis> quantities(String key, List<Node> values) {
        return new Mistakes()
                .read(() -> values.get(0).text())
                .flatMap(Quantity::dimensionOf)
                .flatMap(dimension -> new Mistakes()
                        .read(() -> values.stream()
                                .map(value -> Values.quantity(value, dimension))
                                .toList()))
                .flatMap(quantities -> {
                    Unit unit = quantities.get(0).unit();
                    List<String> cells = quantities.stream()
                            .flatMap(quantity -> Range.numberIn(quantity, unit).stream())
                            .map(TypedNumber::format)
                            .toList();
                    return cells.size() == values.size()
                            ? Optional.of(new Axis(key, unit.symbol(), true, cells))
                            : Optional.empty();
                });
    }

    /** A plugin's cell is its name, with the options that differ where names would clash. */
    private static List<String> names(List<Node> values) {
        List<String> brief = values.stream()
                .map(value -> text(Binder.asMap(value).get("type").orElse(value), true))
                .toList();
        Map<String, List<Node>> namesakes = new HashMap<>();
        IntStream.range(0, values.size())
                .forEach(i -> namesakes
                        .computeIfAbsent(brief.get(i), name -> new ArrayList<>())
                        .add(values.get(i)));
        return IntStream.range(0, values.size())
                .mapToObj(i -> {
                    List<Node> clashing = requireNonNull(namesakes.get(brief.get(i)));
                    return clashing.size() == 1 ? brief.get(i) : text(withoutShared(values.get(i), clashing), false);
                })
                .toList();
    }

    private static Node withoutShared(Node value, List<Node> namesakes) {
        if (!(value instanceof Node.Mapping map)) {
            return value;
        }
        return new Node.Mapping(
                map.at(),
                map.entries().stream()
                        .filter(entry -> entry.key().equals("type")
                                || namesakes.stream()
                                        .anyMatch(other -> !Binder.asMap(other)
                                                .get(entry.key())
                                                .map(YamlWriter::inline)
                                                .equals(Optional.of(YamlWriter.inline(entry.value())))))
                        .toList());
    }

    private static String text(Node value, boolean shortFileNames) {
        Function<Path, String> fileNames = path -> String.valueOf(shortFileNames ? path.getFileName() : path);
        if (value instanceof Node.FileName file) {
            return fileNames.apply(file.path());
        }
        return value instanceof Node.Scalar ? value.text() : YamlWriter.inline(value, fileNames);
    }
}
