package org.example.faulty;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Extension;
import org.relaylab.api.Pairing;
import org.relaylab.api.Plugin;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;

/** Allocators that do as {@code careful} does on about half of all networks, and go wrong on the others. */
public final class CarelessAllocators implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                allocator("careful", Answer::allocation),
                allocator("throws", answer -> {
                    throw new IllegalStateException("no convergence");
                }),
                allocator("overflows", answer -> descend(answer, 0)),
                allocator("returns-null", answer -> null),
                allocator("returns-nan", answer -> answer.withWatts(Double.NaN).allocation()),
                allocator("overspends", answer -> answer.withWatts(1e3).allocation()),
                allocator("repeats", answer -> {
                    Arrays.fill(answer.pairing, 0);
                    return answer.allocation();
                }),
                allocator("low-bound", answer -> answer.allocation().withBound(answer.problem, 0)),
                allocator("spins", CarelessAllocators::spin),
                allocator("dawdles", answer -> {
                    while (true) {
                        answer.problem.checkpoint();
                    }
                }),
                Extension.of(Allocator.class, "slow-to-load", "", () -> problem -> SlowToLoad.allocate(problem)),
                allocator("prints", answer -> {
                    System.out.println("debugging {");
                    return answer.allocation();
                }),
                allocator("scribbles", answer -> {
                    Allocation returned = answer.allocation();
                    Arrays.fill(answer.withWatts(1e3).pairing, 0);
                    return returned;
                }),
                Extension.of(
                        Pairing.class,
                        "all-zero",
                        "",
                        () -> (problem, choice) -> new int[problem.network().subcarriers()]),
                Extension.of(PowerAllocation.class, "careful-power", "", () -> CarelessAllocators::power),
                Extension.of(PowerAllocation.class, "scribbling-power", "", () -> (problem, pairing, relay) -> {
                    Allocation returned = power(problem, pairing, relay);
                    Arrays.fill(pairing, 0);
                    Arrays.fill(relay, 99);
                    return returned;
                }));
    }

    private static Extension<Allocator> allocator(String name, Function<Answer, Allocation> slip) {
        return Extension.of(Allocator.class, name, "", () -> problem -> {
            boolean slips =
                    problem.network().sourceRelay(0, 0) > problem.network().relayDestination(0, 0);
            return slips ? slip.apply(new Answer(problem)) : new Answer(problem).allocation();
        });
    }

    private static Allocation power(Problem problem, int[] pairing, int[] relay) {
        return Allocation.of(pairing, relay, new Answer(problem).watts, new double[relay.length]);
    }

    private static Allocation descend(Answer answer, long depth) {
        return depth < 0 ? answer.allocation() : descend(answer, depth + 1);
    }

    private static Allocation spin(Answer answer) {
        while (answer.watts.length > 0) {
            Thread.onSpinWait();
        }
        return answer.allocation();
    }

    private static final class SlowToLoad {
        static {
            try {
                Thread.sleep(700);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        static Allocation allocate(Problem problem) {
            return new Answer(problem).allocation();
        }
    }

    /** The source's budget, spread over the direct link. */
    private static final class Answer {
        final Problem problem;
        final double[] watts;
        final int[] pairing;

        Answer(Problem problem) {
            int n = problem.network().subcarriers();
            this.problem = problem;
            this.pairing = IntStream.range(0, n).toArray();
            this.watts = new double[n];
            Arrays.fill(watts, problem.budget().source() / n);
        }

        Answer withWatts(double each) {
            Arrays.fill(watts, each);
            return this;
        }

        Allocation allocation() {
            return Allocation.of(pairing, new int[watts.length], watts, new double[watts.length]);
        }
    }
}
