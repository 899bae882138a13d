package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.CarriedProblem;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.GivenNetworks;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.networks.Power;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names a file of networks, with their budget, protocol, objective and least rates. */
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class NetworkOptions {
    @Parameters(index = "0", paramLabel = "NETWORKS", description = "A .json, .jsonl, .mat or .npz file of networks.")
    Path file;

    @Option(
            names = "--protocol",
            paramLabel = "SPEC",
            description = "How the relays forward. Default: the file's, or af.")
    @Nullable
    String protocol;

    @Option(
            names = "--power",
            paramLabel = "SPEC",
            description = "A budget in place of the file's, such as '{perNode: 10 dBm}'.")
    @Nullable
    String power;

    @Option(
            names = "--objective",
            paramLabel = "SPEC",
            description = "What an allocation is judged by, such as max-min. Default: the file's, or sum-rate.")
    @Nullable
    String objective;

    @Option(
            names = "--min-rate",
            paramLabel = "RATE",
            description =
                    "Each user's least rate, such as '0.5 bit/s/Hz', or a list with one for each. Default: the file's.")
    @Nullable
    String minRate;

    @Option(
            names = "--bandwidth",
            paramLabel = "WIDTH",
            description = "That of all subcarriers together, for a value in bit/J. Default: the file's, or 1 MHz.")
    @Nullable
    String bandwidth;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "For one network. Default: 10 min.")
    @Nullable
    String timeLimit;

    GivenProblem read() {
        Seconds limit = timeLimit == null
                ? GivenNetworks.TIME_LIMIT
                : Scenario.timeLimit(new Node.Scalar(Location.of("--time-limit"), timeLimit));
        Node.Mapping keys = Node.Mapping.empty(Location.of("--protocol"));
        keys = with(keys, "protocol", "--protocol", protocol);
        keys = with(keys, "objective", "--objective", objective);
        keys = with(keys, "minRate", "--min-rate", minRate);
        keys = with(keys, "bandwidth", "--bandwidth", bandwidth);
        NetworkFile.Contents contents = NetworkFile.contents(
                file,
                Optional.ofNullable(power).map(text -> Power.read(Documents.value(text, Location.of("--power")))),
                List.of());
        return new GivenProblem(contents.networks(), CarriedProblem.under(keys, contents.problems()), limit);
    }

    private static Node.Mapping with(Node.Mapping keys, String key, String option, @Nullable String text) {
        return text == null ? keys : keys.with(key, Documents.value(text, Location.of(option)));
    }
}
