package org.relaylab.host.options;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.regex.Pattern;
import org.relaylab.documents.Node;
import org.relaylab.documents.text.JsonLine;

/** Writes a plugin with all its options as JSON. Quantities are text with their units, as in an experiment. */
final class SpecJson {
    private static final Pattern LITERAL = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private SpecJson() {}

    static String of(Spec spec) {
        return JsonLine.of(out -> writeEntries(out, spec.asMap()));
    }

    private static void writeEntries(JsonGenerator out, Node.Mapping mapping) throws IOException {
        for (Node.Entry entry : mapping.entries()) {
            out.writeFieldName(entry.key());
            write(out, entry.value());
        }
    }

    private static void write(JsonGenerator out, Node node) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            out.writeStartObject();
            writeEntries(out, mapping);
            out.writeEndObject();
        } else if (node instanceof Node.Sequence) {
            out.writeStartArray();
            for (Node item : node.items()) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (node instanceof Node.Scalar scalar
                && !scalar.isText()
                && LITERAL.matcher(scalar.text()).matches()) {
            out.writeRawValue(scalar.text());
        } else {
            out.writeString(node.text());
        }
    }
}
