package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.run.Host;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** Experiments with users, listeners, limits, objectives and least rates. */
class WiderExperimentIT {
    private static final String STUDY = """
            trials: 6
            power: {perNode: 10 dBm}
            network: {relays: 2, subcarriers: 4, users: 2}
            listeners: {primary: [900 m, 1.2 km]}
            limits: [{type: interference, listener: primary, most: 10 dB}]
            objective: {type: energy-efficiency, circuitPower: 100 mW}
            minRate: 0.1 bit/s/Hz
            protocol: improved
            allocators: [joint, {type: joint, objective: sum-rate, label: fast}, equal-power]
            metrics: [objective, rate, unmet, {type: interference, listener: primary}]
            channel: iid-rayleigh
            """;

    /** Written as for the first release: it declares nothing, and has an option called {@code objective}. */
    private static final String OLD_PLUGIN = """
            package stranger;

            import java.util.*;
            import org.relaylab.api.*;

            public final class Old implements Plugin {
                record Options(@Option(doc = "Its own word.", orElse = "speed") String objective) {}

                public List<Extension<?>> extensions() {
                    return List.of(
                            Extension.of(Allocator.class, "old", "Equal powers.", Options.class, options -> Old::allocate),
                            Extension.of(Pairing.class, "old", "In order.", () -> (problem, choice) -> new int[] {0, 1}),
                            Extension.of(PowerAllocation.class, "old", "Equal.", () -> (problem, j, k) -> allocate(problem)),
                            Extension.of(Metric.class, "old", "The rate.", () -> outcome -> OptionalDouble.of(outcome.rate())));
                }

                static Allocation allocate(Problem problem) {
                    double each = problem.budget().source() / 2;
                    return Allocation.of(new int[] {0, 1}, new int[] {-1, -1}, new double[] {each, each}, new double[2])
                            .withBound(problem, 100);
                }
            }
            """;

    private static final String OLD_STUDY = """
            plugins: [old.jar]
            trials: 2
            power: {perNode: 10 dBm}
            network: {relays: 1, subcarriers: 2}
            listeners: {primary: [900 m, 1.2 km]}
            allocators: [{type: old, objective: anything}]
            metrics: [bound]
            channel: iid-rayleigh
            """;
    private static final String LIMIT = "limits={type: interference, listener: primary, most: 0 dB}";

    @TempDir
    static Path folder;

    private static Commands commands;

    @BeforeAll
    static void writeTheStudies() throws IOException {
        commands = new Commands(folder);
        commands.write("study.yaml", STUDY);
        commands.write("old.yaml", OLD_STUDY);
        TestJar.compile(OLD_PLUGIN).writeTo(folder.resolve("old.jar"));
    }

    private static Relaylab lab(String... settings) {
        Relaylab lab = Relaylab.at(Built.installation()).withThreads(1);
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            lab = lab.with(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return lab;
    }

    private static Results run(String study, String... settings) {
        Results results = lab(settings).run(folder.resolve(study), folder.resolve("results"));
        assertThat(results.failures()).isEmpty();
        return results;
    }

    @Test
    void theEffectiveExperimentReadsAsItself() {
        String effective = commands.run(
                        "check @study.yaml --set",
                        "sweep={network.users: [1, 3], limits.0.most: [0 dB, -100 dBm],"
                                + " listeners.primary.1: [1 km, -2 km], minRate: [0, 1 bit/s/Hz], objective.circuitPower: [1 W, 2 W]}")
                .expect(0)
                .out();
        commands.write("effective.yaml", effective);

        assertThat(effective).contains("objective: sum-rate", "at 32 sweep points");
        assertThat(commands.run("check @effective.yaml").expect(0).out()).isEqualTo(effective);
    }

    @Test
    void aPlainExperimentIsWrittenWithoutTheKeysThatItDoesNotUse() {
        assertThat(commands.run("check fig4").expect(0).out())
                .contains("users: 1")
                .doesNotContain("listeners", "limits", "objective", "minRate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            users: 2       | users: 257                   | 3 | Use 1 to 256
            [900 m, 1.2 km]| [900 m]                      | 4 | a list of x and y
            [900 m, 1.2 km]| [900, 1.2 km]                | 4 | needs its unit
            km]}           | km], Primary: [1 m, 1 m]}    | 4 | two listeners
            primary, most  | primry, most                 | 5 | Use one of: primary
            most: 10 dB    | most: 10                     | 5 | no power level
            most: 10 dB    | most: 10 km                  | 5 | no power level
            100 mW         | 0 W                          | 6 | circuitPower is 0 W
            energy-eff     | enrgy-eff                    | 6 | Did you mean 'energy-efficiency'
            0.1 bit/s/Hz   | -1 bit/s/Hz                  | 7 | rate
            0.1 bit/s/Hz   | [1 bit/s/Hz]                 | 7 | the network has 2 users
            : sum-rate     | : {type: sum-rate, weights: [1]} | 9 | the network has 2 users
            """)
    void aBadKeyIsRefusedWithItsLine(String good, String bad, int line, String cause) {
        commands.write("bad.yaml", STUDY.replace(good, bad));

        assertThat(commands.run("check @bad.yaml").expect(2).err())
                .contains("bad.yaml:" + line + ": ", cause)
                .hasLineCount(1);
    }

    @Test
    void aListenerOnTheSourceIsRefusedBeforeTheRun() {
        String geometry = "geometry={type: positions, source: [900 m, 1.2 km], destination: [0 m, 0 m],"
                + " relays: [[1 m, 1 m], [2 m, 2 m]]}";

        assertThat(commands.run("check @study.yaml --set", geometry).expect(2).err())
                .contains("study.yaml:4: the listener 'primary'", "stands on the source");
    }

    @Test
    void objectivesWithDifferentUnitsCannotShareAColumn() {
        String sweep = "sweep.objective=[max-min, min-power]";

        assertThat(commands.run("check @study.yaml --set", sweep).expect(2).err())
                .contains("fit no one column");
        commands.run("check @study.yaml --set metrics=[rate,power,gap] --set", sweep)
                .expect(0);
    }

    @Test
    void anAllocatorAimsAtItsOwnObjectiveAndIsScoredByTheExperiments() {
        Results results = run("study.yaml", "minRate=0", "power.perNode=1 W", "limits=[]");
        Results ofRate = run("study.yaml", "minRate=0", "power.perNode=1 W", "limits=[]", "objective=sum-rate");

        assertThat(results.mean(0, "fast", "rate")).isEqualTo(ofRate.mean(0, "joint", "rate"));
        assertThat(results.mean(0, "fast", "objective").orElseThrow())
                .isBetween(1e5, results.mean(0, "joint", "objective").orElseThrow() / 2);
        assertThat(results.toString()).contains("bit/J");
    }

    @Test
    void aLimitInWattsIsThatManyTimesTheNoiseOfTheWholeBand() {
        // The noise is −110 dBm.
        Results results = run("study.yaml", "network.noiseDensity=-170 dBm/Hz", "limits.0.most=-120 dBm", "minRate=0");

        assertThat(results.mean(0, "fast", "interference").orElseThrow()).isCloseTo(0.1, within(1e-4));
    }

    @Test
    void everyNewInputChangesTheKeyOfTheStoredTrials() {
        Host host = Host.of(Catalog.of(Installation.at(Built.installation()), warning -> {}), false, warning -> {});

        assertThat(Stream.of(
                                "trials=7",
                                "network.users=3",
                                "listeners.primary.0=1 m",
                                "listeners.other=[1 m, 1 m]",
                                "limits.0.most=9 dB",
                                "limits.0.most=10 W",
                                "limits=[]",
                                "objective.circuitPower=1 W",
                                "minRate=0.2 bit/s/Hz",
                                "minRate=[0.1 bit/s/Hz, 0]",
                                "allocators.joint.objective=max-min")
                        .map(setting ->
                                host.get(ExperimentReader.class).read(folder.resolve("study.yaml"), List.of(setting)))
                        .map(experiment ->
                                experiment.plan().points().get(0).logs().get(0)))
                .doesNotHaveDuplicates();
    }

    @Test
    void mergedShardsHoldTheSameTrialsAsOneRun() {
        commands.run("run @study.yaml --out @whole").expect(0);
        commands.run("run @study.yaml --shard 0/2 --out @first").expect(0);
        commands.run("run @study.yaml --shard 1/2 --out @second").expect(0);
        commands.run("merge @first @second --out @merged").expect(0);
        commands.run("export @whole --to @whole.csv").expect(0);
        commands.run("export @merged --to @merged.csv").expect(0);

        assertThat(commands.read("merged.csv")).hasLineCount(1 + 6 * 3).isEqualTo(commands.read("whole.csv"));
        assertThat(commands.run("replay @merged --trial 4").expect(0).err()).isEmpty();
    }

    @Test
    void aPluginThatDeclaresNothingIsRefusedWhereItWouldBeWrong() {
        String pairing = "allocators=[{type: composed, pairing: old}]";

        assertThatThrownBy(() -> run("old.yaml", "network.users=2"))
                .hasMessageContainingAll("old.yaml:6", "type: one-user");
        assertThatThrownBy(() -> run("old.yaml", LIMIT)).hasMessageContainingAll("old.yaml:6", "type: scaled");
        assertThatThrownBy(() -> run("old.yaml", pairing, "network.users=2")).hasMessageContaining("type: one-user");
        assertThatThrownBy(() -> run("old.yaml", "allocators=[{type: composed, power: old}]", LIMIT))
                .hasMessageContaining("type: scaled");
        assertThatThrownBy(() -> run("old.yaml", "allocators=[joint]", "metrics=[old]", "network.users=2"))
                .hasMessageContainingAll("metric 'old'", "several users");
        assertThatThrownBy(() -> run("old.yaml", "metrics=[old]", "protocol=improved"))
                .hasMessageContainingAll("metric 'old'", "slot 2");
    }

    @Test
    void aPluginThatDeclaresNothingRunsWhereItCannotBeWrong() {
        String wrapped = "allocators=[{type: one-user, allocator: {type: scaled, allocator: old}}]";

        assertThat(run("old.yaml", "objective=max-min").mean(0, "old", "bound")).hasValue(100);
        assertThat(run("old.yaml", "protocol=improved").mean(0, "old", "bound")).isEmpty();
        assertThat(run(
                                "old.yaml",
                                "allocators=[{type: composed, pairing: old}]",
                                "metrics=[old]",
                                LIMIT,
                                "objective=max-min")
                        .mean(0, "composed", "old"))
                .isPresent();
        assertThat(run("old.yaml", wrapped, "metrics=[rate]", LIMIT, "network.users=2")
                        .mean(0, "one-user", "rate"))
                .isPresent();
    }

    @Test
    void aWiderProblemIsSolvedFromJava() {
        // 1 bit/s/Hz over two slots needs an SNR of 3 on each hop: 3/100 W and 3/50 W.
        Network network = Network.of(new double[][] {{100}}, new double[][] {{50}}, new double[] {0});

        Outcome outcome = lab("objective=min-power", "minRate=1 bit/s/Hz", "trials=5")
                .solve(network, Budget.total(1), "joint", "df");

        assertThat(outcome.value().orElseThrow()).isCloseTo(0.09, within(1e-6));
        assertThat(outcome.valueBound().orElseThrow()).isCloseTo(0.09, within(1e-4));
        assertThat(outcome.recorded("iterations")).isNotEmpty();
    }

    @Test
    void aChildProcessGivesTheSameAnswersAsTheHost() throws IOException {
        TestJar.compile("""
                package stranger;

                import java.util.*;
                import org.relaylab.api.*;

                public final class Hanging implements Plugin {
                    record Options(@Option(doc = "What solves.", orElse = "joint") Allocator allocator) {}

                    record Wrapper(Allocator inner) implements Allocator {
                        public Set<Feature> understands() {
                            return inner.understands();
                        }

                        public Allocation allocate(Problem problem) {
                            while (System.getenv("HANG") != null && System.getenv("HANG").equals("" + problem.network().direct(0))) {
                                java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
                            }
                            return inner.allocate(problem);
                        }
                    }

                    public List<Extension<?>> extensions() {
                        return List.of(Extension.of(Allocator.class, "hanging", "May hang.", Options.class, o -> new Wrapper(o.allocator())));
                    }
                }
                """).writeTo(folder.resolve("hanging.jar"));
        commands.run("draw @study.yaml --set trials=3 --to @networks.jsonl").expect(0);
        double first = NetworkFile.read(folder.resolve("networks.jsonl"), Optional.empty())
                .get(0)
                .network()
                .direct(0);
        String solve = "relaylab solve networks.jsonl --plugins hanging.jar --allocator hanging --protocol improved"
                + " --objective max-min --min-rate '0.01 bit/s/Hz' --time-limit 5s --json";

        List<String> here = withoutTimes(Shell.in(folder).sh(solve).expect(0).out());
        List<String> inChild = withoutTimes(
                Shell.in(folder).with("HANG", "" + first).sh(solve).expect(1).out());

        assertThat(inChild.get(0)).contains("time limit");
        assertThat(inChild.subList(1, 3))
                .isEqualTo(here.subList(1, 3))
                .allMatch(line -> line.contains("\"valueBound\""));
    }

    private static List<String> withoutTimes(String json) {
        return json.replaceAll("\"seconds\": [^,}]+", "").lines().toList();
    }
}
