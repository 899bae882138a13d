package org.relaylab.core.run;

/** Computes one experiment's jobs, on this machine or elsewhere. */
public interface Engine extends AutoCloseable {
    /** Does all of the work, and returns when its results were accepted. It may be called again with more. */
    void run(Work work);

    /** Makes {@link #run} hand in what is finished and return soon, now and from now on. Any thread may call it. */
    void cancel();

    @Override
    void close();
}
