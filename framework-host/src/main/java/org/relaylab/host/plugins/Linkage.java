package org.relaylab.host.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.relaylab.api.Plugin;
import org.relaylab.model.trial.ContractViolationException;

/** Finds, before a run, what Java would only find in the middle of one: that a plugin's class cannot be linked. */
final class Linkage {
    private Linkage() {}

    /** Follows a provider's references through the author's own classes. Throws a {@link ContractViolationException} at a fault. */
    static void check(String provider, PluginLoader loader, List<JarFile> jars) throws IOException {
        if (references(provider, jars).isEmpty()) {
            throw new ContractViolationException("its service file names the class " + provider
                    + ", which is not in the JAR. Write the class's full name there, package included");
        }
        Set<String> seen = new HashSet<>(Set.of(provider));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            ClassReferences needs = references(name, jars).orElseThrow(() -> missing(name));
            if (needs.javaVersion() > Runtime.version().feature()) {
                throw new ContractViolationException(
                        "it was built for Java " + needs.javaVersion() + ", but this is Java "
                                + Runtime.version().feature()
                                + ". Rebuild it with --release 17, or run relaylab on a newer Java");
            }
            for (String used : needs.classes()) {
                if (!seen.add(used) || used.startsWith("java.")) {
                    continue;
                }
                if (used.startsWith(PluginLoader.API)) {
                    apiClass(used);
                } else if (loader.getResource(entryName(used)) == null) {
                    throw missing(used);
                } else if (PluginJar.isBeside(provider, used)
                        && references(used, jars).isPresent()) {
                    waiting.add(used);
                }
            }
            needs.methods().stream()
                    .filter(method -> method.owner().startsWith(PluginLoader.API))
                    .forEach(Linkage::requireInApi);
        }
    }

    private static Optional<ClassReferences> references(String className, List<JarFile> jars) throws IOException {
        for (JarFile jar : jars) {
            JarEntry entry = jar.getJarEntry(entryName(className));
            if (entry != null) {
                try (InputStream in = jar.getInputStream(entry)) {
                    return Optional.of(ClassReferences.read(in));
                } catch (IOException | RuntimeException e) {
                    throw new IOException(entry.getName() + " is damaged", e);
                }
            }
        }
        return Optional.empty();
    }

    private static String entryName(String className) {
        return className.replace('.', '/') + ".class";
    }

    private static Class<?> apiClass(String name) {
        try {
            return Class.forName(name, false, Plugin.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw newerApi(name);
        }
    }

    private static void requireInApi(ClassReferences.MethodReference wanted) {
        Class<?> owner = apiClass(wanted.owner());
        boolean found = wanted.name().equals("<init>")
                || Stream.of(owner.getMethods(), Object.class.getMethods())
                        .flatMap(Arrays::stream)
                        .anyMatch(method -> matches(method, wanted));
        if (!found) {
            throw newerApi(wanted.owner() + "." + wanted.name() + "()");
        }
    }

    private static boolean matches(Method method, ClassReferences.MethodReference wanted) {
        return method.getName().equals(wanted.name())
                && MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .toMethodDescriptorString()
                        .equals(wanted.descriptor());
    }

    private static ContractViolationException missing(String className) {
        return new ContractViolationException(
                "it needs the class " + className + ", which is missing. A plugin sees only the JDK and"
                        + " the API: put the class, or the library that has it, into the JAR");
    }

    private static ContractViolationException newerApi(String what) {
        return new ContractViolationException(
                "it was built for a newer API: it uses " + what + ", which relaylab " + Installation.version()
                        + " does not have. Update relaylab, or rebuild the plugin against this version");
    }
}
