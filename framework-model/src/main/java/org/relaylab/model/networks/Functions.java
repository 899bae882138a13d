package org.relaylab.model.networks;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Answer;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Completion;
import org.relaylab.api.Component;
import org.relaylab.api.Extension;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Recheck;

/** Makes allocators and metrics of functions in another language, whether they are asked now or their answers are replayed. */
public final class Functions {
    /** What a function records under a name is its list {@code recorded.NAME}. */
    private static final String RECORDED = "recorded.";

    private Functions() {}

    /** Where one function's answers come from. */
    public interface Source {
        /**
         * Returns the lists of an answer by their names. A metric's has the one number {@code value}.
         *
         * @param question is made only here, so that the source can leave that out of the allocator's time
         */
        Map<String, double[]> answer(Supplier<Question> question, List<ArrayColumn> wanted);
    }

    /** The options of an allocator. */
    public record AllocatorOptions(
            @Option(doc = "The function's name.") String name,

            @Option(doc = "The file of its answers, which the Python package wrote.")
            Optional<Path> answers,

            @Option(doc = "The steps that fill in what an answer leaves out, or true for their defaults.")
            Optional<Completion> complete) {}

    /** The options of a metric. */
    public record MetricOptions(
            @Option(doc = "The function's name.") String name,

            @Option(doc = "The file of its answers, which the Python package wrote.")
            Optional<Path> answers,

            @Option(doc = "The unit of its values.") Optional<String> unit,

            @Option(doc = "Which way is better.", orElse = "higher")
            Metric.Better better) {}

    /** Returns an allocator and a metric of one type, whose sources are made from their {@code name} and {@code answers}. */
    public static List<Extension<?>> extensions(
            String type, String summary, BiFunction<String, Optional<Path>, Source> sources) {
        return List.of(
                Extension.of(
                        Allocator.class,
                        type,
                        summary,
                        AllocatorOptions.class,
                        options -> new AsAllocator(options, sources.apply(options.name(), options.answers()))),
                Extension.of(
                        Metric.class,
                        type,
                        summary,
                        MetricOptions.class,
                        options -> new AsMetric(options, sources.apply(options.name(), options.answers()))));
    }

    /** A function is shown the whole problem, and only a file tells when its answers have changed. */
    private interface Answering extends Component {
        Optional<Path> answers();

        @Override
        default Set<Feature> understands() {
            return Set.of(Feature.values());
        }

        @Override
        default Recheck recheck() {
            return answers().isPresent() ? Recheck.NONE : Recheck.ALL;
        }
    }

    private record AsAllocator(AllocatorOptions options, Source source) implements Allocator, Answering {
        @Override
        public Optional<Path> answers() {
            return options.answers();
        }

        /** Only a power step could prove a bound. */
        @Override
        public Set<Feature> understands() {
            Set<Feature> features = new HashSet<>(Set.of(Feature.USERS, Feature.LIMITS));
            options.complete().ifPresent(steps -> features.addAll(steps.power().understands()));
            return features;
        }

        @Override
        public Allocation allocate(Problem problem) {
            List<ArrayColumn> variables = problem.protocol().variables();
            Map<String, double[]> lists = source.answer(() -> Question.of(problem), AllocationFile.columns(variables));
            problem.checkpoint();
            lists.forEach((name, values) -> {
                if (name.startsWith(RECORDED)) {
                    problem.record(name.substring(RECORDED.length()), values[0]);
                }
            });
            try {
                Answer answer = Answer.of(lists).withVariables(variables);
                return options.complete().isPresent()
                        ? options.complete().get().complete(problem, answer)
                        : answer.allocation(problem.network(), problem.budget());
            } catch (IllegalArgumentException wrong) {
                // The host shows an illegal state as a message, and not as a fault in Java code.
                throw new IllegalStateException(options.name() + ": " + wrong.getMessage(), wrong);
            }
        }
    }

    private record AsMetric(MetricOptions options, Source source) implements Metric, Answering {
        @Override
        public Optional<Path> answers() {
            return options.answers();
        }

        @Override
        public OptionalDouble measure(Outcome outcome) {
            double value = Objects.requireNonNull(
                    source.answer(() -> Question.of(outcome), List.of()).get("value"))[0];
            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
        }

        @Override
        public boolean readsBound() {
            return false;
        }

        @Override
        public String unit() {
            return options.unit().orElse("");
        }

        @Override
        public Better better() {
            return options.better();
        }
    }
}
