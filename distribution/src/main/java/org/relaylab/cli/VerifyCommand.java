package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.units.Seconds;
import org.relaylab.contracts.CheckResult;
import org.relaylab.contracts.Contracts;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.PluginFiles;
import org.relaylab.host.plugins.PluginJar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "verify", description = "Check everything in a plugin JAR against its contract.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class VerifyCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "JAR", description = "The JAR, or a folder with a JAR and its libraries.")
    Path path;

    @Parameters(
            index = "1..*",
            paramLabel = "SPEC",
            description = "Check only these, as written: mine, or '{type: mine, weight: 2}'.")
    List<String> specs = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For the networks on which a plugin fails. Default: results/verify.")
    Path out = Path.of("results", "verify");

    @Option(names = "--time-limit", paramLabel = "TIME", description = "For one small network. Default: 10 s.")
    @Nullable
    String timeLimit;

    @Option(
            names = "--protocol",
            paramLabel = "SPEC",
            description = "Try the plugins under this protocol. It may be repeated. Default: af and df.")
    List<String> protocols = new ArrayList<>();

    @Mixin
    PluginOptions plugins;

    @ParentCommand
    Main main;

    @Override
    public Integer call() {
        Seconds limit = timeLimit == null
                ? Contracts.TIME_LIMIT
                : Scenario.timeLimit(new Node.Scalar(Location.of("--time-limit"), timeLimit));
        PluginJar jar = PluginFiles.load(path);
        List<Node> configured = specs.stream()
                .map(spec -> Documents.value(spec, Location.of("relaylab verify")))
                .toList();
        List<Node> under = protocols.stream()
                .map(spec -> Documents.value(spec, Location.of("--protocol")))
                .toList();
        List<Contracts.Check> checks = new Contracts(
                        Host.of(catalogWith(jar), plugins.allowCommands, console::warn), limit, out, under)
                .of(jar, configured);

        List<CheckResult.Status> statuses = checks.stream().map(this::run).toList();
        int passed = Collections.frequency(statuses, CheckResult.Status.PASSED);
        int failed = Collections.frequency(statuses, CheckResult.Status.FAILED);
        int skipped = statuses.size() - passed - failed;
        console.print(
                "\n" + jar.fileName() + ": " + passed + " passed, " + failed + " failed, " + skipped + " skipped.\n");
        if (skipped > 0) {
            console.say(
                    "To check a plugin with options, write it after the JAR: relaylab verify JAR '{type: NAME, option: value}'.");
        }
        if (passed + failed == 0) {
            throw Location.of(path).mistake("nothing in it could be checked");
        }
        return Status.of(failed == 0);
    }

    /** An installed copy of the JAR, perhaps an older one, gives way to it. */
    private Catalog catalogWith(PluginJar jar) {
        Stream<PluginJar> others = plugins.catalog(console).jars().stream()
                .filter(other -> !other.id().equals(jar.id()));
        return new Catalog(Stream.concat(others, Stream.of(jar)).toList(), notice -> {});
    }

    private CheckResult.Status run(Contracts.Check check) {
        CheckResult result = check.result().get();
        String refereed = switch (result.status()) {
            case PASSED -> "passed   ";
            case SKIPPED -> "skipped  ";
            case FAILED -> "FAILED   ";
        };
        console.print(refereed + check.name() + ": "
                + result.message().replace("\n", "\n" + " ".repeat(refereed.length())) + "\n");
        if (main.debug) {
            result.cause().ifPresent(cause -> cause.printStackTrace(console.err()));
        }
        return result.status();
    }
}
