package org.example.faulty;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Extension;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Outcome;
import org.relaylab.api.Plugin;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.api.State;

/** States and allocators with memory that each break one rule, beside a sound pair. */
public final class FaultyEpisodePlugins implements Plugin {
    /** Counts the frames. */
    static class Clock implements State {
        @Override
        public List<ArrayColumn> arrays() {
            return List.of(ArrayColumn.of("ticks", ArrayColumn.Kind.AMOUNT, ""));
        }

        @Override
        public void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws) {
            arrays.get("ticks")[0]++;
        }
    }

    static final class Endless extends Clock {
        @Override
        public void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws) {
            arrays.get("ticks")[0] = 1 / arrays.get("ticks")[0];
        }
    }

    static final class Generous extends Clock {
        @Override
        public Problem tighten(Problem problem) {
            return problem.with(Budget.total(1000));
        }
    }

    static final class Stingy extends Clock {
        @Override
        public Budget meanBudget(Budget budget, Frames frames, IntFunction<Draws> draws) {
            return budget.atMost(0, 0);
        }
    }

    /** Needs the state of its own JAR. */
    static class ReadsClock implements Allocator {
        @Override
        public void check(Setup setup) {
            if (!setup.frames().map(frames -> frames.hasState("ticks")).orElse(false)) {
                throw new IllegalArgumentException("it needs the clock");
            }
        }

        double calls(Frame frame) {
            return frame.state("ticks")[0] + frame.memory(this, () -> new int[1])[0]++;
        }

        @Override
        public Allocation allocate(Problem problem) {
            int n = problem.network().subcarriers();
            double[] watts = new double[n];
            watts[0] = problem.budget().source() / (1 + calls(problem.frame().orElseThrow()));
            return Allocation.of(IntStream.range(0, n).toArray(), new int[n], watts, new double[n]);
        }
    }

    static final class FieldMemory extends ReadsClock {
        private int calls;

        @Override
        double calls(Frame frame) {
            calls = frame.number() == 0 ? 0 : calls + 1;
            return calls;
        }
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(State.class, "clock", "", Clock::new),
                Extension.of(State.class, "endless", "", Endless::new),
                Extension.of(State.class, "generous", "", Generous::new),
                Extension.of(State.class, "stingy", "", Stingy::new),
                Extension.of(Allocator.class, "reads-clock", "", ReadsClock::new),
                Extension.of(Allocator.class, "field-memory", "", FieldMemory::new));
    }
}
