package org.relaylab.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** Experiments as people write them, rightly and wrongly. In the tables, ¶ ends a line. */
class ExperimentFileIT {
    private static final String CLEAN = """
            trials: 1000000
            network:
              relays: 3
              bandwidth: 1.5 MHz
            channel: {type: tdl-a, delaySpread: 0.3 µs}
            allocators:
              - joint
              - {type: composed, pairing: sorted, label: Müller}
            metrics: [rate, {type: outage, target: 4 bit/s/Hz}]
            sweep:
              power.perNode: {from: -5 dBm, to: 5 dBm, step: 5 dB}
            """;

    private static final String WIDER = """
            network: {relays: 2, subcarriers: 4, users: 2}
            listeners: {primary: [900 m, 1.2 km]}
            power: {perNode: 10 dBm}
            limits: {type: interference, listener: primary, most: 10 dB}
            objective: {type: energy-efficiency, circuitPower: 100 mW}
            allocators: [joint, {type: composed, label: mine}]
            metrics: [gap, {type: outage, target: 1 bit/s/Hz}]
            """;

    private static final String EPISODES = """
            frames: {count: 20, doppler: {speed: 3 km/h, carrier: 2 GHz}}
            network: {relays: 2, subcarriers: 4, users: 2}
            power: {perNode: 10 dBm}
            state: {type: batteries, capacity: 50 uJ, harvest: 2 mW}
            allocators: [joint, {type: pf-scheduler, label: mine}]
            metrics: [gap, objective]
            """;

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void open() {
        commands = new Commands(folder);
    }

    private Shell.Result check(String text, String... settings) {
        commands.write("study.yaml", text);
        return commands.run("check @study.yaml", settings);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            'trials'    | '\uFEFFtrials'
            '¶'         | '\r¶'
            '¶  '       | '¶\t'
            'relays'    | 'Relays'
            'joint'     | 'JOINT'
            '-5 dBm'    | '−5\u00A0dbm'
            '1000000'   | '1e6'
            '1.5 MHz'   | '1,5MHz'
            'Müller'    | '“Müller”'
            """)
    void anotherWayOfTypingItIsTheSameExperiment(String clean, String typed) {
        String text = CLEAN.replace(clean.replace('¶', '\n'), typed.replace('¶', '\n'));

        assertThat(text).isNotEqualTo(CLEAN);
        assertThat(check(text).expect(0).out()).isEqualTo(check(CLEAN).out());
    }

    @Test
    void soIsAnotherEncoding() throws IOException {
        String expected = check(CLEAN).expect(0).out();
        for (Charset charset : List.of(UTF_16, Charset.forName("x-UTF-16LE-BOM"), Charset.forName("windows-1252"))) {
            Files.writeString(folder.resolve("study.yaml"), CLEAN, charset);

            assertThat(commands.run("check @study.yaml").expect(0).out()).isEqualTo(expected);
        }
    }

    @Test
    void whatCheckPrintsIsTheSameExperiment() {
        String effective = check(CLEAN).expect(0).out();

        assertThat(effective).contains("subcarriers: 32", "2 allocators on 3,000,000 networks at 3 sweep points");
        assertThat(check(effective).expect(0).out()).isEqualTo(effective);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trials:    | trails:                          |  1 | Did you mean 'trials'?
            relays: 3  | relays: 1.9                      |  3 | must be a whole number
            relays: 3  | relays: 3¶  relays: 4            |  4 | duplicate key 'relays'
            1.5 MHz    | 1.5                              |  4 | needs its unit
            1.5 MHz    | 1,500 kHz                        |  4 | thousands or dec
            - joint    | - jiont                          |  7 | Did you mean 'joint'?
            - joint    | - exhaustive                     |  7 | assignments
            pairing:   | paring:                          |  8 | Did you mean 'pairing'?
            Müller     | joint                            |  8 | label
            step: 5    | step: -5                         | 11 | Make the step positive
            5 dB}      | 5 dB}¶  network.relays: [2, 257] | 12 | Use 1 to 256
            """)
    void aMistakeIsNamedWithItsLineAndNothingIsWritten(String clean, String typed, int line, String advice) {
        commands.write("study.yaml", CLEAN.replace(clean, typed.replace('¶', '\n')));

        Shell.Result run = commands.run("run @study.yaml --out @results").expect(2);

        assertThat(run.err())
                .startsWith("study.yaml:" + line + ": ")
                .contains(advice)
                .hasLineCount(1);
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void allMistakesAreReportedAtOnce() {
        Shell.Result result = check("""
                allocators: [jiont]
                power: {source: 1 W, relays: [1 W, 2 W]}
                trails: 4
                seed: 1.5
                """).expect(2);

        assertThat(result.err().lines().map(line -> line.substring(0, line.indexOf(' '))))
                .containsExactly("study.yaml:1:", "study.yaml:2:", "study.yaml:3:", "study.yaml:4:");
        assertThat(result.err()).contains("lists 2 budgets, but the network has 8 relays");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            power.perNode=1 W                     | perNode: 1 W        | sweep
            power.total=1 W                       | total: 1 W          | perNode
            sweep.power.perNode=[1 W, 2 W]        | at 2 sweep points   | dBm
            sweep.network.relays=[2, 4]           | at 6 sweep points   | at 3
            channel.type=flat                     | channel: flat       | delaySpread
            allocators.Müller.pairing=random      | pairing: random     | sorted
            """)
    void aSettingReplacesWhatItContradicts(String setting, String gained, String lost) {
        assertThat(check(CLEAN, "--set", setting).expect(0).out())
                .contains(gained)
                .doesNotContain(lost);
    }

    /** {@code -Dfuzz.rounds=N} searches for longer. */
    @Test
    void aValueInTheWrongPlaceIsAcceptedOrRefusedButNeverCrashes() {
        BadSettings settings = badSettings(WIDER);
        assertThat(settings.keys())
                .contains("minRate", "network.users", "sampling.moves", "limits.most", "objective.circuitPower")
                .contains("allocators.mine.users", "metrics.outage.target", "power.snr", "trials.precision");

        assertNoCrash(settings, 400, round -> round % 4 == 0 ? CLEAN : WIDER);
    }

    @Test
    void neitherDoesOneInAnExperimentWithFrames() {
        BadSettings settings = badSettings(EPISODES);
        assertThat(settings.keys()).contains("frames.warmUp", "frames.doppler.carrier", "state.capacity");

        assertNoCrash(settings, 200, round -> EPISODES);
    }

    private BadSettings badSettings(String experiment) {
        return new BadSettings(
                setting -> check(experiment, "--set", setting).err(),
                Catalog.of(Installation.at(Built.installation()), warning -> {}).offers());
    }

    private void assertNoCrash(BadSettings settings, int rounds, IntFunction<String> experiments) {
        SoftAssertions softly = new SoftAssertions();
        SplittableRandom random = new SplittableRandom(1);

        for (int round = Integer.getInteger("fuzz.rounds", rounds); round > 0; round--) {
            String setting = settings.next(random);

            Shell.Result result = check(experiments.apply(round), "--set", setting);

            softly.assertThat(result.status())
                    .as("%s: %s", setting, result.err())
                    .isIn(0, 2);
            softly.assertThat(result.err()).as(setting).doesNotContain("Exception", "\tat ");
        }
        softly.assertAll();
    }
}
