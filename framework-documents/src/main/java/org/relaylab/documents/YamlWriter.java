package org.relaylab.documents;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a tree in the style of a hand-written experiment: a line a key, with short maps and lists inline. */
public final class YamlWriter {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN = Pattern.compile("(-?[\\p{L}\\d]|/)[\\p{L}\\d ._/+%-]*(?<! )");
    /** What YAML 1.1 or 1.2 reads as a truth value, null, a number or a date, among the texts that are plain. */
    private static final Pattern NOT_TEXT = Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null"
            + "|-?(0[box][\\da-f_]+|\\d[\\d_.]*(e[-+]?\\d+)?)|\\d{4}-\\d\\d?-\\d\\d?");
    /** Truth values and numbers as relaylab spells them. Any other spelling, such as 010 or 1.10, is a user's text. */
    private static final Pattern OWN_SPELLING =
            Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d*[1-9])?(e-\\d+|e\\d{2,})?");
    /** The keys whose values, or whose lists' items, are always text. */
    private static final Set<String> TEXT_KEYS =
            Set.of("name", "label", "baseline", "type", "allocators", "metrics", "command");
    /** What YAML forbids, and the odd spaces that reading would make plain. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\xAD\\u200B\\uFEFF\\uFFFE\\uFFFF&&[^ ]]");

    private final Function<Path, String> fileNames;

    private YamlWriter(Function<Path, String> fileNames) {
        this.fileNames = fileNames;
    }

    /** Writes a document, naming each file as the function says. */
    public static String document(Node.Mapping root, Function<Path, String> fileNames) {
        StringBuilder out = new StringBuilder();
        new YamlWriter(fileNames).block(root, "", out);
        return out.toString();
    }

    /** Writes a value on one line. */
    public static String inline(Node node) {
        return inline(node, Path::toString);
    }

    /** Writes a value on one line, naming each file as the function says. */
    public static String inline(Node node, Function<Path, String> fileNames) {
        return new YamlWriter(fileNames).flow(node, false);
    }

    private void block(Node.Mapping mapping, String indent, StringBuilder out) {
        for (Node.Entry entry : mapping.entries()) {
            String head = indent + scalar(entry.key(), true) + ":";
            String flow = valueOf(entry);
            boolean fits = head.length() + flow.length() < WIDTH;
            if (entry.value() instanceof Node.Mapping inner
                    && (!fits || entry.key().equals("sweep"))) {
                block(inner, indent + "  ", out.append(head).append('\n'));
            } else if (!fits && entry.value().items().stream().anyMatch(Node.Mapping.class::isInstance)) {
                out.append(head).append('\n');
                entry.value()
                        .items()
                        .forEach(item -> out.append(indent)
                                .append("  - ")
                                .append(flow(item, TEXT_KEYS.contains(entry.key())))
                                .append('\n'));
            } else {
                out.append(head).append(' ').append(flow).append('\n');
            }
        }
    }

    private String valueOf(Node.Entry entry) {
        return flow(entry.value(), TEXT_KEYS.contains(entry.key()));
    }

    private String flow(Node node, boolean isText) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> scalar(entry.key(), true) + ": " + valueOf(entry))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence) {
            return node.items().stream().map(item -> flow(item, isText)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.FileName file) {
            return scalar(fileNames.apply(file.path()), true);
        }
        return scalar(node.text(), isText || (node instanceof Node.Scalar scalar && scalar.isText()));
    }

    private static String scalar(String text, boolean isText) {
        boolean keepsItsType = !NOT_TEXT.matcher(text).matches()
                || (!isText && OWN_SPELLING.matcher(text).matches());
        if (PLAIN.matcher(text).matches() && keepsItsType) {
            return text;
        }
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(found ->
                                String.format("\\\\u%04x", (int) found.group().charAt(0)))
                + '"';
    }
}
