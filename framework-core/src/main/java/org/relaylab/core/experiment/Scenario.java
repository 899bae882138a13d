package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.Node;
import org.relaylab.documents.Sha256;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Installation;
import org.relaylab.host.plugins.Offer;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Trials;

/**
 * One sweep point: an experiment with nothing left to choose.
 *
 * @param effective its keys as an experiment writes them, defaults filled in
 */
public record Scenario(
        long seed,
        Trials trials,
        Sampling sampling,
        Optional<FrameSpec> frames,
        NetworkSource source,
        List<LabelledAllocator> allocators,
        List<LabelledMetric> metrics,
        boolean keepsAllocations,
        Seconds timeLimit,
        Node.Mapping effective) {
    /** Hashing the JARs takes time, so it waits until trials are stored. */
    private static final class Build {
        static final String FINGERPRINT = Installation.fingerprint(Scenario.class);
    }

    /** An allocator, under its label and with the problem that it is given. */
    public record LabelledAllocator(String label, Spec allocator, ProblemSpec problem) {
        /** Reads one as the key {@code allocators} lists it. It may change the given problem's protocol and aim. */
        public static LabelledAllocator read(Node written, ProblemSpec shared, Binder binder) {
            return LabelledPlugins.allocator(written, Optional.of(shared), binder)
                    .value();
        }

        /** Returns how the relays forward. */
        public Spec protocol() {
            return problem.protocol();
        }

        /** Returns the plugins that run while it solves, itself first. */
        public List<Spec> specs() {
            return Stream.concat(Stream.of(allocator), problem.specs().stream()).toList();
        }
    }

    /** A metric, under its label. */
    public record LabelledMetric(String label, Spec spec) {
        /** Returns the key of its stored values. */
        public long column() {
            return Long.parseUnsignedLong(Sha256.of(spec.fingerprint()).substring(0, 16), 16);
        }

        /** Returns whether it is relaylab's own metric of this name. One of an added JAR may mean anything. */
        boolean isBundled(String name) {
            Offer offer = spec.offer();
            return offer.name().equals(name)
                    && (offer.jar().isBundled() || !offer.jar().isIsolated());
        }
    }

    /** Reads a time limit, as the key {@code timeLimit} takes it. */
    public static Seconds timeLimit(Node written) {
        return HostKeys.timeLimit(written).value();
    }

    /** Returns what its episodes carry from frame to frame. */
    public List<Spec> states() {
        return frames.map(FrameSpec::states).orElse(List.of());
    }

    /** Returns the plugins that the experiment names directly. */
    public List<Spec> specs() {
        return Stream.of(
                        source.specs().stream(),
                        states().stream(),
                        allocators.stream().flatMap(each -> each.specs().stream()),
                        metrics.stream().map(LabelledMetric::spec))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** Returns the JARs of its plugins, and of those in their options. */
    public List<PluginJar> jars() {
        return specs().stream()
                .flatMap(Spec::withParts)
                .map(spec -> spec.offer().jar())
                .distinct()
                .toList();
    }

    /** Returns the data files that it reads. */
    public Stream<Path> files() {
        return Stream.concat(
                source instanceof NetworkSource.Stored stored ? Stream.of(stored.file()) : Stream.empty(),
                specs().stream().flatMap(Spec::withParts).flatMap(spec -> spec.files().stream()));
    }

    /**
     * Returns the keys of its stored values. Labels, the order of allocators and the number of trials are no part of them.
     *
     * @param provedOnDemand problems for which trials that were stored with no bound will not do
     */
    Plan.Point plan(Measure objective, List<ProblemSpec> provedOnDemand) {
        String networks = Build.FINGERPRINT + " " + seed + " " + source.fingerprint() + sampling.fingerprint()
                + frames.map(FrameSpec::fingerprint).orElse("");
        List<String> protocols =
                allocators.stream().map(each -> each.protocol().fingerprint()).toList();
        return new Plan.Point(
                trials,
                allocators.stream()
                        .map(each -> Sha256.of(networks + " " + each.problem().fingerprint() + " "
                                        + each.allocator().fingerprint()
                                        + (provedOnDemand.contains(each.problem()) ? " proved" : ""))
                                .substring(0, 32))
                        .toList(),
                metrics.stream().map(LabelledMetric::column).toList(),
                protocols.stream().map(protocols::indexOf).toList(),
                sampling.hasRates() ? objective : Measure.SUM_RATE,
                sampling.hasRates() && allocators.get(0).problem().hasMinRate());
    }
}
