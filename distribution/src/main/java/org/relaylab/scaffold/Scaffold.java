package org.relaylab.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relaylab.api.Plugin;
import org.relaylab.host.plugins.Kind;

/** A Maven project with one working plugin, its test and an experiment. */
public final class Scaffold {
    /**
     * The words for what can be written. The building blocks are left out: they serve other plugins, and no experiment sets
     * them against each other. A scheduler is an allocator with memory.
     */
    public static final List<String> KINDS = Stream.concat(
                    Stream.of(Kind.values())
                            .filter(kind -> kind != Kind.ASSIGNMENT && kind != Kind.BOUND)
                            .map(Kind::word),
                    Stream.of("scheduler"))
            .toList();

    private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

    private final String kind;
    private final Map<String, String> values;

    /**
     * Prepares a project that builds against an installation's repository.
     *
     * @throws IllegalArgumentException if the name cannot be a plugin's
     */
    public Scaffold(String kind, String name, Path installation) {
        this.kind = kind;
        PluginName checked = new PluginName(name);
        this.values = Map.of(
                "kind", kind,
                "name", name,
                "quoted", checked.inYaml(),
                "package", checked.packageName(),
                "Class", checked.className(kind),
                "installation",
                        installation
                                .toAbsolutePath()
                                .toString()
                                .replace("&", "&amp;")
                                .replace("<", "&lt;"));
    }

    /** Returns the file that the author edits, within the project. */
    public String source() {
        return fill("src/main/java/@package@/@Class@.java");
    }

    /**
     * Writes the project into a new folder, or one that holds at most a fresh Git repository.
     *
     * @throws DirectoryNotEmptyException if the folder holds anything else
     */
    public void writeTo(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(Files.createDirectories(folder))) {
            if (entries.anyMatch(entry -> !entry.endsWith(".git") && !entry.endsWith(".DS_Store"))) {
                throw new DirectoryNotEmptyException(folder.toString());
            }
        }
        for (Map.Entry<String, String> file : files().entrySet()) {
            Path path = folder.resolve(fill(file.getKey()));
            Files.createDirectories(path.getParent());
            Files.writeString(path, fill(file.getValue()), StandardOpenOption.CREATE_NEW);
        }
    }

    private Map<String, String> files() throws IOException {
        boolean strategy = Stream.of(Kind.SELECTION, Kind.PAIRING, Kind.POWER)
                .map(Kind::word)
                .anyMatch(kind::equals);
        return Map.of(
                "pom.xml",
                template("pom.xml"),
                "README.md",
                template("README.md"),
                ".gitignore",
                "target/\nresults/\n",
                // Without this, `mvn --offline` takes the installation's folder for a remote repository.
                ".mvn/maven.config",
                "-Daether.offline.protocols=file\n",
                "experiment.yaml",
                template((strategy ? "strategy" : kind) + ".yaml"),
                source(),
                template(kind + ".java"),
                "src/main/resources/META-INF/services/" + Plugin.class.getName(),
                "@package@.@Class@\n",
                "src/test/java/@package@/@Class@Test.java",
                template("test.java"));
    }

    private static String template(String file) throws IOException {
        try (InputStream in = requireNonNull(Scaffold.class.getResourceAsStream(file + ".template"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private String fill(String template) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(values.get(found.group(1)))));
    }
}
