package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.results.folder.Merge;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.store.Block;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.Summary;

class RunTest {
    @TempDir
    Path root;

    private Lab lab;

    @BeforeEach
    void setUp() {
        lab = new Lab(root);
    }

    @Test
    void theSpotCheckSaysNothingOfRandomAllocatorsFailuresOrTimes() {
        lab.run("a", "allocators=[dice, flaky]", "metrics=[rate, time, nothing]");

        assertThat(lab.notices).isEmpty();
    }

    @Test
    void ofABillionPlannedTrialsOnlyTheStoredOnesAreRead() {
        lab.shard = new Shard(1, 3);
        Summary summary = lab.interrupt(100, "a", "trials=1e9");
        List<Block> read = new ArrayList<>();
        try (ResultFolder folder = ResultFolder.read(root.resolve("a"))) {
            folder.store().forEach(folder.description().plan().points().get(0), 0, 1_000_000_000, blocks -> {
                read.add(blocks.get(0));
                assertThat(read).hasSizeLessThan(50);
            });
        }

        assertThat(summary.isPartial()).isTrue();
        assertThat(read.stream().mapToLong(Block::settled).sum())
                .isPositive()
                .isEqualTo(Lab.first(summary, 0, 0).trials());
        try (ResultFolder merged = ResultFolder.write(root.resolve("merged"))) {
            Merge merge = new Merge(List.of(root.resolve("a")));
            assertThat(merge.into(merged)).hasSize(3);
            assertThat(Lab.first(merged.summarise(merge.description(), lab.notices::add), 0, 0))
                    .isEqualTo(Lab.first(summary, 0, 0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"trials=400", "trials={min: 20, max: 100000, precision: 0.01%}"})
    void aDoubtFailsAllOfTheAllocatorsTrialsAndTheNextRunTriesThemAgain(String trials) {
        AtomicInteger calls = new AtomicInteger();
        lab.run("a", "allocators=[dice]", "trials=10");
        lab.toys.onCall = () -> {
            if (calls.incrementAndGet() == 100) {
                throw new IllegalStateException("it answered twice, so its stored trials are in doubt");
            }
        };

        Summary invalidated = lab.run("a", "allocators=[dice]", trials);

        assertThat(Lab.first(invalidated, 0, 0).hasMean()).isFalse();
        assertThat(invalidated.failures()).singleElement().asString().contains("answered twice");
        assertThat(calls).hasValueLessThan(1000);
        assertThat(lab.run("a", "allocators=[dice]").failures()).isEmpty();
        assertThat(lab.run.reused()).isZero();
    }

    /** A folder that is not empty can be neither deleted nor replaced, just as an open file on Windows. */
    @ParameterizedTest
    @CsvSource({"summary.csv, comparison.csv", "comparison.csv, summary.csv"})
    void aTableThatCannotBeReplacedCostsNothingElse(String held, String other) throws IOException {
        lab.run("b");
        lab.run("a", "trials=10");
        Files.delete(root.resolve("a").resolve(held));
        Files.createDirectories(root.resolve("a").resolve(held).resolve("inside"));

        assertThat(lab.run("a").isPartial()).isFalse();

        assertThat(lab.notices).singleElement().asString().contains(held, "Excel, close it", "relaylab report");
        assertThat(lab.read("a/" + other)).isEqualTo(lab.read("b/" + other));
        assertThat(lab.read("a/manifest.json")).contains("\"partial\" : false");
        assertThat(lab.export("a")).isEqualTo(lab.export("b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sweep.power.perNode=[0 dBm, 10 dBm]       | TIME
        sweep.network.subcarriers=[2, 64]         | SHARE
        trials={min: 10, max: 20, precision: 1%}  | NONE
        """)
    void aTimeIsForecastOnlyForKnownWorkOfEvenCost(String setting, Progress.Forecast expected) {
        List<Progress.Forecast> heard = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void begin(Forecast forecast) {
                heard.add(forecast);
            }

            @Override
            public void update(double done, long needed) {}

            @Override
            public void notice(String message) {}
        };
        String text = "{trials: 2, power: {perNode: 1 W}, allocators: [even]}";
        Host host = Host.of(new Catalog(List.of(), notice -> {}).with(lab.toys), false, warning -> {});
        Experiment experiment = host.get(ExperimentReader.class)
                .read(Documents.yaml(text, Location.of("toy.yaml")), "toy", List.of(setting));
        try (Engine engine = host.with(new ExperimentModule(experiment), new LocalEngineModule(1))
                        .get(Engine.class);
                ResultFolder folder = ResultFolder.write(root.resolve("a"))) {
            new Run(experiment, Shard.WHOLE, engine, progress).into(folder, false);
        }

        assertThat(heard).containsExactly(expected);
    }
}
