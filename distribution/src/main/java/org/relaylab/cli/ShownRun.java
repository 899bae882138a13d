package org.relaylab.cli;

import java.util.function.Function;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.run.Engine;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.Run;
import org.relaylab.report.Publication;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.Summary;

/** A run as the command line shows it: with its size and its progress, and with Ctrl-C as a request to stop. */
record ShownRun(Run run, ResultFolder folder, Summary summary, ResultPublisher publisher) {
    /**
     * Runs a host's experiment into its folder.
     *
     * @param finish has the open folder, and may save its work even after Ctrl-C
     */
    static <T> T of(Host parts, boolean fresh, Function<ShownRun, T> finish) {
        // The engine starts first, so that no folder is made if it is refused.
        Engine engine = parts.get(Engine.class);
        try (engine;
                ResultFolder folder = parts.get(ResultFolder.class)) {
            Publication.clear(folder.path());
            Run run = parts.get(Run.class);
            Interruption interruption = new Interruption(run::cancel);
            try (interruption) {
                Shard shard = parts.get(Shard.class);
                parts.get(Console.class)
                        .say("Running " + CheckCommand.size(parts.get(Experiment.class))
                                + (shard.count() > 1 ? ", shard " + shard : "") + ".");
                Summary summary;
                ProgressDisplay progress = parts.get(ProgressDisplay.class);
                try (progress) {
                    summary = run.into(folder, fresh);
                }
                return finish.apply(new ShownRun(run, folder, summary, parts.get(ResultPublisher.class)));
            }
        }
    }

    /** Writes its tables, figures and report. Returns whether the run is whole and nothing in it failed. */
    boolean publish() {
        return publisher.publish(folder.description(), summary) && !run.isCancelled();
    }
}
