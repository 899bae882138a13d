package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.SummaryText;

@Tag("slow")
class FailuresTest {
    @TempDir
    Path root;

    @Test
    void aFailureIsCountedForItsAllocatorAloneAndTriedAgain() {
        Lab lab = new Lab(root);
        Summary summary = lab.run("a", "allocators=[flaky, even]");
        Estimate flaky = Lab.first(summary, 0, 0);

        assertThat(flaky.failed()).isBetween(70L, 130L);
        assertThat(flaky.trials()).isEqualTo(200 - flaky.failed());
        assertThat(Lab.first(summary, 0, 1).trials()).isEqualTo(200);
        assertThat(summary.at(0, 0).metricsVersusBaseline().get(0).estimate().trials())
                .isEqualTo(flaky.trials());
        assertThat(summary.failures()).singleElement().satisfies(failure -> {
            assertThat(failure.count()).isEqualTo(flaky.failed());
            assertThat(failure.cause()).contains("unlucky with");
        });
        assertThat(SummaryText.of(summary)).contains("(" + flaky.failed() + " failed)");

        lab.toys.faulty = false;
        assertThat(lab.run("a", "allocators=[flaky, even]").failures()).isEmpty();
        assertThat(lab.run.computed()).isEqualTo(flaky.failed());
    }

    @Test
    void aMetricThatFailsCostsNoOther() {
        Summary summary = new Lab(root).run("a", "metrics=[nan, rate, nothing]");

        assertThat(summary.at(0, 0).metrics())
                .extracting(Estimate::trials, Estimate::failed)
                .containsExactly(tuple(0L, 200L), tuple(200L, 0L), tuple(0L, 0L));
    }

    @Test
    void anAllocatorThatAlwaysHangsIsGivenUpAndTheOthersFinish() {
        Lab lab = new Lab(root);
        String[] settings = {"allocators=[dice, stuck, even]", "timeLimit=1 s"};
        Summary summary = lab.run("a", settings);
        lab.toys.release.countDown();

        assertThat(summary.isPartial()).isFalse();
        assertThat(summary.at(0, 1).metrics().get(0).failed()).isEqualTo(200);
        assertThat(summary.failures())
                .extracting(failure -> failure.describe(summary.study()))
                .allMatch(message -> message.startsWith("stuck failed") && message.contains("time limit"))
                .anyMatch(message -> message.contains("not tried, since this happened 8 times"));

        lab.toys.faulty = false;
        assertThat(lab.run("a", settings).failures()).isEmpty();
        assertThat(lab.run.computed()).isEqualTo(200);
    }
}
