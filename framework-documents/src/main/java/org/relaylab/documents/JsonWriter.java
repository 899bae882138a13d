package org.relaylab.documents;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.relaylab.documents.text.JsonLine;

/** Writes a tree as JSON. Quantities are text with their units, as in an experiment. */
public final class JsonWriter {
    private static final Pattern LITERAL = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private JsonWriter() {}

    /** Returns a map as one line. */
    public static String line(Node.Mapping mapping) {
        return line(mapping, Path::toString);
    }

    /** The same, naming each file as the function says. */
    public static String line(Node.Mapping mapping, Function<Path, String> fileNames) {
        return JsonLine.of(out -> writeEntries(out, mapping, fileNames));
    }

    private static void writeEntries(JsonGenerator out, Node.Mapping mapping, Function<Path, String> fileNames)
            throws IOException {
        for (Node.Entry entry : mapping.entries()) {
            out.writeFieldName(entry.key());
            write(out, entry.value(), fileNames);
        }
    }

    private static void write(JsonGenerator out, Node node, Function<Path, String> fileNames) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            out.writeStartObject();
            writeEntries(out, mapping, fileNames);
            out.writeEndObject();
        } else if (node instanceof Node.Sequence) {
            out.writeStartArray();
            for (Node item : node.items()) {
                write(out, item, fileNames);
            }
            out.writeEndArray();
        } else if (node instanceof Node.Scalar scalar
                && !scalar.isText()
                && LITERAL.matcher(scalar.text()).matches()) {
            out.writeRawValue(scalar.text());
        } else {
            out.writeString(node instanceof Node.FileName file ? fileNames.apply(file.path()) : node.text());
        }
    }
}
