package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Shell;

/** Plugins that were built against the first release keep their numbers, and are never silently wrong in a wider problem. */
class ReleasedPluginsIT {
    private static final String USERS = "network.users=3";
    private static final String LISTENER = "listeners={primary: [900 m, 1.2 km]}";
    private static final String LIMITS = "limits=[{type: interference, listener: primary, most: 0 dB}]";
    private static final String IMPROVED = "protocol={type: improved, protocol: df}";
    private static final String OLD_GAP = "{type: gap, bound: old-bound}";
    private static final List<String> ALLOCATORS = List.of("old-allocator", "old-steps");

    @TempDir
    Path folder;

    private Commands commands;
    private Export released;

    /** The text that {@code export} writes, of an experiment with no sweep. */
    private record Export(String text) {
        /** Returns an allocator's values of a metric. Trials with no value are left out. */
        double[] of(String allocator, String metric) {
            List<List<String>> rows =
                    text.lines().map(row -> List.of(row.split(",", -1))).toList();
            assertThat(rows.get(0)).contains(metric);
            assertThat(rows).anyMatch(row -> row.get(1).equals(allocator));
            return rows.stream()
                    .filter(row -> row.get(1).equals(allocator))
                    .map(row -> row.get(rows.get(0).indexOf(metric)))
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    @BeforeEach
    void copyThePlugins() {
        Shell.in(folder)
                .sh("cp \"$RELAYLAB_CHECKOUT\"/distribution/src/test/released/format-1/every-kind.* .")
                .expect(0);
        commands = new Commands(folder);
        // It implements Problem, which only the host may do.
        commands.write("every-kind.yaml", commands.read("every-kind.yaml").replace("  - old-wrapper\n", ""));
        released = new Export(commands.read("every-kind.csv"));
    }

    private Shell.Result command(String line, String... settings) {
        return commands.run(
                line,
                Stream.of(settings)
                        .flatMap(setting -> Stream.of("--set", setting))
                        .toArray(String[]::new));
    }

    private Export run(String... settings) {
        command("run @every-kind.yaml --out @results --fresh", settings).expect(0);
        commands.run("export @results --to @trials.csv").expect(0);
        return new Export(commands.read("trials.csv"));
    }

    private String refusal(String... settings) {
        return command("check @every-kind.yaml", settings).expect(2).err();
    }

    private void assertAsReleased(Export now, String... metrics) {
        for (String allocator : ALLOCATORS) {
            for (String metric : metrics) {
                assertThat(now.of(allocator, metric))
                        .as("%s of %s", metric, allocator)
                        .containsExactly(released.of(allocator, metric), within(1e-12));
            }
        }
    }

    private static void assertEachBelow(double[] low, double[] high) {
        assertThat(low).hasSize(4).hasSameSizeAs(high);
        for (int trial = 0; trial < low.length; trial++) {
            assertThat(low[trial]).isLessThan(high[trial]);
        }
    }

    @Test
    void splittingAgreesWithPlainTrialsOfTheirChannelGeometryAndSteps() {
        String[] outage = {
            "network={relays: 2, subcarriers: 2}",
            "metrics=[{type: outage, target: 1.2 bit/s/Hz}]",
            "allocators=[{type: composed, selection: old-selection, pairing: old-pairing, power: old-power, label: old}]"
        };
        double[] plain = run(Stream.concat(Stream.of(outage), Stream.of("trials=30000"))
                        .toArray(String[]::new))
                .of("old", "outage");
        double[] split = run(Stream.concat(Stream.of(outage), Stream.of("trials=15", "sampling=splitting"))
                        .toArray(String[]::new))
                .of("old", "outage");

        SummaryStatistics counted = statistics(plain);
        SummaryStatistics estimated = statistics(split);
        double error = Math.sqrt(counted.getVariance() / plain.length + estimated.getVariance() / split.length);
        // Under a fifth, so that the chains have moved; and precise enough to tell.
        assertThat(counted.getMean()).isBetween(10 * error, 0.1);
        assertThat(estimated.getMean()).isCloseTo(counted.getMean(), within(4 * error));
    }

    private static SummaryStatistics statistics(double[] values) {
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(values).forEach(statistics::addValue);
        return statistics;
    }

    @Test
    void thePapersProblemGivesTheNumbersOfTheRelease() {
        assertAsReleased(run(), "rate", "bound", "gap", "old-metric");
    }

    @Test
    void aPluginThatImplementsProblemFailsByName() {
        assertThat(command("run @every-kind.yaml --out @results", "allocators=[{type: old-wrapper, allocator: joint}]")
                        .expect(1)
                        .err())
                .contains("'old-wrapper' in every-kind.jar", "HalfBudget", "limits()");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            old-allocator                              | rate                          | one-user
            old-wrapper                                | rate                          | one-user
            {type: composed, selection: old-selection} | rate                          | one-user
            {type: composed, pairing: old-pairing}     | rate                          | one-user
            {type: composed, power: old-power}         | rate                          | one-user
            joint                                      | old-metric                    | old-metric
            joint                                      | {type: gap, bound: old-bound} | users
            """)
    void severalUsersAreRefused(String allocator, String metric, String named) {
        assertThat(refusal(USERS, "allocators=[" + allocator + "]", "metrics=[" + metric + "]"))
                .contains("users", named);
    }

    /** User 0 has the network of the release, so the best of three users is at least as good. */
    @Test
    void oneUserLetsAnAllocatorMeetUsersThatTheGeometryAndTheChannelKnowNothingOf() {
        Export now = run(
                USERS,
                "allocators=[{type: one-user, allocator: old-allocator, label: wrapped}]",
                "metrics=[rate, user-fairness]");

        double[] alone = released.of("old-allocator", "rate");
        double[] best = now.of("wrapped", "rate");
        assertEachBelow(DoubleStream.of(alone).map(rate -> rate - 1e-12).toArray(), best);
        assertThat(DoubleStream.of(best).sum())
                .isGreaterThan(DoubleStream.of(alone).sum() + 1e-6);
        assertThat(now.of("wrapped", "user-fairness")).containsOnly(new double[] {1.0 / 3}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"old-allocator", "old-wrapper", "{type: composed, power: old-power}"})
    void limitsAreRefusedByWhatSetsPowers(String allocator) {
        assertThat(refusal(LISTENER, LIMITS, "allocators=[" + allocator + "]")).contains("limits", "scaled");
    }

    @Test
    void underLimitsASelectionAPairingAndAMetricRunAndABoundHolds() {
        Export now = run(
                LISTENER,
                LIMITS,
                "allocators=[{type: scaled, allocator: old-allocator, label: wrapped},"
                        + " {type: composed, selection: old-selection, pairing: old-pairing, label: steps}]",
                "metrics=[rate, bound, " + OLD_GAP + ", old-metric, {type: interference, listener: primary}]");

        assertEachBelow(now.of("wrapped", "rate"), released.of("old-allocator", "rate"));
        assertThat(now.of("wrapped", "bound")).containsExactly(released.of("old-allocator", "bound"), within(1e-12));
        for (String allocator : List.of("wrapped", "steps")) {
            assertThat(now.of(allocator, "interference")).hasSize(4).containsOnly(new double[] {1}, within(1e-3));
            assertThat(now.of(allocator, "gap")).hasSize(4);
            assertThat(now.of(allocator, "old-metric")).hasSize(4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "objective={type: energy-efficiency, circuitPower: 100 mW}",
                "objective={type: sum-rate, weights: [5]}",
                "minRate=1 bit/s/Hz"
            })
    void underAnotherObjectiveAllRunAsBaselinesAndABoundStaysOnTheRate(String setting) {
        Export now = run(setting);

        assertAsReleased(now, "rate", "bound", "old-metric");
        assertThat(now.of("old-allocator", "gap")).isEmpty();
    }

    @Test
    void withSlot2AllocatorsLeaveItIdleAndBoundsAreDropped() {
        Export now = run(IMPROVED, "metrics=[rate, bound, " + OLD_GAP + "]");

        assertAsReleased(now, "rate");
        assertThat(now.of("old-allocator", "bound")).isEmpty();
        assertThat(now.of("old-allocator", "gap")).isEmpty();
    }

    @Test
    void withSlot2AMetricIsRefused() {
        assertThat(refusal(IMPROVED)).contains("old-metric", "slot 2");
    }
}
