package org.relaylab.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Spelling;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Offer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List what is installed, or show one plugin's options, defaults and units.")
@SuppressWarnings("NullAway.Init") // picocli fills in the mixins.
final class PluginsCommand extends Subcommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description = "A plugin's name, a kind such as channel, or a JAR's ID.")
    @Nullable
    String name;

    @Option(names = "--json", description = "Print a JSON array.")
    boolean json;

    @Mixin
    PluginOptions plugins;

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog(console);
        List<Offer> offers = name == null ? catalog.offers() : chosen(catalog, name);
        if (json) {
            console.print(offers.stream().map(PluginText::json).collect(Collectors.joining(",\n", "[\n", "\n]\n")));
        } else if (name == null) {
            console.print(PluginText.list(offers) + "\n`relaylab plugins NAME` shows a plugin's options.\n");
        } else {
            console.print(offers.stream().map(PluginText::details).collect(Collectors.joining("\n")));
        }
        return Status.DONE;
    }

    private static List<Offer> chosen(Catalog catalog, String name) {
        List<Offer> offers = Stream.concat(
                        catalog.named(name).stream(),
                        catalog.offers().stream()
                                .filter(offer -> Spelling.indexOf(
                                                name,
                                                List.of(
                                                        offer.kind().word(),
                                                        offer.jar().id()))
                                        >= 0))
                .distinct()
                .toList();
        if (offers.isEmpty()) {
            throw new BadInputException("'" + name + "' is not installed."
                    + Spelling.suggestion(
                            name, catalog.offers().stream().map(Offer::name).toList())
                    + " `relaylab plugins` lists what is; add a JAR with --plugins");
        }
        return offers;
    }
}
