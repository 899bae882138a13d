package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.document.Documents;
import org.relaylab.core.document.Location;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.networks.NetworkFile;
import org.relaylab.core.networks.Power;
import org.relaylab.core.options.Binder;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Kind;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names a file of networks, with their budget and protocol. */
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class NetworkOptions {
    @Parameters(index = "0", paramLabel = "NETWORKS", description = "A .json, .jsonl, .mat or .npz file of networks.")
    Path file;

    @Option(names = "--protocol", paramLabel = "SPEC", description = "How the relays forward. Default: af.")
    @Nullable
    String protocol;

    @Option(
            names = "--power",
            paramLabel = "SPEC",
            description = "A budget in place of the file's, such as '{perNode: 10 dBm}'.")
    @Nullable
    String power;

    List<NamedNetwork> networks() {
        return NetworkFile.read(
                file,
                Optional.ofNullable(power).map(text -> Power.read(Documents.value(text, Location.of("--power")))));
    }

    Spec protocol(Binder binder) {
        return binder.plugin(protocol == null ? "af" : protocol, Kind.PROTOCOL, "--protocol");
    }
}
