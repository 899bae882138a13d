package org.relaylab.documents;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.relaylab.files.text.TypedText;

/** Reads JSON as people edit it: with comments, trailing commas, or characters pasted from a PDF. */
public final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .build();
    private static final Pattern PASTED_MINUS = Pattern.compile("\u2212|(?<=\\d[eE]|[ \\[,:\"])[\u2013\u2010](?=\\d)");

    private static final String JARGON =
            "(?s)( \\((for|start marker) .*|, from `[^`]*`|: (was expecting|expected a valid value) \\(JSON.*)";

    private final JsonParser parser;
    private final Location whole;
    private final Mistakes mistakes;
    private int values;

    /** Makes a reader that takes its tokens from a parser, and notes duplicate keys in {@code mistakes}. */
    public JsonReader(JsonParser parser, Location whole, Mistakes mistakes) {
        this.mistakes = mistakes;
        this.parser = parser;
        this.whole = whole;
    }

    /** Opens a parser on text that a person may have edited. */
    public static JsonParser open(String typed) throws IOException {
        String text = PASTED_MINUS.matcher(TypedText.plainSpaces(typed)).replaceAll("-");
        return FACTORY.createParser(text.contains("\"") ? text : text.replaceAll("[\u201C\u201D\u201E]", "\""));
    }

    /** Opens a parser on a stream that is too large to hold. */
    public static JsonParser open(InputStream in) throws IOException {
        return FACTORY.createParser(in);
    }

    static Node read(String text, Location whole, Mistakes mistakes) {
        try (JsonParser parser = open(text)) {
            if (parser.nextToken() == null) {
                return new Node.Scalar(whole, "");
            }
            JsonReader reader = new JsonReader(parser, whole, mistakes);
            Node root = reader.tree();
            if (parser.nextToken() != null) {
                throw reader.here().mistake("more follows the closing brace. Remove it");
            }
            return root;
        } catch (IOException e) {
            throw mistake(e, whole);
        }
    }

    /** Puts a parser's exception into plain words. */
    public static BadInputException mistake(IOException trouble, Location whole) {
        if (trouble instanceof JsonProcessingException syntax) {
            String cause = String.valueOf(syntax.getOriginalMessage()).replaceAll(JARGON, "");
            return whole.atLine(
                            syntax.getLocation() == null
                                    ? 0
                                    : syntax.getLocation().getLineNr())
                    .mistake(
                            "this is not valid JSON: " + cause
                                    + ". Check its brackets and quotes, separate values with commas, and write decimals with a point")
                    .because(trouble);
        }
        return whole.failure("cannot be read", trouble);
    }

    /** Returns the place of the current token. */
    public Location here() {
        return whole.atLine(parser.currentTokenLocation().getLineNr());
    }

    /** Reads the value that begins at the current token. */
    public Node tree() throws IOException {
        values = 0;
        return node(1);
    }

    private Node node(int depth) throws IOException {
        Location at = here();
        if (++values > Limits.VALUES) {
            throw at.mistake("this holds far more values than belong here. Check the key's name");
        }
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            return new Node.Scalar(
                    at, token == JsonToken.VALUE_NULL ? "" : parser.getText(), token == JsonToken.VALUE_STRING);
        }
        Limits.requireDepth(depth, at);
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node.Sequence(at, List.copyOf(items));
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            Location keyAt = here();
            String key = parser.currentName();
            parser.nextToken();
            Node.Entry entry = new Node.Entry(keyAt, key, node(depth + 1));
            Node.Entry first = entries.putIfAbsent(key, entry);
            if (first != null) {
                mistakes.add(Values.duplicate(first, entry));
            }
        }
        return new Node.Mapping(at, List.copyOf(entries.values()));
    }
}
