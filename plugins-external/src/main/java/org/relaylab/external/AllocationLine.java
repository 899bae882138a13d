package org.relaylab.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Problem;
import org.relaylab.api.SolverOutput;

/** Reads an allocation as {@code relaylab solve --json} writes it. Other keys, such as a rate, are ignored. */
final class AllocationLine {
    private static final List<String> ARRAYS = List.of("pairing", "relay", "sourcePower", "relayPower");
    private static final int EXCERPT = 80;

    /** Python writes NaN, which deserves a better message than that the line is not JSON. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final Map<String, double[]> numbers = new HashMap<>();
    private final int subcarriers;

    private AllocationLine(int subcarriers) {
        this.subcarriers = subcarriers;
    }

    static Allocation parse(String line, Problem problem) {
        AllocationLine answer = new AllocationLine(problem.network().subcarriers());
        try (JsonParser parser = JSON.createParser(line)) {
            answer.read(parser);
            Allocation allocation = SolverOutput.allocation(
                    answer.indices("pairing"),
                    answer.indices("relay"),
                    answer.array("sourcePower"),
                    answer.array("relayPower"),
                    problem.budget());
            double[] bound = answer.numbers.getOrDefault("bound", new double[0]);
            return bound.length == 1 ? allocation.withBound(problem, bound[0]) : allocation;
        } catch (IOException e) {
            throw new ProgramException(
                    "wrote " + excerpt(line)
                            + ", which is not one JSON object. Write each answer on one line, and print all else to standard error",
                    e);
        } catch (IllegalArgumentException e) {
            throw new ProgramException("gave a wrong answer: " + e.getMessage(), e);
        }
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
            if (ARRAYS.contains(key) || key.equals("bound")) {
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

    private double[] array(String key) {
        double[] values = numbers.get(key);
        if (values == null) {
            throw new IllegalArgumentException(key + " is missing. Give " + String.join(", ", ARRAYS));
        }
        if (values.length != subcarriers) {
            throw new IllegalArgumentException(key + " has " + values.length + " entries, but the network has "
                    + subcarriers + " subcarriers. Give one for each");
        }
        return values;
    }

    private int[] indices(String key) {
        return Arrays.stream(array(key))
                .mapToInt(value -> {
                    if (value != (int) value) {
                        throw new IllegalArgumentException(
                                key + " holds " + value + ". Write whole numbers, counted from 0");
                    }
                    return (int) value;
                })
                .toArray();
    }
}
