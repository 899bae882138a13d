package org.relaylab.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Spelling;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.plugins.Installation;
import org.relaylab.core.run.Cluster;
import org.relaylab.core.run.Engine;
import org.relaylab.core.run.ThreadEngine;
import picocli.CommandLine.Option;

/** Chooses where trials are computed. */
final class EngineOptions {
    private static final int MOST_THREADS = 1024;
    private static final List<String> ENGINES = List.of("local", "spark");

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many trials to compute at once. Default: one for each core.")
    @Nullable
    String threads;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "Where to compute: local, the default, or spark, which is taken from SPARK_HOME.")
    String engine = ENGINES.get(0);

    @Option(names = "--master", paramLabel = "URL", description = "The Spark master, such as spark://HOST:7077.")
    @Nullable
    String master;

    Engine start(Experiment experiment, Console console, boolean debug) {
        return Spelling.require("engine", engine, ENGINES, Location.of("--engine")) == 0
                ? local(experiment, console)
                : spark(experiment, console, debug);
    }

    private Engine local(Experiment experiment, Console console) {
        if (master != null) {
            throw Location.of("--master").mistake("only Spark has a master. Add --engine spark, or leave this out");
        }
        int count = threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) Arguments.whole(threads, "--threads", 1, MOST_THREADS);
        return new ThreadEngine(experiment, count, console::warn);
    }

    private Engine spark(Experiment experiment, Console console, boolean debug) {
        if (master == null) {
            throw Location.of("--engine")
                    .mistake(
                            "Spark needs a master. Add --master spark://HOST:7077, or try it with --master 'local[2]'");
        }
        if (threads != null) {
            throw Location.of("--threads")
                    .mistake("with Spark, the cluster gives the cores. Leave this out, and limit them with"
                            + " spark.cores.max in spark-defaults.conf");
        }
        return loadSpark().connect(experiment, master, console::warn, debug ? console::say : line -> {});
    }

    private static Cluster loadSpark() {
        Path jar = Installation.current().home().resolve("lib/engines/engine-spark-" + Installation.version() + ".jar");
        try {
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Cluster.class.getClassLoader());
            return ServiceLoader.load(Cluster.class, loader)
                    .findFirst()
                    .orElseThrow(() -> Location.of("--engine")
                            .mistake("this installation was built without the Spark engine. Use the release archive,"
                                    + " or build it with: mvn -Dquick -Dspark package"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
