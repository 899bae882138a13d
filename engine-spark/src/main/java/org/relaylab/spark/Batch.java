package org.relaylab.spark;

import java.io.Serializable;
import java.util.List;
import org.relaylab.core.run.Job;
import org.relaylab.spark.link.Message;

/** The jobs of one Spark task. */
record Batch(List<Job> jobs) implements Serializable {
    /** What a batch should take: long beside Spark's cost for a task, and little to lose with an executor. */
    static final double SECONDS = 1;

    /**
     * What became of a batch.
     *
     * @param rest the jobs that there was no time for
     */
    record Outcome(List<Piece> pieces, List<Job> rest, double trialsPerSecond) implements Message {}

    /** The results of some trials at one point: an encoded block for each allocator. */
    record Piece(int point, List<byte[]> blocks) implements Serializable {}
}
