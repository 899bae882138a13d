package org.relaylab.core.run;

import java.util.function.Consumer;
import org.relaylab.core.experiment.Experiment;

/** The service of a JAR in the installation's {@code lib/engines}: a way to compute trials on other machines. */
public interface Cluster {
    /**
     * Joins a cluster, and returns an engine for one experiment.
     *
     * @param notices hears what the user should know
     * @param log hears each line of the cluster software's own log
     * @throws org.relaylab.documents.BadInputException if the cluster cannot be joined
     */
    Engine connect(Experiment experiment, String master, Consumer<String> notices, Consumer<String> log);
}
