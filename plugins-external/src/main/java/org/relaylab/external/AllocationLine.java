package org.relaylab.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.api.Completion;
import org.relaylab.api.Feature;
import org.relaylab.api.Problem;

/** Reads an allocation as {@code relaylab solve --json} writes it. Other keys, such as a rate, are ignored. */
final class AllocationLine {
    private static final int EXCERPT = 80;

    /** Python writes NaN, which deserves a better message than that the line is not JSON. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final Map<String, double[]> numbers = new HashMap<>();
    private final Set<String> keys = new HashSet<>();

    private AllocationLine(Set<Feature> understood) {
        keys.addAll(Answer.LISTS);
        keys.add("bound");
        // A program that knows nothing of these features may use the same words for something else.
        if (!understood.contains(Feature.USERS)) {
            keys.remove("user");
        }
        if (understood.contains(Feature.OBJECTIVE)) {
            keys.add("valueBound");
        }
    }

    /** Reads the answer of a program that understands these features. */
    static Allocation parse(String line, Problem problem, Set<Feature> understood, Optional<Completion> completion) {
        AllocationLine answer = new AllocationLine(understood);
        try (JsonParser parser = JSON.createParser(line)) {
            answer.read(parser);
            return answer.withBounds(answer.allocation(problem, completion), problem);
        } catch (IOException e) {
            throw new ProgramException(
                    "wrote " + excerpt(line)
                            + ", which is not one JSON object. Write each answer on one line, and print all else to standard error",
                    e);
        } catch (IllegalArgumentException e) {
            throw new ProgramException("gave a wrong answer: " + e.getMessage(), e);
        }
    }

    private Allocation allocation(Problem problem, Optional<Completion> completion) {
        numbers.values().removeIf(list -> list.length == 0);
        Answer answer = Answer.of(numbers);
        answer.requireLength(problem.network().subcarriers());
        return completion.isPresent()
                ? completion.get().complete(problem, answer)
                : answer.allocation(problem.budget());
    }

    private Allocation withBounds(Allocation allocation, Problem problem) {
        Allocation bounded = length("bound") == 1 ? allocation.withBound(problem, given("bound")[0]) : allocation;
        return length("valueBound") == 1 ? bounded.withValueBound(problem, given("valueBound")[0]) : bounded;
    }

    private int length(String key) {
        return given(key).length;
    }

    /** MATLAB writes a field that was not set as an empty list, so a missing key counts as one. */
    private double[] given(String key) {
        return numbers.getOrDefault(key, new double[0]);
    }

    /** Returns the network's name that a line echoes. Networks are named by numbers, so any other name is no echo. */
    static OptionalLong name(String line) {
        // Most programs echo nothing, and their lines need not be parsed twice.
        if (!line.contains("\"name\"")) {
            return OptionalLong.empty();
        }
        try (JsonParser parser = JSON.createParser(line)) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                if (key.equals("name")) {
                    return OptionalLong.of(new BigDecimal(parser.getText()).longValueExact());
                }
                parser.skipChildren();
            }
            return OptionalLong.empty();
        } catch (IOException | NumberFormatException | ArithmeticException noName) {
            return OptionalLong.empty();
        }
    }

    static String excerpt(String line) {
        return "'"
                + (line.length() > EXCERPT ? line.substring(0, EXCERPT) + "…" : line.strip())
                        .replaceAll("\\p{Cntrl}", " ")
                + "'";
    }

    private void read(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new IOException("not an object");
        }
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            if (key.equals("error")) {
                throw new ProgramException("reported an error: " + excerpt(parser.getText()));
            }
            if (keys.contains(key)) {
                numbers.put(key, numbers(parser, key));
            } else {
                parser.skipChildren();
            }
        }
        if (parser.nextToken() != null) {
            throw new IOException("more than one object");
        }
    }

    /** MATLAB's jsonencode writes an array of one as a bare number. */
    private static double[] numbers(JsonParser parser, String key) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return new double[] {number(parser, key)};
        }
        DoubleStream.Builder values = DoubleStream.builder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            values.add(number(parser, key));
        }
        return values.build().toArray();
    }

    private static double number(JsonParser parser, String key) throws IOException {
        if (!parser.currentToken().isNumeric()) {
            throw new IllegalArgumentException(key + " holds " + excerpt(parser.getText())
                    + ". Write a flat list of finite numbers, with powers in watts");
        }
        return parser.getDoubleValue();
    }
}
