package org.relaylab.host.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.relaylab.api.Plugin;

/**
 * Sees the JDK, the host's API and one plugin's JARs. A copy of the API inside the plugin is never used. In an added
 * plugin, the calls that end the process go to {@link Exits}.
 */
final class PluginLoader extends URLClassLoader {
    static final String API = Plugin.class.getPackageName() + ".";

    static {
        registerAsParallelCapable();
    }

    private final Origin origin;
    private final Map<String, JarFile> opened = new HashMap<>();

    PluginLoader(String name, List<Path> jars, Origin origin) throws IOException {
        super(name, urls(jars), new JdkLoader());
        this.origin = origin;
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
        if (name.equals(Exits.class.getName())) {
            return Exits.class;
        }
        return name.startsWith(API) ? Plugin.class.getClassLoader().loadClass(name) : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        URL file = origin == Origin.BUNDLED ? null : findResource(name.replace('.', '/') + ".class");
        try {
            if (file != null && file.openConnection() instanceof JarURLConnection connection) {
                JarFile jar = open(connection);
                JarEntry entry = jar.getJarEntry(connection.getEntryName());
                if (entry != null && canExit(jar, entry)) {
                    return defineWithoutExits(name, jar, entry, connection.getJarFileURL());
                }
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            // The class is damaged, which Java will report, or it is too new to be rewritten.
        }
        return super.findClass(name);
    }

    private JarFile open(JarURLConnection connection) throws IOException {
        synchronized (opened) {
            String address = connection.getJarFileURL().toString();
            JarFile jar = opened.get(address);
            if (jar == null) {
                // Java's own cache of JARs would not see that one was rebuilt.
                connection.setUseCaches(false);
                jar = connection.getJarFile();
                opened.put(address, jar);
            }
            return jar;
        }
    }

    private static boolean canExit(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return ClassReferences.read(in).methods().stream().anyMatch(ClassReferences.MethodReference::endsProcess);
        }
    }

    /** The class gets the package, the location and the signers that it would have had unchanged. */
    private Class<?> defineWithoutExits(String name, JarFile jar, JarEntry entry, URL location) throws IOException {
        byte[] bytes;
        try (InputStream in = jar.getInputStream(entry)) {
            bytes = ExitRewriter.rewrite(in.readAllBytes());
        }
        Manifest manifest = jar.getManifest();
        if (manifest != null && name.contains(".")) {
            try {
                definePackage(name.substring(0, name.lastIndexOf('.')), manifest, location);
            } catch (IllegalArgumentException alreadyDefined) {
                // Another class of the package came first.
            }
        }
        return defineClass(name, bytes, 0, bytes.length, new CodeSource(location, entry.getCodeSigners()));
    }

    @Override
    public void close() throws IOException {
        super.close();
        synchronized (opened) {
            for (JarFile jar : opened.values()) {
                jar.close();
            }
        }
    }
}
