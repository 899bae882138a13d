package org.relaylab.core.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.relaylab.api.Plugin;

/** Sees the JDK, the host's API and one plugin's JARs. A copy of the API inside the plugin is never used. */
final class PluginLoader extends URLClassLoader {
    static final String API = Plugin.class.getPackageName() + ".";

    static {
        registerAsParallelCapable();
    }

    PluginLoader(String name, List<Path> jars) throws IOException {
        super(name, urls(jars), new JdkLoader());
    }

    private static URL[] urls(List<Path> jars) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return urls;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(API) ? Plugin.class.getClassLoader().loadClass(name) : super.loadClass(name, resolve);
    }
}
