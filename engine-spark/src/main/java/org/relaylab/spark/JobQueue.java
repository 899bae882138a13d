package org.relaylab.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.relaylab.core.run.Job;

/** Jobs that wait, and are cut to the size that is asked for. */
final class JobQueue {
    private final Deque<Job> jobs = new ArrayDeque<>();

    void addAll(List<Job> more) {
        jobs.addAll(more);
    }

    Optional<Job> peek() {
        return Optional.ofNullable(jobs.peek());
    }

    /** Takes the first job, or as much of it as is asked for. */
    Optional<Job> take(int mostTrials) {
        Job job = jobs.poll();
        if (job == null || job.trials() <= mostTrials) {
            return Optional.ofNullable(job);
        }
        jobs.push(job.slice(mostTrials, job.trials()));
        return Optional.of(job.slice(0, mostTrials));
    }

    long trials() {
        return jobs.stream().mapToLong(Job::trials).sum();
    }

    List<Job> toList() {
        return List.copyOf(jobs);
    }
}
