package org.relaylab.model.networks;

import static org.relaylab.model.networks.NetworkColumns.RELAY_BUDGET;
import static org.relaylab.model.networks.NetworkColumns.SOURCE_BUDGET;
import static org.relaylab.model.networks.NetworkColumns.TOTAL_BUDGET;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.files.arrays.NumericArray;

/** Networks as MAT or NPZ variables. */
final class NetworkArrays {
    private final Variables file;
    private final Map<ArrayColumn, NumericArray> arrays = new LinkedHashMap<>();

    private NetworkArrays(Variables file) {
        this.file = file;
    }

    static NetworkFile.Contents read(Path path, List<ArrayColumn> columns, Optional<Power> power) {
        try (Variables file = new Variables(path)) {
            // Other text under this name is the author's own.
            List<Node.Mapping> problems = file.texts(NetworkFile.PROBLEM).stream()
                    .filter(text -> text.strip().startsWith("{"))
                    .map(text -> (Node.Mapping) Documents.value(text, file.at()))
                    .toList();
            return read(file, problems, columns, power);
        }
    }

    static NetworkFile.Contents read(
            Variables file, List<Node.Mapping> problems, List<ArrayColumn> columns, Optional<Power> power) {
        // In a file with no problem, these names are the author's own.
        boolean isDrawn =
                !problems.isEmpty() && NetworkColumns.LONG_TERM.stream().allMatch(column -> file.has(column.name()));
        List<ArrayColumn> all = isDrawn
                ? Stream.concat(columns.stream(), NetworkColumns.LONG_TERM.stream())
                        .toList()
                : columns;
        return new NetworkFile.Contents(new NetworkArrays(file).networks(all, power), problems);
    }

    private List<NamedNetwork> networks(List<ArrayColumn> columns, Optional<Power> power) {
        Mistakes mistakes = new Mistakes();
        for (ArrayColumn column : columns) {
            boolean isRequired = !isBudget(column)
                    && column.defaultValue().isEmpty()
                    && Collections.disjoint(column.axes(), Shape.NAMED_AXES);
            if (isRequired || (file.has(column.name()) && !(isBudget(column) && power.isPresent()))) {
                mistakes.check(() -> arrays.put(column, file.checked(column)));
            }
        }
        mistakes.throwIfAny();
        int budgets = file.optional(TOTAL_BUDGET.name())
                .or(() -> file.optional(SOURCE_BUDGET.name()))
                .map(NumericArray::size)
                .orElse(0);
        ArrayShape sizes = ArrayShape.of(
                array(NetworkColumns.SOURCE_RELAY),
                array(NetworkColumns.RELAY_DESTINATION),
                array(NetworkColumns.DIRECT),
                budgets,
                file.at());
        NetworkFile.requireSize(sizes.users(), sizes.relays(), sizes.subcarriers(), file.at());
        Optional<Budget> budget = power.map(given -> given.budget(sizes.relays()));
        if (budget.isEmpty()) {
            requireOneKindOfBudget();
        }
        if (sizes.networks() == 0) {
            return List.of();
        }
        Shape shape = shape(sizes, columns);
        arrays.forEach((column, array) -> requireShape(column, array, shape, sizes.networks()));
        return IntStream.range(0, sizes.networks())
                .mapToObj(index -> network(index, shape, budget))
                .toList();
    }

    private NamedNetwork network(int index, Shape shape, Optional<Budget> budget) {
        Row row = new Row(shape);
        arrays.forEach((column, array) -> row.put(column, Variables.row(array, index, shape.size(column.axes()))));
        return file.at()
                .blame(() -> NetworkColumns.network(
                        NetworkFile.defaultName("network", index),
                        row,
                        budget.orElseGet(() -> NetworkColumns.budget(row))));
    }

    private NumericArray array(ArrayColumn column) {
        return Objects.requireNonNull(arrays.get(column));
    }

    private static boolean isBudget(ArrayColumn column) {
        return column.group().equals(NetworkColumns.POWER);
    }

    private void requireOneKindOfBudget() {
        if (arrays.containsKey(TOTAL_BUDGET)) {
            if (arrays.keySet().stream().filter(NetworkArrays::isBudget).count() > 1) {
                throw file.at()
                        .mistake(
                                "it has both 'totalBudget' and per-node budgets. Keep one kind, or choose with --power");
            }
        } else if (!arrays.containsKey(SOURCE_BUDGET) || !arrays.containsKey(RELAY_BUDGET)) {
            throw NetworkFile.noPower(file.at(), "'sourceBudget' and 'relayBudget', or 'totalBudget', in watts");
        }
    }

    /** Adds the limits and the listeners, which are counted in the first array that each of them must have. */
    private Shape shape(ArrayShape sizes, List<ArrayColumn> columns) {
        Shape shape = new Shape(sizes.users(), sizes.relays(), sizes.subcarriers());
        for (ArrayAxis axis : Shape.NAMED_AXES) {
            List<ArrayColumn> own = columns.stream()
                    .filter(column -> column.axes().contains(axis))
                    .toList();
            if (own.stream().noneMatch(arrays::containsKey)) {
                continue;
            }
            NetworkColumns.lack(own, arrays::containsKey, column -> "'" + column + "'")
                    .ifPresent(lack -> {
                        throw file.at().mistake("its " + axis.noun() + "s are not complete: it has " + lack);
                    });
            ArrayColumn first = own.stream()
                    .filter(column -> column.defaultValue().isEmpty())
                    .findFirst()
                    .orElseThrow();
            int each = shape.size(first.axes().subList(1, first.axes().size()));
            int count = Math.max(1, array(first).size() / sizes.networks() / each);
            NetworkFile.requireFew(count, axis, file.at());
            shape = shape.withNames(axis, file.names(axis, count));
        }
        if (Set.copyOf(shape.listeners()).size() < shape.listeners().size()) {
            throw file.at().mistake("'listenerName' holds a name twice. Give each listener a name of its own");
        }
        return shape;
    }

    /** One budget serves all networks, and so does one row of them that cannot be taken for a column. */
    private void requireShape(ArrayColumn column, NumericArray array, Shape shape, int networks) {
        int width = shape.size(column.axes());
        if (!isBudget(column) || !(array.size() == 1 || (Variables.hasShape(array, width) && networks != width))) {
            file.requireShape(column, array, shape, networks);
        }
    }

    /** Writes rows, and then the problems, which may be gathered while the rows are made. */
    static void write(Path path, int count, Collection<String> problems, IntFunction<Row> rows) throws IOException {
        Row first = rows.apply(0);
        try (ArrayRowWriter writer = new ArrayRowWriter(path, first.shape(), count)) {
            writer.declare(first.arrays().keySet(), false);
            first.shape().names().forEach(writer.file()::strings);
            for (int index = 0; index < count; index++) {
                Row row = rows.apply(index);
                if (!row.isLike(first)) {
                    throw Location.of(path)
                            .mistake("the networks differ in size, in their kind of budget, or in the names of their"
                                    + " limits or listeners, so they fit no array. Write a .jsonl file, or, with `draw`, put"
                                    + " {point} into the name to get a file for each sweep point");
                }
                writer.set(index, row);
            }
            if (!problems.isEmpty()) {
                writer.file().strings(NetworkFile.PROBLEM, List.copyOf(problems));
            }
            writer.file().finish();
        }
    }
}
