package org.relaylab.spark;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;

/** The user's Spark. */
record SparkHome(Path folder, String scalaVersion) {
    private static final Pattern CORE = Pattern.compile("spark-core_([\\d.]+)-.*\\.jar");
    private static final String ADVICE = "Set it to the folder of the cluster's Spark, the one that holds bin and jars";

    /** Checks the value of {@code SPARK_HOME}. */
    static SparkHome at(@Nullable String variable) {
        if (variable == null || variable.isBlank()) {
            throw new BadInputException("--engine spark takes Spark from SPARK_HOME, which is not set. " + ADVICE);
        }
        Path folder = Path.of(variable).toAbsolutePath();
        return Stream.ofNullable(folder.resolve("jars").toFile().list())
                .flatMap(Arrays::stream)
                .map(CORE::matcher)
                .filter(Matcher::matches)
                .map(jar -> new SparkHome(folder, jar.group(1)))
                .findFirst()
                .orElseThrow(() -> Location.of("SPARK_HOME")
                        .mistake((Files.isDirectory(folder)
                                        ? folder + " holds no Spark: there is no jars/spark-core_*.jar. "
                                        : "there is no folder " + folder + ". ")
                                + ADVICE));
    }

    /** Returns {@code spark-submit} with some arguments, ready to start. */
    ProcessBuilder submit(List<String> arguments) throws IOException {
        Path script = folder.resolve("bin").resolve("spark-submit");
        return process(
                Files.isExecutable(script) ? join(List.of(script.toString()), arguments) : withoutScript(arguments));
    }

    /** Asks Spark's launcher for the command, as the script would. A Spark of Maven's JARs has no scripts. */
    private List<String> withoutScript(List<String> arguments) throws IOException {
        List<String> launcher = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder.resolve("jars") + "/*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy.SparkSubmit");
        String answer = new String(
                process(join(launcher, arguments)).start().getInputStream().readAllBytes(), Charset.defaultCharset());
        // A line with a zero byte comes before the command, and a zero byte after each of its words.
        int start = answer.indexOf("\0\n");
        if (start < 0) {
            throw new IOException(answer.lines().findFirst().orElse("its launcher gives no command"));
        }
        return List.of(answer.substring(start + 2).split("\0", 0));
    }

    private ProcessBuilder process(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        Map<String, String> variables = builder.environment();
        variables.put("SPARK_HOME", folder.toString());
        variables.putIfAbsent("SPARK_SCALA_VERSION", scalaVersion);
        variables.putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    private static List<String> join(List<String> program, List<String> arguments) {
        return Stream.concat(program.stream(), arguments.stream()).toList();
    }
}
