package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** What `run`, `merge`, `report` and `export` say of awkward results. */
class FindingsIT {
    private static final String PLUGIN = """
            package example;

            import java.util.*;
            import org.relaylab.api.*;

            public class Boasts implements Plugin {
                static class Modest implements Protocol, PricedForm {
                    public double snr(RelayPath path) { return path.directGain() * path.sourcePower(); }
                    public Optional<PricedForm> pricedForm() { return Optional.of(this); }
                    public Response respond(Network network, int i, int j, int relay, double price, double relayPrice) {
                        double share = network.direct(i) == 20 ? 0.1 : 1;
                        double power = Math.max(0, share / price - 1 / network.direct(i));
                        return Response.of(Math.max(0, share * Math.log1p(network.direct(i) * power) - price * power), power, 0);
                    }
                }

                public List<Extension<?>> extensions() {
                    return List.of(
                        Extension.of(Allocator.class, "boaster", "Gives a weak rate as the bound, but only above 5 mW.", () -> problem -> {
                            double watts = problem.budget().source();
                            Allocation weak = Allocation.of(
                                    new int[] {0, 1}, new int[2], new double[] {watts / 9, watts / 9}, new double[2]);
                            return weak.withBound(problem, watts > 0.005 ? problem.rate(weak) : 100);
                        }),
                        Extension.of(Protocol.class, "modest", "Prices a tenth of its rate at one gain.", Modest::new),
                        Extension.of(Bound.class, "guess", "The same for all.", () -> problem -> OptionalDouble.of(0.01)),
                        Extension.of(Bound.class, "silent", "Proves nothing.", () -> problem -> OptionalDouble.empty()),
                        Extension.of(Metric.class, "huge", "Has no square.", () -> outcome -> OptionalDouble.of(1e200 * outcome.rate())));
                }
            }
            """;

    private static TestJar jar;

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeAll
    static void compilePlugin() throws IOException {
        jar = TestJar.compile(PLUGIN);
    }

    @BeforeEach
    void writeExperiment() throws IOException {
        jar.writeTo(folder.resolve("boasts.jar"));
        commands = new Commands(folder);
        commands.write("study.yaml", """
                plugins: [boasts.jar]
                trials: 12
                network: {relays: 1, subcarriers: 2}
                channel: iid-rayleigh
                allocators: [{type: boaster, label: mine}, joint]
                metrics: [rate, bound]
                sweep: {power.perNode: [0 dBm, 10 dBm]}
                """);
    }

    private Shell.Result run(String... settings) {
        return commands.run(
                "run @study.yaml --out @out",
                List.of(settings).stream().map(setting -> "--set=" + setting).toArray(String[]::new));
    }

    @Test
    void aBoundThatIsFalseAtOnePointIsNamedAndUsedAtNone() {
        assertThat(run().expect(1).err())
                .contains("mine (plugin 'boaster') claims a false bound in 12 trials", "10 dBm, joint reaches")
                .doesNotContain("joint claims");

        assertThat(commands.read("out/summary.csv"))
                .contains("\n0,mine,bound,,,,0,0", "\n10,mine,bound,,,,0,0")
                .containsPattern("\n10,mine,rate,.*,12,0")
                .containsPattern("\n10,joint,bound,.*,12,0");
        assertThat(commands.read("out/report.html"))
                .contains("claims a false bound")
                .doesNotContain("bound of mine");
        assertThat(commands.run("export @out --to @all.csv").err()).contains("claims a false bound");
        assertThat(commands.read("all.csv").lines().filter(row -> row.contains(",mine,")))
                .hasSize(24)
                .allMatch(row -> row.endsWith(","));
    }

    @Test
    void aFalseBoundLeavesTheOthersDistanceFromTheOptimumAsItIs() {
        run().expect(1);
        String beside =
                commands.read("out/report.html").replaceAll("(?s).*?It is ([^<]*?) below the upper bound.*", "$1");
        run("allocators=[joint]").expect(0);

        assertThat(commands.read("out/report.html")).contains("It is " + beside + " below the upper bound");
    }

    @Test
    void aBoundIsCheckedAgainstRatesOfOtherRunsAndShards() {
        run("allocators=[boaster]").expect(0);
        assertThat(run().expect(1).err()).contains("reused 24", "claims a false bound");

        commands.run("run @study.yaml --out @a --shard 0/2").expect(1);
        commands.run("run @study.yaml --out @b --shard 1/2").expect(1);
        assertThat(commands.run("merge @a @b --out @both").expect(1).err()).contains("false bound in 12 trials");
    }

    @Test
    void replayLeavesOutABoundThatARatePasses() {
        run().expect(1);

        for (String only : List.of("", " --allocator mine")) {
            Shell.Result replay = commands.run("replay @out --trial 0 --point 1 --json" + only);
            assertThat(replay.err())
                    .contains("mine (plugin 'boaster') claims a false bound")
                    .doesNotContain("differs");
            assertThat(replay.out().lines().findFirst().orElseThrow())
                    .contains("\"mine\"", "\"rate\"")
                    .doesNotContain("\"bound\"");
        }
        assertThat(commands.run("replay @out --trial 0 --point 0 --allocator mine --json")
                        .out())
                .contains("\"bound\": 100");
    }

    @Test
    void scoreLeavesOutABoundThatTheRatePasses() throws IOException {
        String network = """
                {"gains": {"sourceRelay": [[900]], "relayDestination": [[300]], "direct": [%d]}, "power": {"perNode": "1 W"}}
                """;
        // The spot check sees only the first networks.
        commands.write("one.json", network.formatted(30).repeat(3) + network.formatted(20));
        commands.write("mine.json", """
                {"pairing": [0], "relay": [0], "sourcePower": [1], "relayPower": [0]}
                """.repeat(4));

        Shell.Result score = commands.run("score @one.json @mine.json --plugins @boasts.jar --protocol modest --json")
                .expect(0);

        assertThat(score.err()).contains("the bound is false");
        assertThat(score.out().lines().toList().get(3)).contains("\"rate\"").doesNotContain("bound", "gap");
    }

    @Test
    void aRateUnderAnotherProtocolRefutesNoBound() {
        run("allocators=[boaster, {type: joint, protocol: df}]").expect(0);
    }

    @Test
    void aFalseBoundUnderGapIsNamedAndAGapWithNoValuesSaysWhy() {
        Shell.Result result = run(
                        "allocators=[joint, equal-power]",
                        "metrics=[gap, {type: gap, bound: guess, label: mine}, {type: gap, bound: silent, label: none}]")
                .expect(1);

        assertThat(result.err())
                .containsOnlyOnce("is false")
                .contains("The bound of the metric mine (plugin 'guess') is false");
        assertThat(result.out())
                .contains("gap, with 95% intervals", "mine: no values, since its bound is false")
                .contains("none: no values, since its option `bound` proved no bound");
    }

    @Test
    void aHugeMetricHasAFiniteInterval() {
        assertThat(run("allocators=[equal-power]", "metrics=[huge]").expect(0).out())
                .containsPattern("e\\+\\d{3} ± \\d\\.\\de\\+19\\d")
                .doesNotContain("Infinity");
    }

    @Test
    void aMetricWhoseLabelIsTakenIsExportedUnderAFreeName() {
        run(
                        "allocators=[equal-power]",
                        "metrics=[{type: rate, label: trial}, {type: outage, label: trial_2}, {type: huge, label: sweep}]")
                .expect(0);

        assertThat(commands.run("export @out --to @all.csv").expect(0).err())
                .contains("'trial' is exported as trial_3");
        assertThat(commands.read("all.csv")).startsWith("power.perNode [dBm],trial,allocator,trial_3,trial_2,sweep\n");
        assertThat(commands.run("export @out --to @all.npz").expect(0).err())
                .contains("'sweep' is exported as sweep_2");
    }

    @Test
    void thePrintedReplayCommandRunsAProgramWhateverItsLabel() {
        String said = commands.run(
                        "run @study.yaml --out @out --allow-commands --set trials=1 --set",
                        "allocators=[{type: external, command: [sh, -c, 'echo broken >&2'], label: --help}, equal-power]")
                .expect(1)
                .err();
        String printed = said.lines()
                .filter(line -> line.contains("See it again: "))
                .findFirst()
                .orElseThrow();

        assertThat(printed).endsWith("--allocator=--help --allow-commands");
        assertThat(Shell.in(folder)
                        .sh(printed.replace("See it again: ", ""))
                        .expect(1)
                        .out())
                .contains("--help failed");
    }
}
