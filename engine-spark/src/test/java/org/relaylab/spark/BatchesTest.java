package org.relaylab.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relaylab.core.run.Job;
import org.relaylab.core.run.Work;
import org.relaylab.results.store.Block;

/** Cutting work into batches and computing them, by a clock that the test moves. */
class BatchesTest {
    private final JobQueue backlog = new JobQueue();
    private final Work work = new Work() {
        @Override
        public Optional<Job> next(int mostTrials) {
            return backlog.take(mostTrials);
        }

        @Override
        public long trialsLeft() {
            return backlog.trials();
        }

        @Override
        public void accept(int point, List<Block> blocks) {}
    };
    private final List<String> done = new ArrayList<>();
    private double now;

    /** Returns jobs of 1,000 trials, of which every third is stored already. */
    private static List<Job> jobs(int point, int count) {
        BitSet wanted = new BitSet();
        IntStream.range(0, 1000).filter(offset -> offset % 3 != 0).forEach(wanted::set);
        return IntStream.range(0, count)
                .mapToObj(job -> new Job(point, 1000L * job, 1000, List.of(wanted)))
                .toList();
    }

    private static Stream<String> trialsOf(Job job) {
        return job.wanted().get(0).stream().mapToObj(offset -> job.point() + "/" + (job.first() + offset));
    }

    /** Computes a batch in jobs of up to half a second, as an engine does once it knows a point's pace. */
    private Batch.Outcome compute(Batch batch, double... secondsPerTrial) {
        BatchWork tasks = new BatchWork(batch, () -> now);
        for (Optional<Job> job = tasks.next(Block.MOST_TRIALS); job.isPresent(); ) {
            double pace = secondsPerTrial[job.get().point()];
            now += pace * job.get().trials();
            trialsOf(job.get()).forEach(done::add);
            job = tasks.next((int) Math.max(1, 0.5 / pace));
        }
        return tasks.outcome().orElseThrow();
    }

    @Test
    void aSlowPointAfterAQuickOneMakesNoLongTaskAndLosesNoTrial() {
        List<Job> all = Stream.concat(jobs(0, 50).stream(), jobs(1, 2).stream()).toList();
        backlog.addAll(all);
        Batcher batcher = new Batcher(3);
        List<Double> durations = new ArrayList<>();

        for (List<Batch> wave = batcher.cut(work, 4, 2); !wave.isEmpty(); wave = batcher.cut(work, 4, 2)) {
            for (Batch batch : wave) {
                double started = now;
                batcher.note(compute(batch, 1e-5, 0.1));
                durations.add(now - started);
            }
        }

        assertThat(done.stream().sorted().toList())
                .isEqualTo(all.stream().flatMap(BatchesTest::trialsOf).sorted().toList());
        assertThat(durations).allMatch(seconds -> seconds < 3).hasSizeLessThan(2 * (int) now);
    }

    @Test
    void theResultsOfABatchOfQuickTrialsStayNearAMegabyte() {
        backlog.addAll(jobs(0, 1000));
        Batcher batcher = new Batcher(100);
        batcher.note(new Batch.Outcome(List.of(), List.of(), 1e9));

        int trials = batcher.cut(work, 1, 1).get(0).jobs().stream()
                .mapToInt(Job::trials)
                .sum();

        assertThat(trials * 100 * Double.BYTES).isBetween(1 << 19, 1 << 20);
    }

    @Test
    void aBatchThatWasStoppedInAJobHasNoOutcome() {
        BatchWork tasks = new BatchWork(new Batch(jobs(0, 1)), () -> now);

        assertThat(tasks.next(10)).isPresent();
        assertThat(tasks.outcome()).isEmpty();
    }
}
