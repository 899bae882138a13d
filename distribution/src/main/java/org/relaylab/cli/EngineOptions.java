package org.relaylab.cli;

import com.google.inject.Module;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.run.LocalEngineModule;
import org.relaylab.documents.Location;
import org.relaylab.documents.Spelling;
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

    Module module(Console console, boolean debug) {
        return Spelling.require("engine", engine, ENGINES, Location.of("--engine")) == 0
                ? local()
                : spark(debug ? console::say : line -> {});
    }

    private Module local() {
        if (master != null) {
            throw Location.of("--master").mistake("only Spark has a master. Add --engine spark, or leave this out");
        }
        return new LocalEngineModule(threads(Optional.ofNullable(threads)));
    }

    static int threads(Optional<String> given) {
        return given.map(text -> (int) Arguments.whole(text, "--threads", 1, MOST_THREADS))
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    private Module spark(Consumer<String> log) {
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
        return new SparkEngineModule(master, log);
    }
}
