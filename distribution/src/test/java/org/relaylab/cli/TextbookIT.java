package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An SNR axis, fixed path gains, and keys that follow other keys. */
class TextbookIT {
    private static final int TRIALS = 10_000;

    private static final String EXPERIMENT = """
            trials: 10000
            network: {relays: 1, subcarriers: 1, directLink: false}
            channel: flat
            pathLoss: {type: fixed, sourceRelay: 0 dB, relayDestination: -3 dB}
            power: {snr: 10 dB}
            protocol: df
            allocators: [equal-power]
            metrics: [outage, unmet]
            sweep:
              minRate: [0.5 bit/s/Hz, 1 bit/s/Hz]
            follow:
              metrics.outage.target: minRate
            """;

    private Commands commands;

    @BeforeEach
    void writeTheExperiment(@TempDir Path folder) {
        commands = new Commands(folder);
        commands.write("book.yaml", EXPERIMENT);
    }

    private List<Double> means(String metric) {
        return commands.read("out/summary.csv")
                .lines()
                .filter(line -> line.contains("," + metric + ","))
                .map(line ->
                        Double.valueOf(line.split("," + metric + ",", -1)[1].split(",", -1)[0]))
                .toList();
    }

    /** Decode-and-forward over two Rayleigh hops of mean SNR 10 dB and 7 dB. */
    private static double outage(double rate) {
        return 1 - Math.exp(-(Math.pow(2, 2 * rate) - 1) * (0.1 + Math.pow(10, -0.7)));
    }

    @Test
    void theOutageAtAFollowingTargetIsTheClosedFormInAnyBandwidth() {
        commands.run("run @book.yaml --out @out --set", "sweep.network.bandwidth=[1 MHz, 20 MHz]")
                .expect(0);

        List<Double> rates = List.of(0.5, 0.5, 1.0, 1.0);
        for (int point = 0; point < rates.size(); point++) {
            double expected = outage(rates.get(point));
            assertThat(means("outage").get(point))
                    .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / TRIALS)));
        }
        assertThat(means("unmet")).isEqualTo(means("outage"));
    }

    @Test
    void theSnrIsOverTheNoiseInTheWholeBand() {
        String network = "network={relays: 1, subcarriers: 4, bandwidth: 2 MHz, noiseDensity: 5e-10 W/Hz}";
        commands.run("draw @book.yaml --set trials=1 --to @snr.jsonl --set", network)
                .expect(0);

        // The noise is 1 mW, so 10 dB over it is 10 mW.
        assertThat(commands.read("snr.jsonl"))
                .containsPattern("\"source\": ?\"0\\.01(0{12}\\d+)? W\"|\"perNode\": ?\"0\\.01(0{12}\\d+)? W\"");
    }

    @Test
    void whatCheckPrintsStillFollows() {
        String effective = commands.run("check @book.yaml").expect(0).out();
        commands.write("again.yaml", effective);

        assertThat(commands.run("check @again.yaml").expect(0).out()).isEqualTo(effective);
        assertThat(commands.run("check @again.yaml --set minRate=3bit/s/Hz").out())
                .contains("target: 3 bit/s/Hz");
    }

    @Test
    void aSettingFixesAFollowerOrGivesItAnotherLeader() {
        assertThat(commands.run("check @book.yaml --set metrics.outage.target=3bit/s/Hz")
                        .out())
                .contains("target: 3 bit/s/Hz")
                .doesNotContain("follow");
        assertThat(commands.run("check @book.yaml --set follow.pathLoss.direct=pathLoss.relayDestination")
                        .out())
                .contains("direct: -3 dB", "metrics.outage.target: minRate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            metrics.outage.target: minRat      | Did you mean 'minRate'?
            metrics.outage.target: timeLimit   | which the experiment does not give
            metrics.outage.target: [minRate]   | must follow one other key
            metrics.outage.target: power.snr   | bit/s/Hz
            minRate: metrics.outage.target     | also sets 'minRate'
            seed: seed                         | which `follow` itself sets
            name: channel                      | cannot follow another key
            """)
    void aFollowerThatCannotWorkIsRefusedWithItsLine(String entry, String cause) {
        commands.write("book.yaml", EXPERIMENT.replace("metrics.outage.target: minRate", entry));

        assertThat(commands.run("check @book.yaml").expect(2).err()).contains("book.yaml:12", cause);
    }

    @Test
    void networksFromAFileHaveNoSnr() {
        commands.run("draw @book.yaml --set trials=1 --to @one.jsonl").expect(0);

        assertThat(commands.run("solve @one.jsonl --allocator joint --power", "{snr: 10 dB}")
                        .expect(2)
                        .err())
                .contains("`snr` needs the noise power");
    }
}
