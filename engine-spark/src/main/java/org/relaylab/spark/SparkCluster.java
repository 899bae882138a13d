package org.relaylab.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.run.Cluster;
import org.relaylab.core.run.Engine;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.spark.link.Staging;

/** Submits an experiment to the Spark in {@code SPARK_HOME}. */
public final class SparkCluster implements Cluster {
    /** By name, since only Spark's class path can load it. */
    private static final String DRIVER = "org.relaylab.spark.driver.Driver";

    @Override
    public Engine connect(Experiment experiment, String url, Consumer<String> notices, Consumer<String> log) {
        SparkHome spark = SparkHome.at(System.getenv("SPARK_HOME"));
        Master master = Master.reach(url);
        SparkEngine engine;
        try {
            engine = new SparkEngine(experiment.plan(), submit(experiment, spark, master, log), notices);
        } catch (IOException e) {
            throw new BadInputException("Spark cannot be started: " + IoErrors.cause(e)).because(e);
        }
        try {
            engine.awaitStart(master.url());
            return engine;
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    private static DriverProcess submit(Experiment experiment, SparkHome spark, Master master, Consumer<String> log)
            throws IOException {
        Staging staging = new Staging(Files.createTempDirectory("relaylab").toAbsolutePath());
        try {
            Files.copy(Catalog.sourceOf(SparkCluster.class), staging.application());
            Bundle.pack(experiment, libraries(staging), staging.bundle());
            ProcessBuilder submit = spark.submit(List.of(
                    "--master",
                    master.url(),
                    "--deploy-mode",
                    "client",
                    "--name",
                    "relaylab " + experiment.study().name().replaceAll("[^\\p{L}\\p{N}._-]", " "),
                    "--class",
                    DRIVER,
                    staging.application().toString(),
                    staging.folder().toString()));
            if (master.thisMachineOnly()) {
                submit.environment().putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
            }
            return new DriverProcess(submit, staging, log);
        } catch (IOException | RuntimeException e) {
            staging.delete();
            throw e;
        }
    }

    private static List<Path> libraries(Staging staging) throws IOException {
        try (Stream<Path> installed = Files.list(Installation.current().home().resolve("lib"))) {
            return Stream.concat(
                            Stream.of(staging.application()),
                            installed.filter(file -> file.toString().endsWith(".jar")))
                    .toList();
        }
    }
}
