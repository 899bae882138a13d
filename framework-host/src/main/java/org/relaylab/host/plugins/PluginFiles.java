package org.relaylab.host.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.relaylab.api.Plugin;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.Location;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Watchdog;

/** Loads plugins from JARs and folders, and says what is wrong with those that do not load. */
public final class PluginFiles {
    private static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();
    private static final Seconds START_LIMIT = new Seconds(30);

    private PluginFiles() {}

    /** Returns the plugins that lie in a folder: each JAR, and each sub-folder that holds JARs. */
    static List<Path> within(Path folder) {
        return children(folder).stream()
                .filter(path -> Files.isDirectory(path) ? !jarsIn(path).isEmpty() : isJar(path))
                .toList();
    }

    /** Returns the plugins at a path that the user named. A folder with one plugin and its libraries is one plugin. */
    static List<Path> named(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> jars = jarsIn(path);
        boolean withLibraries = jars.size() > 1
                && jars.stream().filter(jar -> !isLibrary(jar)).count() == 1
                && jars.size() == within(path).size();
        return withLibraries ? List.of(path) : within(path);
    }

    /**
     * Loads one plugin: a JAR, or a folder of JARs that share a class loader.
     *
     * @throws BadInputException that names the JAR, the cause and how to fix it
     */
    public static PluginJar load(Path given) {
        return load(given, Origin.NAMED);
    }

    /** Loads one plugin, as {@link #load(Path)} does, whose origin is known. */
    public static PluginJar load(Path given, Origin origin) {
        Path path = given.toAbsolutePath().normalize();
        List<Path> jars = Files.isDirectory(path) ? jarsIn(path) : List.of(path);
        try {
            PluginLoader loader = new PluginLoader(String.valueOf(path.getFileName()), jars, origin);
            inspect(jars, loader, origin == Origin.BUNDLED);
            return Watchdog.call(
                    START_LIMIT,
                    () -> ContextLoader.call(loader, () -> {
                        List<Plugin> providers = new ArrayList<>();
                        ServiceLoader.load(Plugin.class, loader).forEach(providers::add);
                        return new PluginJar(path, origin, providers);
                    }));
        } catch (NoSuchFileException e) {
            throw Location.of(given)
                    .mistake("there is no such plugin JAR or folder. Check the path, or build it first (mvn package)");
        } catch (IOException e) {
            throw Location.of(given)
                    .mistake("this is not a sound JAR (" + IoErrors.cause(e) + "). Build it, or copy it, again")
                    .because(e);
        } catch (RuntimeException | Error e) {
            throw Location.of(given)
                    .mistake("this plugin cannot be loaded: " + whyNotLoaded(e))
                    .because(e);
        }
    }

    private static String whyNotLoaded(Throwable trouble) {
        if (trouble instanceof ServiceConfigurationError
                && (trouble.getCause() == null || trouble.getCause() instanceof NoSuchMethodException)) {
            return trouble.getMessage()
                    + ". The class in the service file must be public, implement Plugin, and have a public constructor with no arguments";
        }
        return Faults.cause(
                trouble instanceof ServiceConfigurationError ? requireNonNull(trouble.getCause()) : trouble);
    }

    private static void inspect(List<Path> paths, PluginLoader loader, boolean bundled) throws IOException {
        List<JarFile> jars = new ArrayList<>();
        try {
            List<String> providers = new ArrayList<>();
            for (Path path : paths) {
                JarFile jar = new JarFile(path.toFile());
                jars.add(jar);
                providers.addAll(providers(jar));
            }
            if (providers.isEmpty()) {
                throw new ContractViolationException(
                        "it has no service file. Add " + SERVICE_FILE + " with the full name of its Plugin class."
                                + " A plugin's library belongs inside its JAR, or beside it in a sub-folder");
            }
            // The bundled JARs were built against this very API, and start-up time counts.
            for (String provider : bundled ? List.<String>of() : providers) {
                Linkage.check(provider, loader, jars);
            }
        } finally {
            for (JarFile jar : jars) {
                jar.close();
            }
        }
    }

    private static List<String> providers(JarFile jar) throws IOException {
        JarEntry entry = jar.getJarEntry(SERVICE_FILE);
        if (entry == null) {
            return List.of();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            String text = new String(in.readAllBytes(), UTF_8);
            if (text.startsWith("\uFEFF") || text.contains("\0")) {
                throw new ContractViolationException(
                        "its service file has a byte-order mark, which Java cannot read. Save " + SERVICE_FILE
                                + " as plain UTF-8");
            }
            return text.lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    /** Returns whether a JAR is sound, has classes, and neither declares nor holds a plugin. */
    private static boolean isLibrary(Path path) {
        try (JarFile jar = new JarFile(path.toFile())) {
            List<JarEntry> classes = jar.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .toList();
            if (jar.getJarEntry(SERVICE_FILE) != null || classes.isEmpty()) {
                return false;
            }
            for (JarEntry entry : classes) {
                try (InputStream in = jar.getInputStream(entry)) {
                    if (!entry.getName().startsWith("org/relaylab/api/")
                            && ClassReferences.read(in).classes().contains(Plugin.class.getName())) {
                        return false;
                    }
                }
            }
            return true;
        } catch (IOException | RuntimeException unsound) {
            return false;
        }
    }

    private static List<Path> jarsIn(Path folder) {
        return children(folder).stream()
                .filter(path -> isJar(path) && !Files.isDirectory(path))
                .toList();
    }

    private static boolean isJar(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar")
                && !name.startsWith(".")
                && !name.endsWith("-sources.jar")
                && !name.endsWith("-javadoc.jar");
    }

    private static List<Path> children(Path folder) {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw Location.of(folder).failure("cannot be read", e);
        }
    }
}
