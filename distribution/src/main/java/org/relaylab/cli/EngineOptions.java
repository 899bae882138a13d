package org.relaylab.cli;

import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.run.Engine;
import org.relaylab.core.run.ThreadEngine;
import picocli.CommandLine.Option;

/** Chooses where trials are computed. */
final class EngineOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many trials to compute at once. Default: one for each core.")
    @Nullable
    String threads;

    Engine start(Experiment experiment) {
        int count = threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) Arguments.whole(threads, "--threads", 1, MOST_THREADS);
        return new ThreadEngine(experiment, count);
    }
}
