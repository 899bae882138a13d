package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relaylab.core.run.Host;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import picocli.CommandLine.Option;

/** The options of every command that uses plugins. */
final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            order = 50,
            description = "A plugin JAR, or a folder of them. Repeatable.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--allow-commands", order = 51, description = "Let the allocator `external` run its program.")
    boolean allowCommands;

    Catalog catalog(Console console) {
        return Catalog.of(Installation.current(), console::warn).with(paths);
    }

    Host host(Console console) {
        return Host.of(catalog(console), allowCommands, console::warn);
    }
}
