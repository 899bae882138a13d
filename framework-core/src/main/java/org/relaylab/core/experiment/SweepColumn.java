package org.relaylab.core.experiment;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.documents.YamlWriter;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedNumber;
import org.relaylab.files.text.Unit;
import org.relaylab.host.options.Binder;
import org.relaylab.results.study.Axis;

/** Turns a sweep key's values into a column of the results. */
public final class SweepColumn {
    private SweepColumn() {}

    /** Makes the column from the effective values: plain numbers in the first one's unit, or else names. */
    static Axis of(Node.Entry swept) {
        String key = swept.key();
        List<Node> values = swept.value().items();
        // An option that takes one value or a list, such as a load, has a list of one as its effective value.
        List<Node> single = values.stream()
                .map(value -> value instanceof Node.Sequence && value.items().size() == 1
                        ? value.items().get(0)
                        : value)
                .toList();
        Axis axis = numbers(key, single)
                .or(() -> quantities(key, single))
                .orElseGet(() -> new Axis(key, "", false, names(values)));
        Set<String> seen = new HashSet<>();
        for (String cell : axis.cells()) {
            if (!seen.add(cell)) {
                throw swept.at()
                        .mistake("the sweep of '" + key + "' has the value " + axis.withUnit(cell)
                                + " twice. Remove one");
            }
        }
        return axis;
    }

    /** Returns the cell that a value names, which is written as in the sweep or as in the results. */
    public static String cell(Axis axis, Node value) {
        String typed = text(value, Path::toString);
        int index = axis.numeric()
                ? axis.cells().indexOf(TypedNumber.format(number(axis, value)))
                : Spelling.indexOf(typed, axis.cells());
        if (index < 0) {
            throw value.at()
                    .mistake("the sweep of '" + axis.key() + "' has no value " + typed + ". Use one of: "
                            + axis.cells().stream().map(axis::withUnit).collect(Collectors.joining(", ")));
        }
        return axis.cells().get(index);
    }

    /** Reads a number in a column's unit. It may be written bare, or with any unit of the same kind. */
    public static BigDecimal number(Axis axis, Node value) {
        String anyCell = axis.withUnit(axis.cells().get(0));
        Optional<Dimension> dimension = axis.unit().isEmpty() ? Optional.empty() : Quantity.dimensionOf(anyCell);
        if (dimension.isEmpty() || Quantity.dimensionOf(value.text()).isEmpty()) {
            return Values.number(value);
        }
        Unit unit = Quantity.parse(anyCell, dimension.get()).unit();
        return SweepRange.numberIn(Values.quantity(value, dimension.get()), unit)
                .orElseThrow(
                        () -> value.at().mistake(value.text() + " has no value in " + axis.unit() + ". Write another"));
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
                            .flatMap(quantity -> SweepRange.numberIn(quantity, unit).stream())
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
                .map(value ->
                        text(Binder.asMap(value).get("type").orElse(value), path -> String.valueOf(path.getFileName())))
                .toList();
        Map<String, Set<String>> shared = new HashMap<>();
        Set<String> clashing = new HashSet<>();
        for (int i = 0; i < values.size(); i++) {
            Set<String> options = Binder.asMap(values.get(i)).entries().stream()
                    .map(SweepColumn::option)
                    .collect(Collectors.toCollection(HashSet::new));
            Set<String> earlier = shared.putIfAbsent(brief.get(i), options);
            if (earlier != null) {
                earlier.retainAll(options);
                clashing.add(brief.get(i));
            }
        }
        List<Path> files =
                values.stream().flatMap(SweepColumn::files).distinct().toList();
        return IntStream.range(0, values.size())
                .mapToObj(i -> clashing.contains(brief.get(i))
                        ? text(
                                without(requireNonNull(shared.get(brief.get(i))), values.get(i)),
                                file -> shortestName(file, files))
                        : brief.get(i))
                .toList();
    }

    private static Node without(Set<String> options, Node value) {
        if (!(value instanceof Node.Mapping map)) {
            return value;
        }
        return new Node.Mapping(
                map.at(),
                map.entries().stream()
                        .filter(entry -> entry.key().equals("type") || !options.contains(option(entry)))
                        .toList());
    }

    private static String option(Node.Entry entry) {
        return entry.key() + ": " + YamlWriter.inline(entry.value());
    }

    private static Stream<Path> files(Node node) {
        if (node instanceof Node.Mapping map) {
            return map.entries().stream().flatMap(entry -> files(entry.value()));
        }
        if (node instanceof Node.FileName file) {
            return Stream.of(file.path());
        }
        return node instanceof Node.Sequence ? node.items().stream().flatMap(SweepColumn::files) : Stream.empty();
    }

    /** Returns as much of a path's end as tells it from the others. The rest would show the author's folders. */
    private static String shortestName(Path file, List<Path> all) {
        int names = file.getNameCount();
        return IntStream.rangeClosed(1, names)
                .mapToObj(count -> file.subpath(names - count, names))
                .filter(end -> all.stream().filter(other -> other.endsWith(end)).count() == 1)
                .findFirst()
                .orElse(file)
                .toString();
    }

    private static String text(Node value, Function<Path, String> fileNames) {
        if (value instanceof Node.FileName file) {
            return fileNames.apply(file.path());
        }
        return value instanceof Node.Scalar ? value.text() : YamlWriter.inline(value, fileNames);
    }
}
