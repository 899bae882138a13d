package org.relaylab.documents.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.IntToDoubleFunction;

/** Writes a JSON object on one line, with numbers that are spelled the same on every Java version. */
public final class JsonLine {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonLine() {}

    /** Writes an object's fields. */
    public interface Fields {
        void write(JsonGenerator out) throws IOException;
    }

    /** Returns the object, without a line feed. */
    public static String of(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            out.setPrettyPrinter(new SpaceAfterSeparators());
            out.writeStartObject();
            fields.write(out);
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes a field whose value is a number, with all its digits. */
    public static void writeNumberField(JsonGenerator out, String name, double value) throws IOException {
        out.writeFieldName(name);
        out.writeNumber(Digits.full(value));
    }

    /** Writes a field whose value is an array of numbers. */
    public static void writeNumbersField(JsonGenerator out, String name, int length, IntToDoubleFunction value)
            throws IOException {
        out.writeFieldName(name);
        writeNumbers(out, length, value);
    }

    /** Writes an array of numbers, with all their digits. */
    public static void writeNumbers(JsonGenerator out, int length, IntToDoubleFunction value) throws IOException {
        out.writeStartArray();
        for (int index = 0; index < length; index++) {
            out.writeNumber(Digits.full(value.applyAsDouble(index)));
        }
        out.writeEndArray();
    }

    private static final class SpaceAfterSeparators extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(", ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(", ");
        }
    }
}
