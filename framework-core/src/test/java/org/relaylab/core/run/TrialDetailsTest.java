package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.model.trial.Records;
import org.relaylab.results.folder.Merge;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.Summary;

class TrialDetailsTest {
    private static final String COUNTING = "allocators=[counting, even]";

    @TempDir
    Path root;

    @Test
    void aGainIsPairedWithAnyAllocatorAsItWouldBeWithTheBaseline() {
        Lab lab = new Lab(root);
        Summary summary = lab.run("out");
        double ratio =
                Lab.first(summary, 0, 1).mean() / Lab.first(summary, 0, 0).mean();

        assertThat(summary.details().differences(0, 0, 0).get(1))
                .isEqualTo(lab.run("out", "baseline=dice")
                        .at(0, 1)
                        .metricsVersusBaseline()
                        .get(0))
                .satisfies(gain -> assertThat(gain.relative().mean()).isCloseTo(ratio - 1, within(1e-12)));
    }

    @Test
    void aMetricsQuantilesAreItsOwnSortedValues() {
        Summary summary = new Lab(root).run("out", "metrics=[nothing, rate]", "trials=30");
        List<Double> rates = summary.details().quantiles(0, 1, 1).get(0);

        assertThat(summary.details().quantiles(0, 0, 1).get(0)).isEmpty();
        assertThat(rates).hasSize(30).isSorted();
        assertThat(rates.stream().mapToDouble(rate -> rate).sum() / 30)
                .isCloseTo(summary.at(0, 0).rate().mean(), within(1e-12));
    }

    @Test
    void theFirstValuesOfTheFirstTrialsAreStoredAndServeALaterTrace() {
        Lab lab = new Lab(root);
        lab.run("out", COUNTING, "trials=30");
        List<List<Records>> stored = lab.run("out", COUNTING, "trials=30", "figures=[{kind: trace, recorded: step}]")
                .details()
                .records(0);

        assertThat(lab.run.computed()).isZero();
        assertThat(stored.get(0))
                .hasSize(20)
                .allSatisfy(records -> assertThat(records.get("step"))
                        .containsExactly(
                                IntStream.range(0, 1000).asDoubleStream().toArray()));
        assertThat(stored.get(1))
                .allSatisfy(records -> assertThat(records.names()).isEmpty());
    }

    @Test
    void mergedShardsHoldEachTrialsRecords() {
        Lab lab = new Lab(root);
        List<Double> whole = luck(lab.run("whole", COUNTING, "trials=24"));
        for (int index = 0; index < 2; index++) {
            lab.shard = new Shard(index, 2);
            lab.run("s" + index, COUNTING, "trials=24");
        }
        Merge merge = new Merge(List.of(root.resolve("s1"), root.resolve("s0")));

        try (ResultFolder merged = ResultFolder.write(root.resolve("merged"))) {
            merge.into(merged);
            assertThat(luck(merged.summarise(merge.description(), lab.notices::add)))
                    .doesNotHaveDuplicates()
                    .isEqualTo(whole);
        }
    }

    private static List<Double> luck(Summary summary) {
        return summary.details().records(0).get(0).stream()
                .map(records -> records.get("luck")[0])
                .toList();
    }
}
