package org.relaylab.core.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Origin;
import org.relaylab.host.plugins.PluginFiles;
import org.relaylab.host.plugins.PluginJar;

/** Plugin JARs, as another process on this machine can load them. */
record PluginList(List<Entry> entries) implements Serializable {
    record Entry(String path, Origin origin) implements Serializable {}

    /** Returns whether another process can load them. A plugin that the calling program has made exists only here. */
    static boolean canList(List<PluginJar> jars) {
        return jars.stream().allMatch(PluginJar::isIsolated);
    }

    static PluginList of(List<PluginJar> jars) {
        return new PluginList(jars.stream()
                .map(jar -> new Entry(jar.path().toString(), jar.isBundled() ? Origin.BUNDLED : Origin.NAMED))
                .toList());
    }

    Catalog load() {
        return new Catalog(
                entries.stream()
                        .map(entry -> PluginFiles.load(Path.of(entry.path()), entry.origin()))
                        .toList(),
                notice -> {});
    }
}
