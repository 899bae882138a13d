package org.relaylab.spark.driver;

import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.relaylab.spark.link.Staging;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What Spark runs on an executor. The first task there unpacks the bundle, and loads relaylab from it. */
final class Task extends AbstractFunction1<Iterator<byte[]>, byte[]> implements Serializable {
    /** By name, since Spark's loader must not load it. */
    private static final String BATCH_EXECUTOR = "org.relaylab.spark.BatchExecutor";

    private static @Nullable UnaryOperator<byte[]> executor;

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
        return executor().apply(partition.next());
    }

    @SuppressWarnings("unchecked") // Only the JDK's types are the same on both sides of the loader.
    private static synchronized UnaryOperator<byte[]> executor() {
        try {
            if (executor == null) {
                Path folder = Files.createTempDirectory(
                        Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize(), "relaylab");
                executor = (UnaryOperator<byte[]>)
                        new URLClassLoader("relaylab", unpack(folder), ClassLoader.getPlatformClassLoader())
                                .loadClass(BATCH_EXECUTOR)
                                .getConstructor(Path.class)
                                .newInstance(folder);
            }
            return executor;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("relaylab cannot be set up on this executor: " + e, e);
        }
    }

    /** Unpacks the bundle, and returns its class path. */
    private static URL[] unpack(Path folder) throws IOException {
        List<URL> libraries = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(Path.of(SparkFiles.get(Staging.BUNDLE))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
                if (file.startsWith(folder.resolve(Staging.LIBRARIES))) {
                    libraries.add(file.toUri().toURL());
                }
            }
        }
        return libraries.toArray(URL[]::new);
    }
}
