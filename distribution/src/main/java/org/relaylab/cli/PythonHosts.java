package org.relaylab.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.relaylab.core.run.Host;
import org.relaylab.host.options.Warnings;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;

/** Keeps plugins loaded from one call to the next, since Java compiles their classes anew whenever they are loaded. */
final class PythonHosts {
    private final Installation installation = Installation.current();
    private final Catalog bundled = Catalog.of(new Installation(installation.home(), List.of()), System.err::println);

    /** By the paths that were named. One that a call is using is not in here. */
    private final Map<List<Object>, Loaded> idle = new ConcurrentHashMap<>();

    /** A host, the state of the files that its plugins came from, and where its warnings go now. */
    private record Loaded(Host host, List<String> files, AtomicReference<Console> console) {}

    /** Returns the installed plugins, of which only the bundled ones were loaded before. */
    Catalog catalog(Consumer<String> warnings) {
        return bundled.withDropIns(installation, warnings);
    }

    /** Returns a host that is the caller's alone, until it runs what it has given to {@code giveBack}. */
    Host lend(List<Path> plugins, boolean allowCommands, Console console, Consumer<Runnable> giveBack) {
        List<Object> key = List.of(plugins, allowCommands);
        List<String> files = Stream.concat(installation.dropIns().stream(), plugins.stream())
                .flatMap(path -> versions(path.toFile()))
                .toList();
        Loaded loaded = Optional.ofNullable(idle.remove(key))
                .filter(earlier -> earlier.files().equals(files))
                .orElseGet(() -> {
                    AtomicReference<Console> current = new AtomicReference<>(console);
                    Warnings warnings =
                            warning -> Objects.requireNonNull(current.get()).warn(warning);
                    return new Loaded(
                            Host.of(catalog(warnings).with(plugins), allowCommands, warnings), files, current);
                });
        loaded.console().set(console);
        giveBack.accept(() -> idle.put(key, loaded));
        return loaded.host();
    }

    /** Returns text that changes when a plugin is added or built again. */
    private static Stream<String> versions(File file) {
        File[] inside = file.listFiles();
        return inside == null
                ? Stream.of(file + " " + file.length() + " " + file.lastModified())
                : Arrays.stream(inside).sorted().flatMap(PythonHosts::versions);
    }
}
