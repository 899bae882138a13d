package org.example;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.api.Choice;
import org.relaylab.api.Extension;
import org.relaylab.api.Option;
import org.relaylab.api.Pairing;
import org.relaylab.api.Plugin;
import org.relaylab.api.Problem;

/** The source of reverse.jar. */
public final class Reverse implements Plugin {
    public record Options(@Option(doc = "The share of trials that fail.", orElse = "0") double failing) {}

    @Override
    public List<Extension<?>> extensions() {
        return List.of(Extension.of(Pairing.class, "reverse", "Last with first.", Options.class, Rule::new));
    }

    private record Rule(Options options) implements Pairing {
        @Override
        public int[] pair(Problem problem, Choice choice) {
            if (problem.draws("luck").uniform() < options.failing()) {
                throw new IllegalStateException("out of luck");
            }
            int n = problem.network().subcarriers();
            return IntStream.range(0, n).map(i -> n - 1 - i).toArray();
        }
    }
}
