package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.files.text.TypedText;

/** Files that hold one JSON object, an array of them, or one a line. */
public final class JsonRecords {
    /** Larger files come from programs, and are streamed without the repairs that typed text needs. */
    private static final int LARGEST_TYPED = 8 << 20;

    private static final Pattern TITLE = Pattern.compile("\\A[^{\\[\"]*\\n");

    private JsonRecords() {}

    /** Reads the object that begins at the parser's token, to its end, and throws only once it is there. */
    interface RecordReader<T> {
        T read(JsonParser parser, JsonReader reader, int index) throws IOException;
    }

    static <T> List<T> read(Path file, RecordReader<Supplier<T>> each) {
        Location whole = Location.of(file);
        Mistakes mistakes = new Mistakes();
        List<T> records = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = open(in, whole)) {
            JsonReader reader = new JsonReader(parser, whole, mistakes);
            int index = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    mistakes.read(each.read(parser, reader, index++)).ifPresent(records::add);
                } else if (!token.isStructEnd()
                        && (token != JsonToken.START_ARRAY
                                || !parser.getParsingContext().getParent().inRoot())) {
                    throw reader.here()
                            .mistake("expected an object in braces, but found " + parser.getText()
                                    + ". Write one object, an array of them, or one a line");
                }
            }
        } catch (IOException e) {
            mistakes.add(JsonReader.mistake(e, whole));
        } catch (BadInputException cannotGoOn) {
            mistakes.add(cannotGoOn);
        }
        mistakes.throwIfAny();
        return records;
    }

    private static JsonParser open(InputStream in, Location whole) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST_TYPED);
        if (bytes.length == LARGEST_TYPED) {
            return JsonReader.open(new SequenceInputStream(new ByteArrayInputStream(bytes), in));
        }
        String text = whole.blame(() -> TypedText.decode(bytes));
        // Lines above the first bracket can only be a title; their line feeds stay, to keep the numbering.
        return JsonReader.open(TITLE.matcher(text)
                .replaceFirst(title ->
                        title.group().contains("/*") ? "$0" : title.group().replaceAll("[^\\n]", "")));
    }

    /** Writes one object a line; in a file that ends in {@code .json}, inside an array. */
    static void write(Path file, int count, IntFunction<String> line) throws IOException {
        boolean array = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        AtomicFile.text(file, out -> {
            out.write(array ? "[\n" : "");
            for (int index = 0; index < count; index++) {
                out.write(line.apply(index));
                out.write(array && index < count - 1 ? ",\n" : "\n");
            }
            out.write(array ? "]\n" : "");
        });
    }
}
