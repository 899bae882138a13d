package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Problem;

/** {@code joint} against an independent solver, beyond the paper's problem. It prints a table of docs/algorithms.md. */
class WiderReferenceTest {
    /** The limits are in percent. Each is the default tolerance, or what is measured where that is more. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # kind,            loss at N = 32, at N = 6
            min-power,         0.02, 0.02
            efficiency,        0.02, 0.02
            interference,      0.02, 0.02
            users,             0.02, 0.02
            min-rate,          0.07, 0.02
            proportional-fair, 0.02, 0.02
            max-min,           0.55, 0.02
            improved,          0.02, 0.02
            table,             0.02, 0.02
            together,          0.02, 0.02
            """)
    void jointIsNextToTheBestKnownValueAndTheLeastBound(String kind, double lossIfLarge, double lossIfSmall)
            throws IOException {
        Worst large = worst(kind + "-n32");
        Worst small = worst(kind + "-small");
        double excess = Math.max(large.excess(), small.excess());
        System.out.printf(Locale.ROOT, "| `%s` | %.3f | %.3f | %.3f |%n", kind, large.loss(), small.loss(), excess);

        assertThat(large.loss()).isLessThanOrEqualTo(lossIfLarge);
        assertThat(small.loss()).isLessThanOrEqualTo(lossIfSmall);
        assertThat(excess).as("within the default tolerance").isLessThanOrEqualTo(0.0201);
    }

    private record Worst(double loss, double excess) {}

    private static Worst worst(String set) throws IOException {
        double loss = 0;
        double excess = 0;
        for (WiderReference known : WiderReference.read(set)) {
            Problem problem = known.problem();
            Allocation allocation = Plugins.solve("joint", problem);
            assertThat(problem.isMet(allocation)).as(known.name()).isEqualTo(known.canBeMet());
            if (known.canBeMet()) {
                double over = known.percentBetter(allocation.valueBound(problem).orElseThrow(), "dualBound");
                assertThat(over)
                        .as("%s: no bound passes the dual's minimum, which is known to 1e-6", known.name())
                        .isGreaterThan(-2e-4);
                excess = Math.max(excess, over);
                loss = Math.max(
                        loss, -known.percentBetter(problem.value(allocation).orElseThrow(), "bestKnown"));
            }
        }
        return new Worst(loss, excess);
    }
}
