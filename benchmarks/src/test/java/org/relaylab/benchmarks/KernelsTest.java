package org.relaylab.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

class KernelsTest {
    @Test
    void eachBenchmarkRuns() throws RunnerException {
        System.setProperty("jmh.ignoreLock", "true"); // Nothing is measured, so another JMH may run.
        Runner once = new Runner(new OptionsBuilder()
                .param("networks", "../reference/total.jsonl")
                .mode(Mode.SingleShotTime)
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(1)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());

        assertThat(once.run()).hasSize(5);
    }
}
