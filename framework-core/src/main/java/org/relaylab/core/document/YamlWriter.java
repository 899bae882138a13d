package org.relaylab.core.document;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a tree in the style of a hand-written experiment: a line a key, with short maps and lists inline. */
public final class YamlWriter {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN = Pattern.compile("(-?[\\p{L}\\d]|/)[\\p{L}\\d ._/+%-]*(?<! )");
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
        return new YamlWriter(fileNames).flow(node);
    }

    private void block(Node.Mapping mapping, String indent, StringBuilder out) {
        for (Node.Entry entry : mapping.entries()) {
            String head = indent + scalar(entry.key()) + ":";
            String flow = flow(entry.value());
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
                                .append(flow(item))
                                .append('\n'));
            } else {
                out.append(head).append(' ').append(flow).append('\n');
            }
        }
    }

    private String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> scalar(entry.key()) + ": " + flow(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence) {
            return node.items().stream().map(this::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return scalar(node instanceof Node.FileName file ? fileNames.apply(file.path()) : node.text());
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches() && !text.equals("null")) {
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
