package org.relaylab.core.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.relaylab.api.Plugin;

/** Finds calls that end the process. Java can no longer refuse one, so it must be known before it is made. */
public final class Exits {
    private static final Set<String> METHODS =
            Set.of("java.lang.System.exit", "java.lang.Runtime.exit", "java.lang.Runtime.halt");

    private Exits() {}

    /** Returns whether an added JAR has such a call in a class that its plugins can reach without reflection. */
    public static boolean areIn(PluginJar jar) {
        try {
            return !jar.isBundled() && jar.loader() instanceof PluginLoader loader && areReachable(loader);
        } catch (IOException unreadable) {
            return true;
        }
    }

    private static boolean areReachable(PluginLoader loader) throws IOException {
        Set<String> seen = providers(loader);
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            URL file = loader.findResource(waiting.remove().replace('.', '/') + ".class");
            if (file != null) {
                try (InputStream in = open(file)) {
                    ClassReferences needs = ClassReferences.read(in);
                    if (needs.methods().stream().anyMatch(call -> METHODS.contains(call.owner() + "." + call.name()))) {
                        return true;
                    }
                    needs.classes().stream().filter(seen::add).forEach(waiting::add);
                }
            }
        }
        return false;
    }

    private static Set<String> providers(PluginLoader loader) throws IOException {
        Set<String> providers = new HashSet<>();
        for (URL file : Collections.list(loader.findResources("META-INF/services/" + Plugin.class.getName()))) {
            try (InputStream in = open(file)) {
                new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .forEach(line ->
                                providers.add(line.replaceFirst("#.*", "").strip()));
            }
        }
        return providers;
    }

    /** Java's cache of JARs would keep the file open, and would not see that it was rebuilt. */
    private static InputStream open(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }
}
