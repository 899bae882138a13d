package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.Budget;
import org.relaylab.api.units.Seconds;
import org.relaylab.api.units.Watts;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.InputFiles;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.networks.Power;
import org.relaylab.model.trial.Band;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Trials;

/** Reads one sweep point from an experiment in which the swept keys are set. Any thread may use it. */
final class ScenarioReader {
    private final Binder binder;
    private final InputFiles files;
    private final SectionCache cache = new SectionCache();

    ScenarioReader(Catalog catalog, InputFiles files) {
        this.binder = new Binder(catalog, files);
        this.files = files;
    }

    Scenario read(Node.Mapping written) {
        Node.Mapping given = withCarriedProblem(written);
        Reading reading = new Reading(given, binder, cache);
        Optional<Long> seed = reading.key("seed", HostKeys::seed);
        Optional<Seconds> timeLimit = reading.key("timeLimit", HostKeys::timeLimit);
        Optional<NetworkSource> source = source(reading);
        Sampling sampling = reading.ifGiven("sampling", SamplingKey::read).orElse(Sampling.PLAIN);
        Optional<FrameSpec> frames = FramesKey.read(reading, sampling);
        sampling = given.get("frames").isPresent() ? Sampling.EPISODES : sampling;
        Optional<Trials> trials = trials(reading, source, sampling);
        Optional<ProblemSpec> problem = ProblemSpec.read(reading);
        Optional<List<Scenario.LabelledAllocator>> allocators = reading.section(
                "allocators", List.of(given.get("allocators"), problem), () -> allocators(given, problem));
        Optional<List<Scenario.LabelledMetric>> metrics =
                reading.key("metrics", node -> LabelledPlugins.metrics(node, binder));
        Optional<Boolean> keepsAllocations = reading.ifGiven("keep", HostKeys::keep);
        FramesKey.refuse(
                reading,
                "keep",
                keepsAllocations.orElse(false),
                "an episode has no one allocation to keep, but `replay --frame` shows any frame's");
        reading.mistakes().throwIfAny();
        List<Node.Entry> entries = Keys.ALL.stream()
                .flatMap(key -> Stream.ofNullable(reading.effective().get(key))
                        .map(value -> new Node.Entry(value.at(), key, value)))
                .toList();
        return new Scenario(
                seed.orElseThrow(),
                trials.orElseThrow(),
                sampling,
                frames,
                source.orElseThrow(),
                allocators.orElseThrow(),
                metrics.orElseThrow(),
                keepsAllocations.orElse(false),
                timeLimit.orElseThrow(),
                new Node.Mapping(given.at(), entries));
    }

    /** A file of networks gives the defaults of the problem. If it cannot be read, {@link #source} says so. */
    private Node.Mapping withCarriedProblem(Node.Mapping written) {
        return written.get("networks")
                .flatMap(node -> new Mistakes()
                        .read(() ->
                                contents(Values.file(node), written.get("power").map(Power::read))))
                .map(file -> CarriedProblem.underExperiment(written, file.problems()))
                .orElse(written);
    }

    /** Either every point gives a power or none does, so the first point's reading serves all. */
    private NetworkFile.Contents contents(Path file, Optional<Power> power) {
        return cache.read(file, file, () -> NetworkFile.contents(file, power, List.of()));
    }

    private Section<List<Scenario.LabelledAllocator>> allocators(Node.Mapping given, Optional<ProblemSpec> problem) {
        Node list = given.get("allocators")
                .orElseThrow(() -> given.at()
                        .mistake("the experiment has no `allocators`."
                                + " Add a line such as `allocators: [joint, equal-power]`"));
        return LabelledPlugins.allocators(list, problem, binder);
    }

    private Optional<NetworkSource> source(Reading reading) {
        Node.Mapping given = reading.given();
        Optional<HostKeys.NetworkKeys> network =
                reading.key("network", given.get("network").orElse(Node.Mapping.empty(given.at())), HostKeys::network);
        Optional<Band> band = network.map(HostKeys.NetworkKeys::band);
        Optional<Node> stored = given.get("networks");
        // Where `network` has a mistake, any noise will do to find those of `power`.
        Optional<Watts> noise = stored.isPresent()
                ? Optional.empty()
                : band.map(read -> read.spectrum().noisePower()).orElse(Optional.of(new Watts(1)));
        Optional<Power> power = given.get("power")
                .flatMap(node -> reading.section(
                        "power", List.of(node, noise), () -> Section.of(Power.read(node, noise), Power::effective)));
        if (stored.isPresent()) {
            // Of `network`, only the bandwidth still counts: energy efficiency needs it.
            reading.effective()
                    .computeIfPresent(
                            "network",
                            (key, all) -> ((Node.Mapping) all)
                                    .without("relays", "subcarriers", "users", "noiseDensity", "directLink"));
            return power.isEmpty() && given.get("power").isPresent()
                    ? Optional.empty()
                    : band.flatMap(read -> reading.section(
                            "networks",
                            List.of(stored, power, read),
                            () -> stored(
                                    stored.get(),
                                    power,
                                    new Spectrum(
                                            read.bandwidth(),
                                            CarriedProblem.spectrum(given).noisePower()))));
        }
        if (given.get("power").isEmpty()) {
            String advice = "Add a line such as `power: {perNode: 10 dBm}`, or sweep power.perNode";
            reading.mistakes().add(given.at().mistake("the experiment has no `power`. " + advice));
        }
        Optional<Budget> budget = band.flatMap(read ->
                power.flatMap(watts -> reading.mistakes().read(() -> watts.budget(read.relays()))));
        Optional<Spec> geometry = reading.plugin("geometry", Kind.GEOMETRY);
        Optional<Spec> pathLoss = reading.plugin("pathLoss", Kind.PATH_LOSS);
        Optional<Spec> channel = reading.plugin("channel", Kind.CHANNEL);
        Listeners listeners = reading.ifGiven(
                        "listeners", node -> Section.of(Listeners.read(node), Listeners::effective))
                .orElse(new Listeners(List.of(), Node.Mapping.empty(given.at())));
        return Stream.of(budget, geometry, pathLoss, channel).allMatch(Optional::isPresent)
                ? Optional.of(new NetworkSource.Drawn(
                        band.orElseThrow(),
                        network.orElseThrow().users(),
                        listeners,
                        geometry.orElseThrow(),
                        pathLoss.orElseThrow(),
                        channel.orElseThrow(),
                        budget.orElseThrow()))
                : Optional.empty();
    }

    private Section<NetworkSource> stored(Node node, Optional<Power> power, Spectrum spectrum) {
        Path file = Values.file(node);
        String fingerprint =
                files.sha256(file) + " " + Digits.full(spectrum.bandwidth().value());
        List<NamedNetwork> networks = contents(file, power).networks();
        String budgets =
                power.map(given -> YamlWriter.inline(given.effective())).orElse("");
        return new Section<>(
                new NetworkSource.Stored(file, networks, power, spectrum, fingerprint + " " + budgets),
                new Node.FileName(node.at(), file));
    }

    private static Optional<Trials> trials(Reading reading, Optional<NetworkSource> source, Sampling sampling) {
        if (!(source.orElse(null) instanceof NetworkSource.Stored stored)) {
            Node.Mapping given = reading.given();
            Node count = sampling.hasManyNetworks() && given.get("trials").isEmpty()
                    ? new Node.Scalar(given.at(), Long.toString(HostKeys.USUAL_ESTIMATES))
                    : Keys.valueOf(given, "trials");
            return reading.key("trials", count, node -> HostKeys.trials(node, sampling));
        }
        int count = stored.networks().size();
        Node node = reading.given()
                .get("trials")
                .orElse(new Node.Scalar(reading.given().at(), Integer.toString(count)));
        return reading.section("trials", List.of(node, count, stored.file()), () -> {
            Section<Trials> trials = HostKeys.trials(node, sampling);
            if (trials.value().max() > count) {
                throw node.at()
                        .mistake("`trials` asks for " + trials.value().max() + ", but "
                                + stored.file().getFileName() + " holds " + Digits.count(count, "network")
                                + ". Lower it, or remove it to use them all");
            }
            return trials;
        });
    }
}
