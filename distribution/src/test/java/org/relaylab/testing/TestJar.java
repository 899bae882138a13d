package org.relaylab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.relaylab.api.Plugin;

/** A stranger's plugin JAR: compiled against the API JAR alone, and then changed as a test needs it. Immutable. */
public final class TestJar {
    public static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();

    private final Map<String, byte[]> entries;

    private TestJar(Map<String, byte[]> entries) {
        this.entries = entries;
    }

    /** Compiles the source of a plugin that lies among the tests. */
    public static TestJar of(Class<? extends Plugin> plugin) throws IOException {
        Path tests = Built.checkout().resolve("distribution/src/test/java");
        return compile(Files.readString(tests.resolve(plugin.getName().replace('.', '/') + ".java")));
    }

    /** Compiles a file whose public class is a plugin. The libraries are not packed. */
    public static TestJar compile(String source, Path... libraries) throws IOException {
        String name = find("public (?:final )?class (\\w+)", source);
        Path scratch = Scratch.folder();
        Path file = Files.writeString(scratch.resolve(name + ".java"), source);
        javac(file, libraries);
        Files.delete(file);

        Map<String, byte[]> entries = new TreeMap<>();
        entries.put(SERVICE_FILE, (find("package ([\\w.]+);", source) + "." + name).getBytes(UTF_8));
        try (Stream<Path> made = Files.walk(scratch)) {
            for (Path path : made.filter(Files::isRegularFile).toList()) {
                entries.put(scratch.relativize(path).toString(), Files.readAllBytes(path));
            }
        }
        return new TestJar(entries);
    }

    private static void javac(Path file, Path... libraries) {
        List<String> classPath =
                new ArrayList<>(List.of(Built.jar("framework-api").toString()));
        Stream.of(libraries).map(Path::toString).forEach(classPath::add);
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages);
        String[] arguments = {
            "--release",
            "17",
            "-cp",
            String.join(File.pathSeparator, classPath),
            "-d",
            file.getParent().toString(),
            file.toString()
        };
        int status = ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments);
        assertThat(status).as("javac's status, after%n%s", messages).isZero();
    }

    private static String find(String regex, String source) {
        return Pattern.compile(regex)
                .matcher(source)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Returns this JAR with a library's classes and services shaded into it. */
    public TestJar bundling(Path library) throws IOException {
        Map<String, byte[]> changed = new TreeMap<>(entries);
        try (ZipFile zip = new ZipFile(library.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                changed.putIfAbsent(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return new TestJar(changed);
    }

    public TestJar without(String entry) {
        Map<String, byte[]> changed = new TreeMap<>(entries);
        assertThat(changed.remove(entry)).as(entry).isNotNull();
        return new TestJar(changed);
    }

    public TestJar changing(String entry, UnaryOperator<byte[]> change) {
        Map<String, byte[]> changed = new TreeMap<>(entries);
        changed.put(entry, change.apply(entries.get(entry).clone()));
        return new TestJar(changed);
    }

    /** Writes the JAR, and the folders above it. */
    public Path writeTo(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
