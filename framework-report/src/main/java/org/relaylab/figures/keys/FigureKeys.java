package org.relaylab.figures.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.figures.wording.MarkedMath;

/** One map under {@code figures}, whose keys are all optional and whose mistakes are told together. */
final class FigureKeys {
    private static final int LONGEST_LABEL = 200;

    private final Node.Mapping given;
    private final Mistakes mistakes = new Mistakes();

    FigureKeys(Node.Mapping given) {
        this.given = given;
    }

    /** Returns a key's value; nothing if the key is absent or has a mistake. */
    <T> Optional<T> read(String key, Function<Node, T> reader) {
        return given.get(key).flatMap(node -> mistakes.read(() -> reader.apply(node)));
    }

    /** Notes a mistake for each of these keys that is there. */
    void refuse(String why, String... keys) {
        for (String key : keys) {
            given.get(key)
                    .ifPresent(node -> mistakes.add(node.at().mistake("`" + key + "` " + why + ". Remove the key")));
        }
    }

    void throwIfAny() {
        mistakes.throwIfAny();
    }

    /** Reads a constant, which the user writes as {@code south-east}. */
    static <E extends Enum<E>> E choice(Node node, String what, E[] constants) {
        List<String> names = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return constants[Spelling.require(what, Values.text(node), names, node.at())];
    }

    /** Reads one of the study's names. */
    static String name(Node node, String what, List<String> known) {
        return known.get(Spelling.require(what + " in a figure:", Values.text(node), known, node.at()));
    }

    /** Reads a list of at least one item, each once. */
    static <T> List<T> list(Node list, String what, Function<Node, T> reader) {
        if (list.items().isEmpty()) {
            throw list.at().mistake("a figure needs at least one " + what + ". List some, or remove the key");
        }
        return Mistakes.readEach(list.items(), reader).stream().distinct().toList();
    }

    /** Reads text that may hold mathematics, and returns it with that marked. */
    static String label(Node node) {
        if (node.text().length() > LONGEST_LABEL) {
            throw node.at().mistake("a label has at most " + LONGEST_LABEL + " characters. Shorten it");
        }
        String label = Values.text(node);
        return node.at().blame(() -> MarkedMath.marked(label));
    }
}
