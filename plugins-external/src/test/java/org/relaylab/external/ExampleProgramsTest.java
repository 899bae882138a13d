package org.relaylab.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.relaylab.external.Problems.pose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.model.trial.Referee;

@Tag("slow")
class ExampleProgramsTest {
    @ParameterizedTest
    @CsvSource({"python3, best_relay.py", "octave-cli --quiet --norc --no-history, best_relay.m"})
    void anExampleSolvesEveryShapeOfNetwork(String interpreter, String script) throws InterruptedException {
        List<String> words = new ArrayList<>(List.of(interpreter.split(" ", -1)));
        words.add(Path.of("../examples/external", script).toString());
        require(words.get(0));
        try (ExternalAllocator allocator = Problems.external(words.toArray(String[]::new))) {
            Allocation allocation = allocator.allocate(pose());
            assertThat(IntStream.range(0, 3).map(allocation::pairing)).containsExactly(2, 0, 1);
            assertThat(allocation.relay(0)).isEqualTo(1);
            assertThat(allocation.relayPower(0)).isCloseTo(0.02, within(1e-15));
            for (int relays : new int[] {1, 3}) {
                for (int subcarriers : new int[] {1, 7}) {
                    double[] ones =
                            DoubleStream.generate(() -> 1).limit(subcarriers).toArray();
                    double[][] hop = Collections.nCopies(relays, ones).toArray(double[][]::new);
                    for (Budget budget : List.of(Budget.total(2e-6), Budget.perNode(1e-6, new double[relays]))) {
                        Problem problem = pose(Network.of(hop, hop, ones), budget, 60);
                        assertThat(Referee.score(problem, allocator.allocate(problem)))
                                .isCloseTo(Math.log1p(1e-6 / subcarriers) / Math.log(4), withinPercentage(1e-7));
                    }
                }
            }
        }
    }

    /** A missing program skips the test, or fails it where the variable CI is set. */
    private static void require(String program) throws InterruptedException {
        if (!runs(program)) {
            System.err.println("This test cannot run: " + program + " is not installed.");
            assumeTrue(System.getenv("CI") != null, program + " is not installed");
            throw new AssertionError(program + " is not installed");
        }
    }

    /** To be on the PATH is not enough: macOS and pyenv put a python3 there that only says how to install one. */
    private static boolean runs(String program) throws InterruptedException {
        ProcessBuilder version = new ProcessBuilder(program, "--version")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        try {
            return version.start().waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
