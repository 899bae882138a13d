package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.results.folder.Merge;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.AllocationExport;

class KeepTest {
    private static final String KEEP = "keep=allocations";
    /** The toys' outage does not say what it needs, so it gets the whole outcome. */
    private static final String NEW_METRIC = "metrics=[rate, {type: outage, target: 1}]";

    @TempDir
    Path root;

    private Lab lab;

    @BeforeEach
    void setUp() {
        lab = new Lab(root);
    }

    private String allocations(String folder) throws IOException {
        try (ResultFolder results = ResultFolder.read(root.resolve(folder))) {
            new AllocationExport(results.description().plan(), results.store()).write(root.resolve("paths.csv"));
        }
        return lab.read("paths.csv");
    }

    private List<Path> logs(String folder) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve(folder).resolve("trials"))) {
            return files.filter(file -> file.toString().endsWith(".trials")).toList();
        }
    }

    private long bytes(String folder) throws IOException {
        return logs(folder).stream().mapToLong(log -> log.toFile().length()).sum();
    }

    @Test
    void aNewMetricThatNeedsOnlyTheScoresNeedsNoKeptAllocation() throws IOException {
        lab.run("a");
        lab.run("a", "metrics=[rate, twice]");

        assertThat(lab.toys.calls).isEmpty();
        lab.run("b", "metrics=[rate, twice]");
        assertThat(lab.export("a")).isEqualTo(lab.export("b"));
    }

    @Test
    void aNewMetricCallsNoAllocatorAndEqualsAFreshRun() throws IOException {
        lab.run("a", KEEP);
        lab.run("a", KEEP, NEW_METRIC);

        assertThat(lab.toys.calls).isEmpty();
        assertThat(List.of(lab.run.computed(), lab.run.reused())).containsExactly(0L, 400L);
        lab.run("b", NEW_METRIC);
        assertThat(lab.export("a")).isEqualTo(lab.export("b"));
        assertThat(lab.notices).isEmpty();
    }

    @Test
    void theKeyReusesEarlierTrialsAndSaysThatTheyHaveNoAllocation() {
        lab.run("a");
        lab.run("a", KEEP, "trials=210");

        assertThat(lab.run.computed()).isEqualTo(20);
        assertThat(lab.notices).singleElement().asString().contains("no allocation", "--fresh");

        lab.run("a", KEEP, "trials=210", NEW_METRIC);
        assertThat(List.of(lab.run.computed(), lab.run.reused())).containsExactly(400L, 20L);
        assertThat(lab.notices).hasSize(1);
    }

    @Test
    void aTimeThatWasTakenWithoutAWarmUpIsNotReported() {
        lab.run("a", KEEP, "trials=5", "allocators=[even]");
        lab.run("a", KEEP, "trials=5", "allocators=[even]", "metrics=[time]");

        assertThat(lab.run.computed()).isEqualTo(5);
    }

    @Test
    void aTimeThatWasTakenAfterAWarmUpIsReused() {
        lab.run("a", KEEP, "trials=5", "allocators=[even]", "metrics=[time]");
        lab.run("a", KEEP, "trials=5", "allocators=[even]", "metrics=[time, rate]");

        assertThat(lab.toys.calls).isEmpty();
    }

    @Test
    void damagedAllocationsAreComputedAgain() throws IOException {
        lab.run("a", KEEP);
        String sound = allocations("a");
        for (Path log : logs("a")) {
            byte[] bytes = Files.readAllBytes(log);
            Files.write(log, Arrays.copyOf(bytes, bytes.length - 1));
        }
        lab.run("a", KEEP);

        assertThat(lab.run.computed()).isStrictlyBetween(0L, 400L);
        assertThat(allocations("a")).isEqualTo(sound).hasLineCount(1 + 400 * 2);
    }

    @Test
    void mergedShardsKeepEachAllocationOnce() throws IOException {
        // More than one record holds, so that the merged block is split.
        String[] study = {KEEP, "trials=300", "network.subcarriers=256", "allocators=[dice]"};
        lab.run("whole", study);
        for (int index = 0; index < 2; index++) {
            lab.shard = new Shard(index, 2);
            lab.run("s" + index, study);
        }
        for (int round = 0; round < 2; round++) {
            try (ResultFolder target = ResultFolder.write(root.resolve("merged"))) {
                assertThat(new Merge(List.of(root.resolve("s0"), root.resolve("s1"))).into(target))
                        .isEmpty();
            }
        }

        assertThat(allocations("merged")).isEqualTo(allocations("whole")).hasLineCount(1 + 300 * 256);
        assertThat(lab.export("merged")).isEqualTo(lab.export("whole"));
        assertThat(bytes("merged")).isLessThanOrEqualTo(bytes("whole"));
    }

    @Test
    void aMisspeltValueIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> lab.run("a", "keep=true")).hasMessageContainingAll("keep", "values, allocations");
    }
}
