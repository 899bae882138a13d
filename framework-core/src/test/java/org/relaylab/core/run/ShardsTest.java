package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.documents.BadInputException;
import org.relaylab.results.folder.Merge;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;

class ShardsTest {
    private static final String[] STUDY = {"trials=2500", "sweep.power.perNode=[0 dBm, 10 dBm]"};

    @TempDir
    Path root;

    private Lab lab;

    @BeforeEach
    void runTheShards() {
        lab = new Lab(root);
        for (int index = 0; index < 3; index++) {
            lab.shard = new Shard(index, 3);
            lab.run("s" + index, STUDY);
        }
        lab.shard = Shard.WHOLE;
    }

    private List<Shard> merge(String... folders) {
        Merge merge = new Merge(Stream.of(folders).map(root::resolve).toList());
        try (ResultFolder target = ResultFolder.write(root.resolve("merged"))) {
            return merge.into(target);
        }
    }

    @Test
    void mergedShardsEqualOneRunEvenWhereTheyOverlap() throws IOException {
        lab.run("whole", STUDY);
        lab.shard = new Shard(0, 2);
        lab.run("half", STUDY);

        assertThat(merge("s2", "half", "s1", "s2")).isEmpty();
        assertThat(lab.export("merged")).isEqualTo(lab.export("whole"));
    }

    @Test
    void missingShardsAreNamedAndMayComeLater() {
        assertThat(merge("s1")).containsExactly(new Shard(0, 3), new Shard(2, 3));
        assertThat(merge("s0")).containsExactly(new Shard(2, 3));
        assertThat(merge("s2")).isEmpty();
    }

    @Test
    void anotherExperimentIsRefusedWithWhatDiffers() {
        lab.run("other", STUDY[0], STUDY[1], "seed=2");

        assertThatThrownBy(() -> merge("s0", "other"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("different experiment", "seed: 2");
        assertThat(root.resolve("merged")).doesNotExist();
    }
}
