package org.relaylab.core.run;

import java.util.Map;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.TrialResult;

/** Computes jobs with plugin instances of its own. Whatever a plugin throws fails that step of that trial alone. */
interface Worker extends AutoCloseable {
    /** Hears how a job is going. */
    interface Listener {
        /** Hears that a step starts, and how long it may take. Returns false to end the job before it. */
        boolean begin(Place place, long patienceNanos);

        /** Hears which share of the next result is done. */
        void advance(double share);

        void record(int allocator, int offset, TrialResult result);
    }

    /**
     * Computes a job.
     *
     * @param lost steps that must not be taken again, with the failure that stands for their result
     * @throws OutOfMemoryError if a plugin may have filled this process's heap
     * @throws ChildJvm.LostException if the step that began last has cost a child process
     */
    void compute(Job job, Map<Place, StepFailure> lost, Listener listener);

    /** Ends the worker in the middle of a job, without waiting for it. Any thread may call it. */
    void abandon();

    @Override
    void close();
}
