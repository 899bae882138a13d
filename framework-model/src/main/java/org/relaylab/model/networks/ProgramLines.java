package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Completion;
import org.relaylab.api.Feature;
import org.relaylab.api.Frame;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;

/** The lines of JSON that a program gets and gives: a network with the rest of its problem, and an allocation. */
public final class ProgramLines {
    private static final Location ANSWER = Location.of("answer");
    private static final ArrayColumn MIN_RATES = NetworkColumns.amount("minRates", "bit/s/Hz", ArrayAxis.USER);

    /** Python writes NaN, which deserves a better message than that the line is not JSON. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private ProgramLines() {}

    /**
     * Returns a problem as one line, without its line break. It has no key for what the problem does not have. Amounts
     * keep their decimal point, so that no program takes a list of zeros for integers.
     *
     * @param frame the problem's, if the program is to get its number and its states
     */
    public static String question(String name, Problem problem, Optional<Frame> frame) {
        Row row = NetworkColumns.row(new NamedNetwork(name, problem.network(), problem.budget(), problem.limits()));
        StringWriter line = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(line)) {
            out.writeStartObject();
            out.writeStringField("name", name);
            JsonRowWriter.write(out, row, Double::toString);
            writePlugin(out, "protocol", problem.describe(problem.protocol()));
            if (problem.features().contains(Feature.SECOND_SLOT)) {
                out.writeBooleanField("secondSlot", true);
            }
            if (problem.features().contains(Feature.OBJECTIVE)) {
                boolean isPlain = problem.objective().equals(Objective.sumRate());
                writePlugin(
                        out,
                        "objective",
                        isPlain
                                ? Optional.of("{\"type\": \"sum-rate\"}")
                                : problem.describe(problem.objective())
                                        .or(() -> Question.schedulersWeights(problem)
                                                .map(ProgramLines::asJson)));
                JsonRowWriter.write(
                        out, new Row(row.shape()).fill(MIN_RATES, at -> problem.minRate(at[0])), Double::toString);
                out.writeStringField("bandwidth", problem.bandwidth().value() + " Hz");
            }
            if (frame.isPresent()) {
                writeFrame(out, frame.get(), row.shape());
            }
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static String asJson(Weights weights) {
        double[] ofRates =
                IntStream.range(0, weights.users()).mapToDouble(weights::rate).toArray();
        return "{\"type\": \"sum-rate\", \"weights\": " + Arrays.toString(ofRates)
                + (weights.power() > 0 ? ", \"powerPrice\": " + weights.power() : "") + "}";
    }

    private static void writeFrame(JsonGenerator out, Frame frame, Shape shape) throws IOException {
        out.writeNumberField("frame", frame.number());
        out.writeObjectFieldStart("state");
        Row state = new Row(shape);
        frame.frames().state().forEach(array -> state.put(array.in("", array.name()), frame.state(array.name())));
        JsonRowWriter.write(out, state, Double::toString);
        out.writeEndObject();
    }

    /** A wrapper may make a protocol or an objective of its own, which has no name. It is then null. */
    private static void writePlugin(JsonGenerator out, String key, Optional<String> description) throws IOException {
        out.writeFieldName(key);
        out.writeRawValue(description.orElse("null"));
    }

    /** Returns what a program wrote, or nothing if that is not one JSON object. */
    public static Optional<Reply> reply(String line) {
        try (JsonParser parser = JSON.createParser(line)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            Node.Mapping object = (Node.Mapping) new JsonReader(parser, ANSWER, new Mistakes()).tree();
            // Programs have keys of their own, such as "Error" for a loss. Ours all begin in lower case.
            List<Node.Entry> entries = object.entries().stream()
                    .filter(entry -> !entry.key().isEmpty()
                            && Character.isLowerCase(entry.key().charAt(0)))
                    .toList();
            return parser.nextToken() == null
                    ? Optional.of(new Reply(new Node.Mapping(ANSWER, entries)))
                    : Optional.empty();
        } catch (IOException | BadInputException notJson) {
            return Optional.empty();
        }
    }

    /** A program's line. Its methods refuse wrong values with an {@link IllegalArgumentException}. */
    public record Reply(Node.Mapping object) {
        /** Returns the network's name that it echoes. Networks are named by numbers, so any other name is no echo. */
        public OptionalLong name() {
            try {
                return OptionalLong.of(
                        new BigDecimal(object.get("name").map(Node::text).orElse("")).longValueExact());
            } catch (BadInputException | NumberFormatException | ArithmeticException noNumber) {
                return OptionalLong.empty();
            }
        }

        /** Returns the message that it has in place of an allocation. */
        public Optional<String> error() {
            return withoutPlace(() -> AnswerJson.error(object));
        }

        /** Returns its allocation. A program that knows nothing of a feature may use its keys for something else. */
        public Allocation allocation(Problem problem, Set<Feature> understood, Optional<Completion> completion) {
            List<ArrayColumn> variables = problem.protocol().variables();
            Node.Mapping meant = understood.contains(Feature.USERS) ? object : object.without(Allocation.USER.key());
            Answer answer = Answer.of(withoutPlace(
                            () -> AnswerJson.lists(meant, AllocationFile.columns(variables), problem.network())))
                    .withVariables(variables);
            answer.requireLength(problem.network().subcarriers());
            Allocation given = completion
                    .map(steps -> steps.complete(problem, answer))
                    .orElseGet(() -> answer.allocation(problem.budget()));
            Allocation bounded = number("bound")
                    .map(bound -> given.withBound(problem, bound))
                    .orElse(given);
            return understood.contains(Feature.OBJECTIVE)
                    ? number("valueBound")
                            .map(bound -> bounded.withValueBound(problem, bound))
                            .orElse(bounded)
                    : bounded;
        }

        private Optional<Double> number(String key) {
            return withoutPlace(() ->
                            object.get(key).filter(AnswerJson::isSet).map(value -> AnswerJson.numbers(key, value)))
                    .filter(numbers -> numbers.length == 1)
                    .map(numbers -> numbers[0]);
        }

        /** A line of a pipe has no place to point to. */
        private static <T> T withoutPlace(Supplier<T> reading) {
            try {
                return reading.get();
            } catch (BadInputException wrong) {
                String first =
                        String.valueOf(wrong.getMessage()).lines().findFirst().orElse("");
                throw new IllegalArgumentException(first.replaceFirst("^answer(:\\d+)?: ", ""), wrong);
            }
        }
    }
}
