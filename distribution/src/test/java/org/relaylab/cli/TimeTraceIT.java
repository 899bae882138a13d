package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;

/** The figure of a state or a metric against time. */
class TimeTraceIT {
    /** The relays may not send, so each battery gains 1 µJ a frame until it is full. */
    private static final String CHARGING = """
            trials: 6
            frames: {count: 900, warmUp: 100}
            network: {relays: 2, subcarriers: 1}
            channel: flat
            power: {source: 10 mW, relays: 0 W}
            state: [{type: batteries, capacity: 800 uJ, harvest: 1 mW}, {type: queues, load: 0.1 bit/s/Hz}]
            allocators: [equal-power]
            metrics: [power, delay, backlog]
            """;

    private Commands commands;

    @BeforeEach
    void writeTheExperiment(@TempDir Path folder) {
        commands = new Commands(folder);
        commands.write("charging.yaml", CHARGING);
    }

    private Shell.Result run(String figures) {
        return commands.run("run @charging.yaml --out @out", "--set=figures=" + figures);
    }

    private List<double[]> points(String figure) {
        return Pattern.compile("\\((-?[\\d.e-]+),(-?[\\d.e-]+)\\)")
                .matcher(commands.read("out/figures/" + figure + ".tex")
                        .replaceFirst("(?s).*?coordinates(.*?);.*", "$1"))
                .results()
                .map(point -> new double[] {Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))})
                .toList();
    }

    @Test
    void aStateIsDrawnFromTheStartOfTheWarmUpAndAMetricFromItsEnd() {
        run("[{name: all, kind: trace, state: energy}, {name: one, kind: trace, state: energy.1, trial: 0},"
                        + " {name: power, kind: trace}, {name: backlog, kind: trace}]")
                .expect(0);

        // In s and J. Each point is the mean of five frames.
        assertThat(points("one"))
                .hasSize(200)
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(Math.min(point[0], 0.8) / 1000, within(1e-12)));
        assertThat(points("one").get(0)[0]).isEqualTo(0.002);
        assertThat(points("all").get(199)[1]).isCloseTo(1.6e-3, within(1e-12));
        assertThat(points("power")).hasSize(180).first().isEqualTo(new double[] {0.102, 0.01});
        assertThat(commands.read("out/figures/all.tex")).contains("Time (ms)", "Total energy, mean of 5 episodes (mJ)");
        assertThat(commands.read("out/report.html")).contains("Energy 1, episode 0", "Total backlog");
        assertThat(List.of("pdf", "svg", "png"))
                .allSatisfy(format -> assertThat(commands.folder().resolve("out/figures/one." + format))
                        .isNotEmptyFile());
    }

    @Test
    void aMetricKeepsItsTraceUnderAnotherLabelAndOneThatIsAddedLaterGetsOne() {
        run("[]").expect(0);
        commands.write(
                "charging.yaml",
                CHARGING.replace("[power, delay, backlog]", "[{type: power, label: rate}, {type: rate, label: late}]"));
        run("[{name: rate, kind: trace}, {name: late, kind: trace}]").expect(0);

        assertThat(points("rate")).hasSize(180).allMatch(point -> point[1] == 0.01);
        assertThat(points("late")).hasSize(180).noneMatch(point -> point[1] == 0.01);
    }

    @Test
    void trialsAreEpisodesAlsoWhereTheFirstMetricIsTheObjective() {
        commands.write("charging.yaml", CHARGING.replace("[power, delay, backlog]", "[objective]"));

        assertThat(run("[{kind: trace, state: energy}]").expect(0).err()).contains("on 6 episodes");
        assertThat(points("energy")).hasSize(200);
    }

    @Test
    void whatHasNoTraceIsNamedWithWhatHasOne() {
        assertThat(run("[{kind: trace, state: charge}, {kind: trace, metrics: [delay]}]")
                        .err())
                .contains("no state 'charge'", "'delay' has no value in single frames", "'energy.0'");
        assertThat(run("[{kind: trace, trial: 5}]").expect(2).err()).contains("0 to 4");
        assertThat(run("[{kind: trace, state: energy, recorded: bound}]")
                        .expect(2)
                        .err())
                .contains("both say what a trace shows");
    }
}
