package org.relaylab.host.plugins;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/**
 * Sees the whole JDK, and nothing of the class path.
 *
 * <p>The platform loader would not do: some of the JDK's modules, such as {@code jdk.random} and {@code jdk.compiler},
 * belong to the system loader, and {@link java.util.ServiceLoader} finds their services only if that is an ancestor.
 */
final class JdkLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    JdkLoader() {
        super("jdk", getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        // It finds the classes of every module of the JDK, whichever loader they belong to.
        return getPlatformClassLoader().loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL found = super.getResource(name);
        return found != null && isInJdk(found) ? found : null;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return Collections.enumeration(Collections.list(super.getResources(name)).stream()
                .filter(JdkLoader::isInJdk)
                .toList());
    }

    private static boolean isInJdk(URL resource) {
        return resource.getProtocol().equals("jrt");
    }
}
