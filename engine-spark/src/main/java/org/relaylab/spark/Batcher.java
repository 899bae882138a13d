package org.relaylab.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relaylab.core.run.Job;
import org.relaylab.core.run.Work;

/** Cuts work into batches, sized by how fast the last one went. */
final class Batcher {
    /** Keeps a batch's results under about a megabyte. */
    private static final int MOST_VALUES = 1 << 17;

    /** Batches shrink as work runs out, so that all cores end together, but to no less than this part of their size. */
    private static final int SMALLEST_PART = 16;

    private final int mostTrials;
    private final JobQueue returned = new JobQueue();
    private int size = 1;

    Batcher(int valuesPerTrial) {
        mostTrials = Math.max(1, MOST_VALUES / valuesPerTrial);
    }

    /** Returns so many batches, or fewer if the work runs out. */
    List<Batch> cut(Work work, int count, int slots) {
        long share = (work.trialsLeft() + returned.trials()) / (2L * slots);
        int trials = (int) Math.min(Math.min(size, work.mostTrials()), Math.max(share, 1 + size / SMALLEST_PART));
        List<Batch> batches = new ArrayList<>();
        while (batches.size() < count) {
            List<Job> jobs = take(work, trials);
            if (jobs.isEmpty()) {
                break;
            }
            batches.add(new Batch(jobs));
        }
        return batches;
    }

    private List<Job> take(Work work, int trials) {
        List<Job> jobs = new ArrayList<>();
        for (int room = trials; room > 0; ) {
            int most = room;
            Optional<Job> job = returned.take(most).or(() -> work.next(most));
            if (job.isEmpty()) {
                break;
            }
            jobs.add(job.get());
            room -= job.get().trials();
        }
        return jobs;
    }

    /** Learns from a finished batch, and takes back what it left undone. */
    void note(Batch.Outcome outcome) {
        size = (int) Math.max(1, Math.min(mostTrials, outcome.trialsPerSecond() * Batch.SECONDS));
        returned.addAll(outcome.rest());
    }
}
