package org.relaylab.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.run.Cluster;
import org.relaylab.core.run.Engine;
import org.relaylab.documents.Location;
import org.relaylab.host.options.Warnings;
import org.relaylab.host.plugins.Installation;

/** The engine that computes trials on a Spark cluster. */
final class SparkEngineModule extends AbstractModule {
    private final String master;
    private final Consumer<String> log;

    SparkEngineModule(String master, Consumer<String> log) {
        this.master = master;
        this.log = log;
    }

    @Provides
    @Singleton
    Engine engine(Experiment experiment, Warnings warnings) {
        return loadSpark().connect(experiment, master, warnings, log);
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
