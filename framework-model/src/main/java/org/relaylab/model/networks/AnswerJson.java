package org.relaylab.model.networks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Network;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.files.text.TypedNumber;

/** Reads an allocation in JSON, whole or in part. Other keys, such as a rate, are ignored. */
final class AnswerJson {
    private AnswerJson() {}

    /** Returns the message that an object has in place of an allocation. */
    static Optional<String> error(Node.Mapping object) {
        return object.get("error").filter(AnswerJson::isSet).map(Node::text);
    }

    /** Returns the lists that an object gives, by their names. */
    static Map<String, double[]> lists(Node.Mapping object, List<ArrayColumn> columns, Network network) {
        Map<String, double[]> lists = new HashMap<>();
        Mistakes mistakes = new Mistakes();
        for (ArrayColumn column : columns) {
            mistakes.check(() -> group(object, column.group(), columns)
                    .get(column.key())
                    .filter(AnswerJson::isSet)
                    // With one user, a key such as "user": "ada" is the author's own.
                    .filter(list ->
                            list instanceof Node.Sequence || !column.equals(Allocation.USER) || network.users() > 1)
                    .ifPresent(list -> lists.put(column.name(), numbers(column.key(), list))));
        }
        mistakes.throwIfAny();
        return lists;
    }

    private static Node.Mapping group(Node.Mapping object, String group, List<ArrayColumn> columns) {
        if (group.isEmpty()) {
            return object;
        }
        List<String> keys = columns.stream()
                .filter(column -> column.group().equals(group))
                .map(ArrayColumn::key)
                .toList();
        Node.Mapping inner = object.get(group)
                .filter(AnswerJson::isSet)
                .map(node -> Values.mapping(node, "`" + group + "`", "{\"" + keys.get(0) + "\": [0.5, 0.5]}"))
                .orElse(Node.Mapping.empty(object.at()));
        Values.requireKeys(inner, "`" + group + "`", keys);
        return inner;
    }

    /** A key that is null counts as missing. So does an empty list, which MATLAB writes for a field that was not set. */
    static boolean isSet(Node value) {
        return value instanceof Node.Scalar
                ? !value.text().isEmpty()
                : !value.items().isEmpty();
    }

    /** MATLAB writes a list of one as a bare number. */
    static double[] numbers(String key, Node list) {
        return list.items().stream().mapToDouble(item -> number(key, item)).toArray();
    }

    /** A NaN is the fault of that one allocation, and not of the file. MATLAB writes it as null. */
    private static double number(String key, Node item) {
        if (!(item instanceof Node.Scalar scalar)) {
            throw item.at().mistake(key + " must hold a number for each subcarrier, and no lists. Flatten it");
        }
        String text = item.text().strip();
        if (text.isEmpty()) {
            return Double.NaN;
        }
        // The parser has checked the digits of a number that is not in quotes.
        boolean isChecked = !scalar.isText() && Character.isDigit(text.charAt(text.length() - 1));
        try {
            return isChecked || List.of("NaN", "Infinity", "-Infinity").contains(text)
                    ? Double.parseDouble(text)
                    : TypedNumber.parse(text).doubleValue();
        } catch (IllegalArgumentException noNumber) {
            throw item.at().mistake("in " + key + ", " + noNumber.getMessage()).because(noNumber);
        }
    }
}
