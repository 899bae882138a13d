package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.JsonWriter;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;

/** Reads a network in JSON. */
final class NetworkJson {
    static final String EXAMPLE =
            "{\"gains\": {\"sourceRelay\": [[900, 400]], \"relayDestination\": [[300, 1200]], \"direct\": [20, 35]},"
                    + " \"power\": {\"perNode\": \"10 dBm\"}}";

    private static final int MOST_KEYS = 100;

    private final Map<String, List<ArrayColumn>> groups;
    private final JsonParser parser;
    private final JsonReader reader;
    private final Mistakes mistakes = new Mistakes();
    /** The objects of each group: one for each limit or listener, and else a single one. */
    private final Map<String, List<Part>> parts = new HashMap<>();

    /**
     * A JSON object, with the arrays that it holds.
     *
     * @param name that of a limit or a listener
     */
    private record Part(String name, Node.Mapping keys, Map<ArrayColumn, NumberLists> arrays) {
        /** MATLAB writes {@code []} for a field that was not set. */
        Optional<NumberLists> given(ArrayColumn column) {
            return Optional.ofNullable(arrays.get(column))
                    .filter(lists -> lists.length() > 0 || column.defaultValue().isEmpty());
        }
    }

    private NetworkJson(Map<String, List<ArrayColumn>> groups, JsonParser parser, JsonReader reader) {
        this.groups = groups;
        this.parser = parser;
        this.reader = reader;
    }

    static NetworkFile.Contents read(Path file, List<ArrayColumn> columns, Optional<Power> power) {
        // A budget has more forms than its columns, so Power reads it.
        Map<String, List<ArrayColumn>> groups = columns.stream()
                .filter(column -> !column.group().equals(NetworkColumns.POWER))
                .collect(Collectors.groupingBy(ArrayColumn::group, LinkedHashMap::new, Collectors.toList()));
        Map<String, Node.Mapping> problems = new LinkedHashMap<>();
        List<NamedNetwork> networks = JsonRecords.read(file, (parser, reader, index) -> {
            NetworkJson json = new NetworkJson(groups, parser, reader);
            Node.Mapping keys = json.readObject("", "a network", "", "").keys();
            return () -> {
                Node.Mapping problem = problem(keys);
                problems.putIfAbsent(JsonWriter.line(problem), problem);
                return json.network(keys, index, power);
            };
        });
        return new NetworkFile.Contents(networks, List.copyOf(problems.values()));
    }

    private static Node.Mapping problem(Node.Mapping network) {
        Node.Mapping problem = network.get(NetworkFile.PROBLEM)
                .map(node -> Values.mapping(node, "`problem`", "{\"protocol\": \"df\"}"))
                .orElse(Node.Mapping.empty(network.at()));
        return network.get("protocol")
                .filter(protocol -> isQuestion(network) && protocol instanceof Node.Mapping)
                .map(protocol -> problem.with("protocol", protocol))
                .orElse(problem);
    }

    private List<ArrayColumn> columns(String group) {
        return groups.getOrDefault(group, List.of());
    }

    private List<String> keys(String group) {
        return columns(group).stream().map(ArrayColumn::key).toList();
    }

    private List<Part> parts(String group) {
        return parts.computeIfAbsent(group, unused -> new ArrayList<>());
    }

    /**
     * Reads the object at the parser's token.
     *
     * @param owner what messages call it
     * @param prefix what messages put before the key of an array
     */
    private Part readObject(String group, String owner, String prefix, String name) throws IOException {
        Location at = reader.here();
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw at.mistake(owner + " must be an object in braces, with the keys " + String.join(", ", keys(group)));
        }
        List<String> inner = group.isEmpty() ? List.copyOf(groups.keySet()) : List.of();
        List<Node.Entry> entries = new ArrayList<>();
        Map<ArrayColumn, NumberLists> arrays = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            if (entries.size() > MOST_KEYS) {
                throw at.mistake("this has far more keys than " + owner + ". Write a network like " + EXAMPLE);
            }
            Location keyAt = reader.here();
            String key = parser.currentName();
            parser.nextToken();
            int array = Spelling.indexOf(key, keys(group));
            int innerGroup = Spelling.indexOf(key, inner);
            Node value = Node.Mapping.empty(keyAt);
            if (array >= 0) {
                ArrayColumn column = columns(group).get(array);
                arrays.put(column, NumberLists.read(prefix + column.key(), column, parser, reader, mistakes));
            } else if (innerGroup >= 0) {
                readGroup(inner.get(innerGroup));
            } else if (group.isEmpty() || Spelling.indexOf(key, List.of("name")) == 0) {
                value = reader.tree();
            } else {
                parser.skipChildren();
            }
            entries.add(new Node.Entry(keyAt, key, value));
        }
        Node.Mapping keys = new Node.Mapping(at, entries);
        if (!group.isEmpty()) {
            List<String> known = new ArrayList<>(keys(group));
            known.addAll(has(group, ArrayAxis.LIMIT) ? List.of("name") : List.of());
            mistakes.check(() -> Values.requireKeys(keys, owner, known));
        }
        Part part = new Part(has(group, ArrayAxis.LIMIT) ? name(keys, name) : name, keys, arrays);
        parts(group).add(part);
        return part;
    }

    private boolean has(String group, ArrayAxis axis) {
        return columns(group).stream().anyMatch(column -> column.axes().contains(axis));
    }

    private String name(Node.Mapping keys, String orElse) {
        return keys.get("name")
                .flatMap(node -> mistakes.read(() -> node.text().strip()))
                .filter(text -> !text.isEmpty())
                .orElse(orElse);
    }

    private void readGroup(String group) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        if (has(group, ArrayAxis.LISTENER)) {
            readListeners(group);
        } else if (!has(group, ArrayAxis.LIMIT)) {
            readObject(group, "`" + group + "`", "", "");
        } else if (parser.currentToken() != JsonToken.START_ARRAY) {
            // MATLAB writes a list of one without its brackets.
            readLimit(group);
        } else {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readLimit(group);
            }
        }
    }

    private void readLimit(String group) throws IOException {
        int index = parts(group).size();
        NetworkFile.requireFew(index + 1, ArrayAxis.LIMIT, reader.here());
        readObject(
                group, "a limit", group + "[" + index + "].", NetworkFile.defaultName(ArrayAxis.LIMIT.noun(), index));
    }

    private void readListeners(String group) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw reader.here()
                    .mistake("`listeners` must be an object with a key for each listener. Write it like"
                            + " {\"primary\": {\"source\": [40, 25], \"relays\": [[90, 15]]}}");
        }
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            NetworkFile.requireFew(parts(group).size() + 1, ArrayAxis.LISTENER, reader.here());
            String name = parser.currentName().strip();
            if (name.isEmpty()
                    || parts(group).stream().anyMatch(part -> part.name().equals(name))) {
                mistakes.add(reader.here()
                        .mistake("the listener's name '" + name + "' is " + (name.isEmpty() ? "empty" : "used twice")
                                + ". Give each listener a name of its own"));
            }
            parser.nextToken();
            readObject(group, "a listener", group + "." + name + ".", name);
        }
    }

    private NamedNetwork network(Node.Mapping object, int index, Optional<Power> override) {
        Location at = object.at();
        if (parts(NetworkColumns.DIRECT.group()).isEmpty()
                && object.get(Allocation.PAIRING.key()).isPresent()) {
            throw at.atLine(0).mistake("this holds allocations, not networks. Name the file of networks first");
        }
        List<String> known = Stream.of(
                        List.of("name"), groups.keySet(), List.of(NetworkColumns.POWER, NetworkFile.PROBLEM), keys(""))
                .flatMap(Collection::stream)
                .filter(key -> !key.isEmpty())
                .toList();
        Node.Mapping own = (isQuestion(object) ? object.without("protocol", "frame", "state") : object)
                .without(DrawnNetwork.GROUP);
        mistakes.check(() -> Values.requireKeys(own, "a network", known));
        Optional<Power> power = mistakes.read(
                () -> override.or(() -> object.get(NetworkColumns.POWER).map(Power::read))
                        .orElseThrow(() -> NetworkFile.noPower(at, "\"power\"")));
        Optional<Row> row = mistakes.read(() -> shape(at)).map(shape -> row(shape, at));
        Optional<Budget> budget = row.flatMap(arrays -> power.flatMap(
                given -> mistakes.read(() -> given.budget(arrays.shape().relays()))));
        String name = name(object, NetworkFile.defaultName("network", index));
        mistakes.throwIfAny();
        object.get(DrawnNetwork.GROUP).ifPresent(drawn -> putLongTerm(drawn, row.orElseThrow()));
        return at.blame(() -> NetworkColumns.network(name, row.orElseThrow(), budget.orElseThrow()));
    }

    private static void putLongTerm(Node drawn, Row row) {
        if (drawn instanceof Node.Mapping keys
                && NetworkColumns.LONG_TERM.stream()
                        .allMatch(column -> keys.get(column.key()).isPresent())) {
            for (ArrayColumn column : NetworkColumns.LONG_TERM) {
                Node lists = keys.get(column.key()).orElseThrow();
                double[] values = lists.items().stream()
                        .flatMap(list -> list.items().stream())
                        .mapToDouble(number -> Values.number(number).doubleValue())
                        .toArray();
                if (values.length != row.shape().size(column.axes())) {
                    throw lists.at()
                            .mistake("drawn." + column + " does not fit the gains. Correct it, or remove \"drawn\"");
                }
                row.put(column, values);
            }
        }
    }

    /**
     * Programs save what {@code external} sends them, or pass it on to {@code solve}. Such a line is named by a number,
     * and also says what its protocol and its frame were. In any other network those keys are refused, since they would have no effect.
     */
    private static boolean isQuestion(Node.Mapping object) {
        return object.get("name")
                .filter(name -> name instanceof Node.Scalar && name.text().matches("\\d+"))
                .isPresent();
    }

    /** Takes the lengths of the axes from the gains. MATLAB writes a hop flat if either axis has the length 1. */
    private Shape shape(Location at) {
        NumberLists first = required(NetworkColumns.SOURCE_RELAY, at);
        NumberLists second = required(NetworkColumns.RELAY_DESTINATION, at);
        NumberLists direct = required(NetworkColumns.DIRECT, at);
        int users = second.levels() == 3 ? second.length() : 1;
        int subcarriers = users == 1 && direct.isVector() ? direct.flat().length : direct.width();
        int relays = first.levels() == 1 && subcarriers != 1 ? 1 : first.length();
        NetworkFile.requireSize(users, relays, subcarriers, at);
        return new Shape(users, relays, subcarriers, names(ArrayAxis.LIMIT), names(ArrayAxis.LISTENER));
    }

    private NumberLists required(ArrayColumn column, Location at) {
        return parts(column.group()).stream()
                .flatMap(part -> part.given(column).stream())
                .findFirst()
                .orElseThrow(() -> at.mistake(
                        "the network has no " + (column.group().isEmpty() ? "" : column.group() + ".") + column.key()
                                + ". Write it like " + EXAMPLE + ", with zeros for a link that does not exist"));
    }

    private List<String> names(ArrayAxis axis) {
        return groups.keySet().stream()
                .filter(group -> has(group, axis))
                .flatMap(group -> parts(group).stream().map(Part::name))
                .toList();
    }

    /** Returns the arrays that fit a shape, and notes the mistakes of the others. */
    private Row row(Shape shape, Location at) {
        Row row = new Row(shape);
        groups.forEach((group, columns) -> {
            Optional<ArrayAxis> named =
                    Shape.NAMED_AXES.stream().filter(axis -> has(group, axis)).findFirst();
            named.ifPresent(axis -> parts(group).forEach(part -> requireWhole(part, axis, columns)));
            for (ArrayColumn column : columns) {
                if (parts(group).stream().anyMatch(part -> part.given(column).isPresent())) {
                    mistakes.check(() -> row.put(column, values(column, shape)));
                } else if (named.isEmpty() && column.defaultValue().isEmpty()) {
                    mistakes.check(() -> required(column, at));
                }
            }
        });
        return row;
    }

    private void requireWhole(Part part, ArrayAxis axis, List<ArrayColumn> columns) {
        NetworkColumns.lack(columns, column -> part.given(column).isPresent(), column -> '"' + column.key() + '"')
                .ifPresent(lack -> mistakes.add(
                        part.keys().at().mistake("the " + axis.noun() + " '" + part.name() + "' has " + lack)));
    }

    /** Joins what each object of a column's group holds of it. */
    private double[] values(ArrayColumn column, Shape shape) {
        List<ArrayAxis> axes = column.axes().stream()
                .filter(axis -> !Shape.NAMED_AXES.contains(axis))
                .toList();
        return Mistakes.readEach(
                        parts(column.group()),
                        part -> part.given(column)
                                .map(lists -> lists.flat(axes, shape))
                                .orElseGet(() -> Row.filled(column, shape.size(axes))))
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
