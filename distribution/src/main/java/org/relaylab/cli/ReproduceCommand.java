package org.relaylab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.run.ExperimentModule;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.StoreModule;
import org.relaylab.documents.Location;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.report.Publication;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.pack.Archive;
import org.relaylab.results.pack.PackedStudy;
import org.relaylab.results.pack.Reproduction;
import org.relaylab.results.study.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reproduce", description = "Run a packed study again, and compare every value with the stored one.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ReproduceCommand extends Subcommand {
    private static final String PACKED = "packed";
    private static final String AGAIN = "again";

    @Parameters(index = "0", paramLabel = "FILE", description = "A file that `pack` wrote.")
    Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to unpack and run it in. Default: results/NAME-reproduced.")
    @Nullable
    Path out;

    @Option(names = "--allow-commands", description = "Let the study run its own plugins and programs.")
    boolean allowCommands;

    @Mixin
    EngineOptions engines;

    @Override
    public Integer call() {
        Path folder = folder();
        PackedStudy study = PackedStudy.unpack(file, folder.resolve(PACKED));
        requireConsent(study.code(), folder.resolve(PACKED));
        Publication.warmUp();
        // The plugins that this user has dropped in are no part of the study.
        Catalog bundled = Catalog.of(new Installation(Installation.current().home(), List.of()), console::warn);
        Host host = Host.of(bundled, allowCommands, console::warn);
        Experiment experiment = host.get(ExperimentReader.class).read(study.experiment(), "study", List.of());
        study.requireInside(experiment.files().stream());
        Reproduction.requireComparable(study.description().plan(), experiment.plan());
        sayVersions(study.description().manifest(), experiment.manifest());

        Host parts = host.with(
                new ExperimentModule(experiment),
                engines.module(console, debug.getAsBoolean()),
                new StoreModule(folder.resolve(AGAIN), Shard.WHOLE),
                new PublisherModule(console));
        Optional<Reproduction> reproduction = ShownRun.of(parts, true, done -> {
            done.publish();
            return done.run().isCancelled()
                    ? Optional.empty()
                    : Optional.of(Reproduction.compare(
                            study.description().plan(),
                            study.store(),
                            experiment.plan(),
                            done.folder().store()));
        });
        console.print("\n"
                + reproduction
                        .map(compared -> compared.describe() + replayed(experiment))
                        .orElse("Interrupted: nothing was compared.\n"));
        return Status.of(reproduction.filter(Reproduction::succeeded).isPresent());
    }

    /** Names what was read from a file of answers. Equal values say nothing of the function or program that gave those. */
    private static String replayed(Experiment experiment) {
        return IntStream.range(0, experiment.study().points().size())
                .mapToObj(experiment::scenario)
                .flatMap(point -> Stream.concat(
                        point.allocators().stream().map(each -> Map.entry(each.label(), each.allocator())),
                        point.metrics().stream().map(each -> Map.entry(each.label(), each.spec()))))
                .filter(each -> each.getValue()
                        .withParts()
                        .anyMatch(spec -> List.of("stored", "replayed")
                                .contains(spec.offer().name())))
                .map(each -> "  only replayed: " + each.getKey()
                        + ". The pack holds its answers, and not the function or program that gave them.\n")
                .distinct()
                .collect(Collectors.joining());
    }

    /** Returns a folder that is new, empty or of an earlier reproduction, since what it holds is replaced. */
    private Path folder() {
        Path folder = out != null
                ? out
                : Path.of(
                        "results", String.valueOf(file.getFileName()).replaceFirst("(?i)\\.zip$", "") + "-reproduced");
        boolean isEarlier = Files.exists(folder.resolve(PACKED).resolve(Archive.CHECKSUMS));
        if (!isEarlier && Stream.ofNullable(folder.toFile().list()).anyMatch(names -> names.length > 0)) {
            throw Location.of(folder)
                    .mistake("this already holds something else. Choose an empty or a new folder with --out");
        }
        return folder;
    }

    private void requireConsent(List<String> code, Path unpacked) {
        if (code.isEmpty()) {
            console.say("This study runs only relaylab's own code.");
            return;
        }
        console.say("This study runs its author's code, which can do all that you can:");
        code.forEach(line -> console.say("  " + line));
        if (!allowCommands) {
            throw Location.of(file)
                    .mistake("nothing was run. You can read its files in " + unpacked
                            + ". If you trust them, add --allow-commands");
        }
    }

    private void sayVersions(Manifest stored, Manifest here) {
        if (!versions(stored).equals(versions(here))) {
            console.say("It was computed by " + versions(stored) + ". This is " + versions(here) + ".");
        } else if (!checksums(stored).equals(checksums(here))) {
            console.say("It was computed by another build of relaylab, whose bundled plugins may give other digits.");
        }
    }

    private static Set<String> checksums(Manifest manifest) {
        return manifest.plugins().stream().map(Manifest.Input::sha256).collect(Collectors.toSet());
    }

    private static String versions(Manifest manifest) {
        return ("relaylab " + manifest.relaylab() + " on " + manifest.jdk()).replaceAll("\\p{Cc}", "?");
    }
}
