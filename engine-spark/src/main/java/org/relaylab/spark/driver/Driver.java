package org.relaylab.spark.driver;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.relaylab.spark.link.Connection;
import org.relaylab.spark.link.Message;
import org.relaylab.spark.link.Staging;
import scala.reflect.ClassTag$;
import scala.runtime.BoxedUnit;

/** Spark's driver. It runs the tasks that relaylab sends, and ends when relaylab hangs up, or is killed. */
public final class Driver {
    private final Connection link;
    private final BlockingQueue<Message.Wave> waves = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private Driver(Connection link) {
        this.link = link;
    }

    /** Serves the relaylab whose staging folder is the one argument. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Staging staging = new Staging(Path.of(arguments[0]));
        Runtime.getRuntime().addShutdownHook(new Thread(staging::delete));
        new Driver(new Connection(SocketChannel.open(staging.socket()))).serve(staging);
    }

    private void serve(Staging staging) throws InterruptedException {
        threads.execute(this::listen);
        try {
            JavaSparkContext spark = new JavaSparkContext(settings());
            spark.addFile(staging.bundle().toUri().toString());
            while (!spark.sc().isStopped()) {
                link.send(status(spark));
                Message.Wave wave = waves.poll(1, TimeUnit.SECONDS);
                if (wave != null) {
                    threads.execute(() -> run(spark, wave.tasks()));
                }
            }
            link.send(new Message.Failure("the master ended the application"));
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception | LinkageError e) {
            fail(e);
        }
    }

    private void listen() {
        try {
            while (true) {
                waves.add((Message.Wave) link.receive());
            }
        } catch (IOException hungUp) {
            // Spark's shutdown hook gives the executors back.
            System.exit(0);
        }
    }

    /** Returns the user's settings, and ours where they have none. */
    private static SparkConf settings() {
        return new SparkConf()
                .setIfMissing("spark.ui.enabled", "false")
                // Results are passed on as they come, so their sum is no danger.
                .setIfMissing("spark.driver.maxResultSize", "0")
                // As in relaylab's launcher: file names with any letters, and failures that keep their line.
                .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8")
                .setIfMissing("spark.executor.defaultJavaOptions", "-XX:-OmitStackTraceInFastThrow");
    }

    private static Message.Status status(JavaSparkContext spark) {
        return new Message.Status(
                spark.defaultParallelism(),
                Arrays.stream(spark.sc().statusTracker().getExecutorInfos())
                        .anyMatch(executor -> executor.numRunningTasks() > 0));
    }

    /** Unlike {@code collect}, this hands over each task's result at once, so a slow task holds up no other. */
    private void run(JavaSparkContext spark, List<byte[]> tasks) {
        try {
            spark.sc()
                    .runJob(
                            spark.parallelize(tasks, tasks.size()).rdd(),
                            new Task(),
                            (Object index, byte[] result) -> {
                                link.forward(result);
                                return BoxedUnit.UNIT;
                            },
                            ClassTag$.MODULE$.<byte[]>apply(byte[].class));
        } catch (Exception | LinkageError e) {
            fail(e);
        }
    }

    private void fail(Throwable trouble) {
        trouble.printStackTrace();
        link.send(new Message.Failure(firstLine(trouble)));
    }

    /** A wrapper without a message, such as an {@link ExceptionInInitializerError}, is described by its cause. */
    private static String firstLine(Throwable trouble) {
        String message = trouble.getMessage();
        if (message != null) {
            return message.lines().findFirst().orElse(trouble.toString());
        }
        Throwable cause = trouble.getCause();
        return cause == null ? trouble.toString() : firstLine(cause);
    }
}
