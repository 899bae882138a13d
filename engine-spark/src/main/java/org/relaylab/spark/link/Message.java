package org.relaylab.spark.link;

import java.io.Serializable;
import java.util.List;

/** What travels over a {@link Connection}. */
public interface Message extends Serializable {
    /** Asks the driver to run each of these as a task, and to send back what it returns. */
    record Wave(List<byte[]> tasks) implements Message {}

    /**
     * Says that the driver is up.
     *
     * @param slots how many tasks the executors can run at once
     * @param running whether they run any
     */
    record Status(int slots, boolean running) implements Message {}

    /** Says why the run cannot go on. */
    record Failure(String cause) implements Message {}
}
