package org.relaylab.documents;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.relaylab.documents.io.InputCopy;
import org.relaylab.documents.io.PrivatePaths;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedNumber;
import org.relaylab.files.text.TypedText;

/** Reads a node as what it should be, or says why it is not. */
public final class Values {
    private static final List<String> YES = List.of("true", "yes", "on");
    private static final List<String> NO = List.of("false", "no", "off");

    private Values() {}

    /** Reads text that is not empty. */
    public static String text(Node node) {
        String text = node.text().strip();
        if (text.isEmpty()) {
            throw node.at().mistake("the value is missing. Write one, or remove the key");
        }
        return text;
    }

    /** Reads a number. */
    public static BigDecimal number(Node node) {
        return node.at().blame(() -> TypedNumber.parse(text(node)));
    }

    /** Reads a whole number within limits. */
    public static long whole(Node node, String what, long least, long most) {
        BigDecimal number = number(node);
        String typed = text(node);
        if (typed.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            throw node.at()
                    .mistake("the point in '" + typed + "' could mean thousands or decimals. Write " + what
                            + " with digits alone");
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw node.at().mistake(what + " must be a whole number, but is " + typed + ". Round it");
        }
        if (number.compareTo(BigDecimal.valueOf(least)) < 0 || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw node.at()
                    .mistake(String.format(
                            Locale.ROOT,
                            "%s is %s, which is past the limit. Use %,d to %,d",
                            what,
                            typed,
                            least,
                            most));
        }
        return number.longValueExact();
    }

    /** Reads a number with its unit. */
    public static Quantity quantity(Node node, Dimension dimension) {
        return node.at().blame(() -> Quantity.parse(text(node), dimension));
    }

    /** Reads true or false. */
    public static boolean flag(Node node) {
        String word = TypedText.fold(text(node));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw node.at().mistake("'" + node.text() + "' is neither true nor false. Write one of those");
        }
        return YES.contains(word);
    }

    /** Reads a path, which is relative to where it was written and need not exist. */
    public static Path path(Node node) {
        String text = text(node);
        Path path = resolve(node, text);
        // A path typed on Windows should work for a colleague on Linux.
        Path original = Files.exists(path) ? path : resolve(node, text.replace('\\', '/'));
        // A result folder that has left its inputs behind has copies of them.
        return Files.exists(original)
                ? original
                : InputCopy.existing(node.at().folder(), text).orElse(original);
    }

    private static Path resolve(Node node, String text) {
        String whole = text.startsWith("~/") ? PrivatePaths.home() + text.substring(1) : text;
        return node.at().blame(() -> node.at().folder().resolve(whole).normalize());
    }

    /** Reads the path of a file that exists. */
    public static Path file(Node node) {
        Path path = path(node);
        if (!Files.isRegularFile(path)) {
            throw node.at()
                    .mistake(
                            Files.isDirectory(path)
                                    ? path + " is a folder. Name a file"
                                    : "there is no file " + path + ". Paths here are relative to "
                                            + node.at().folder());
        }
        return path;
    }

    /** Reads a map. A key with no value counts as an empty one. */
    public static Node.Mapping mapping(Node node, String what, String example) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        if (node instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
            return Node.Mapping.empty(node.at());
        }
        throw node.at().mistake(what + " must be a map of keys and values. Write it like " + example);
    }

    /** Refuses each key that is unknown, or that is given twice in different spellings. */
    public static void requireKeys(Node.Mapping mapping, String owner, List<String> keys) {
        Mistakes mistakes = new Mistakes();
        Map<Integer, Node.Entry> seen = new HashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            int index = Spelling.indexOf(entry.key(), keys);
            if (index < 0) {
                String hint = entry.key().contains(":")
                        ? " Put a space after the colon."
                        : entry.key().contains(")")
                                ? " Inside {...}, put a formula that has a comma in quotes."
                                : Spelling.suggestion(entry.key(), keys);
                mistakes.add(entry.at()
                        .mistake("unknown key '" + entry.key() + "' in " + owner + "." + hint
                                + (keys.isEmpty()
                                        ? " It has no options: remove the key"
                                        : " Its keys are: " + String.join(", ", keys))));
            } else {
                Node.Entry first = seen.putIfAbsent(index, entry);
                if (first != null) {
                    mistakes.add(duplicate(first, entry));
                }
            }
        }
        mistakes.throwIfAny();
    }

    /** Returns the mistake of a list such as {@code [2,5, 3,5]}. */
    public static BadInputException unclearComma(Location list) {
        return list.mistake("a comma between two digits in this list could be a decimal comma or a separator."
                + " Write decimals with a point, and put a space after each separator");
    }

    static BadInputException duplicate(Node.Entry first, Node.Entry second) {
        return second.at()
                .mistake("duplicate key '" + second.key() + "', which is also at " + first.at() + ". Keep one of them");
    }
}
