package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.documents.BadInputException;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.StoppingRule;
import org.relaylab.results.summary.Summary;

class PrecisionTest {
    private static final String TWO_PERCENT = "trials={min: 20, max: 5000, precision: 2%}";

    @TempDir
    Path root;

    private Lab lab;

    @BeforeEach
    void setUp() {
        lab = new Lab(root);
    }

    private static double widest(Summary summary, int point) {
        return IntStream.of(0, 1)
                .mapToObj(a -> Lab.first(summary, point, a))
                .mapToDouble(found -> (found.high() - found.mean()) / found.mean())
                .max()
                .orElseThrow();
    }

    private boolean ranIntoMax(Summary summary, int point) {
        return StoppingRule.ranIntoMax(
                ResultFolder.read(root.resolve("a")).description().plan(), point, summary);
    }

    @Test
    void eachPointStopsSoonAfterEveryIntervalIsNarrowEnough() {
        Summary summary = lab.run("a", TWO_PERCENT, "sweep.power.perNode=[10 dBm, 30 dBm]");

        assertThat(widest(summary, 0)).isBetween(0.018, 0.02);
        assertThat(widest(summary, 1)).isBetween(0.016, 0.02);
        assertThat(Lab.first(summary, 1, 0).trials())
                .isLessThan(Lab.first(summary, 0, 0).trials());
        assertThat(ranIntoMax(summary, 0)).isFalse();
    }

    @Test
    void theStopDependsOnNeitherThreadsNorInterruptionsNorWhatIsStored() throws IOException {
        lab.threads = 1;
        lab.run("a", TWO_PERCENT);
        lab.threads = 7;
        assertThat(lab.interrupt(150, "interrupted", TWO_PERCENT).isPartial()).isTrue();
        lab.run("interrupted", TWO_PERCENT);
        lab.run("plenty", "trials=5000");
        lab.run("plenty", TWO_PERCENT);

        assertThat(List.of(lab.export("interrupted"), lab.export("plenty"))).containsOnly(lab.export("a"));
    }

    @Test
    void aShareWithNoEventIsNotPrecise() {
        Summary summary =
                lab.run("a", "trials={min: 20, max: 333, precision: 50%}", "metrics=[{type: outage, target: 0}]");

        assertThat(Lab.first(summary, 0, 0).trials()).isEqualTo(333);
        assertThat(ranIntoMax(summary, 0)).isTrue();
    }

    @Test
    void timeAndMetricsWithNoValueAreIgnored() {
        Summary summary = lab.run("a", "trials={min: 40, max: 5000, precision: 0.001%}", "metrics=[time, nothing]");

        assertThat(Lab.first(summary, 0, 0).trials()).isEqualTo(40);
    }

    @Test
    void noRunStopsAfterSoFewTrialsThatTheyCanAgreeByChance() {
        assertThat(Lab.first(lab.run("a", "trials={min: 2, max: 5000, precision: 90%}"), 0, 0)
                        .trials())
                .isEqualTo(30);
        assertThat(Lab.first(lab.run("b", "trials={min: 2, max: 12, precision: 90%}"), 0, 0)
                        .trials())
                .isEqualTo(12);
    }

    @Test
    void itCannotBeSharded() {
        assertThatThrownBy(() -> {
                    lab.shard = new Shard(0, 2);
                    lab.run("a", TWO_PERCENT);
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be sharded");
    }
}
