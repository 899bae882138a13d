package org.relaylab.clusters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.relaylab.testing.Built;

/** A Spark made of Maven's JARs, whose master and workers listen on loopback only. */
record Spark(Path home) {
    static final String LOOPBACK = "127.0.0.1";

    /** These JVMs live for seconds, so they are quicker without the optimising compiler. */
    private static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData";

    static Spark installIn(Path home) throws IOException {
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : Files.readAllLines(Built.checkout().resolve("engine-spark/target/class-path.txt"))) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("framework-")) {
                Files.copy(jar, jars.resolve(jar.getFileName()));
            }
        }
        Files.createFile(home.resolve("RELEASE"));
        Files.writeString(
                Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"),
                String.join(
                        "\n",
                        "spark.local.dir " + home.resolve("scratch"),
                        "spark.executor.memory 512m",
                        "spark.driver.extraJavaOptions " + SHORT_LIVED,
                        "spark.executor.extraJavaOptions " + SHORT_LIVED));
        return new Spark(home);
    }

    /** Returns a master on a free port, which it prints. */
    ProcessBuilder master() {
        return daemon("master.Master", "--port", "0");
    }

    /** Returns a worker with one core, and with too little memory for Spark's default executor. */
    ProcessBuilder worker(String master, Path folder) {
        return daemon("worker.Worker", "--cores", "1", "--memory", "600m", "--work-dir", folder.toString(), master);
    }

    private ProcessBuilder daemon(String name, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(SHORT_LIVED.split(" ", -1)));
        command.addAll(List.of("-Dspark.master.rest.enabled=false", "-Djava.io.tmpdir=" + home));
        command.addAll(List.of("-cp", home.resolve("jars") + "/*", "org.apache.spark.deploy." + name));
        command.addAll(List.of("--host", LOOPBACK, "--webui-port", "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("SPARK_"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK));
        return builder;
    }
}
