package org.relaylab.core.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.Offer;
import org.relaylab.model.networks.SizeLimits;

/**
 * All of an allocator's problem but its networks: the keys {@code protocol}, {@code limits}, {@code objective} and {@code minRate}.
 *
 * @param objective what answers are scored by, if that is not left to the default
 * @param aim what the allocator aims at, if that is not the objective
 */
public record ProblemSpec(
        Spec protocol, List<Spec> limits, Optional<Spec> objective, Optional<MinRate> minRate, Optional<Spec> aim) {
    private static final List<String> WIDER_KEYS = List.of("limits", "objective", "minRate");

    /** Returns the paper's problem under a protocol. */
    public static ProblemSpec of(Spec protocol) {
        return new ProblemSpec(protocol, List.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Reads those of its keys that a map has. */
    public static ProblemSpec read(Node.Mapping keys, Binder binder) {
        Reading reading = new Reading(keys, binder, new SectionCache());
        Optional<ProblemSpec> problem = read(reading);
        reading.mistakes().throwIfAny();
        return problem.orElseThrow();
    }

    /** A key with a mistake is left out, so that the allocators can still be read and checked. */
    static Optional<ProblemSpec> read(Reading reading) {
        Binder binder = reading.binder();
        Optional<Spec> protocol = reading.plugin("protocol", Kind.PROTOCOL);
        List<Spec> limits = reading.ifGiven(
                        "limits", node -> plugins(node, "limits", Kind.LIMIT, SizeLimits.LIMITS, binder))
                .orElse(List.of());
        Optional<Spec> objective = reading.ifGiven("objective", node -> readObjective(node, binder));
        Optional<MinRate> minRate =
                reading.ifGiven("minRate", node -> Section.of(MinRate.read(node), MinRate::effective));
        return protocol.map(spec -> new ProblemSpec(spec, limits, objective, minRate, Optional.empty()));
    }

    /** Returns a map after those {@code KEY=VALUE} settings that are about the limits, the objective or the least rates. */
    public static Node.Mapping withSettings(Node.Mapping keys, List<String> settings) {
        Node.Mapping result = keys;
        for (String setting : settings) {
            if (Spelling.indexOf(setting.split("[.=]", 2)[0].strip(), WIDER_KEYS) >= 0) {
                result = Overrides.apply(result, setting);
            }
        }
        return result;
    }

    /** Reads a key that holds one plugin, or a list of at most so many. */
    static Section<List<Spec>> plugins(Node node, String key, Kind kind, int most, Binder binder) {
        List<Node> written = node.items();
        if (written.size() > most) {
            throw node.at().mistake("`" + key + "` lists " + written.size() + ". List at most " + most);
        }
        List<Spec> plugins = Mistakes.readEach(
                IntStream.range(0, written.size()).boxed().toList(),
                index -> binder.plugin(written.get(index), kind, key + "." + index));
        // A single one stays one, so that a dotted path into it holds for the effective experiment too.
        return new Section<>(
                plugins,
                node instanceof Node.Sequence
                        ? listOf(plugins, node.at())
                        : plugins.get(0).effective());
    }

    private static Node listOf(List<Spec> plugins, Location at) {
        return new Node.Sequence(at, plugins.stream().map(Spec::effective).toList());
    }

    private static Section<Spec> readObjective(Node node, Binder binder) {
        Node written = Binder.withDefaultType(node, plainObjective(node.at()));
        return Section.of(binder.plugin(written, Kind.OBJECTIVE, "objective"), Spec::effective);
    }

    static Node plainObjective(Location at) {
        return new Node.Scalar(at, "sum-rate");
    }

    ProblemSpec withProtocol(Spec other) {
        return new ProblemSpec(other, limits, objective, minRate, aim);
    }

    /** Returns this problem for an allocator that aims at an objective of its own. */
    public ProblemSpec withAim(Spec own) {
        // An aim that is the objective itself must be the same instance, or the allocator's bound would not count.
        boolean isObjective = objective.map(Spec::fingerprint).equals(Optional.of(own.fingerprint()));
        return isObjective ? this : new ProblemSpec(protocol, limits, objective, minRate, Optional.of(own));
    }

    /** Names the protocol, or those that it wraps, if any comes from an added JAR. */
    Optional<String> addedProtocol() {
        return protocol.withParts()
                .map(Spec::offer)
                .filter(offer -> !offer.jar().isBundled())
                .map(Offer::describe)
                .distinct()
                .reduce((one, other) -> one + " or " + other);
    }

    boolean hasMinRate() {
        return minRate.isPresent();
    }

    /** Returns each user's least rate, or an empty list if there is none. Refuses a list of another length. */
    List<Double> minRates(int users) {
        return minRate.map(given -> given.ofUsers(users)).orElse(List.of());
    }

    /** Returns its plugins, the protocol first. */
    public List<Spec> specs() {
        return Stream.of(Stream.of(protocol), limits.stream(), objective.stream(), aim.stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** Returns its keys as {@link #read} takes them. The aim is not among them. */
    public Node.Mapping effective() {
        Location at = protocol.at();
        Node.Mapping keys =
                Node.Mapping.empty(at).with("protocol", protocol.effective()).with("limits", listOf(limits, at));
        if (objective.isPresent()) {
            keys = keys.with("objective", objective.get().effective());
        }
        return minRate.isPresent() ? keys.with("minRate", minRate.get().effective()) : keys;
    }

    /** Returns text that changes when any part does. For the paper's problem, it is the protocol's. */
    public String fingerprint() {
        return protocol.fingerprint()
                + Stream.concat(limits.stream(), objective.stream())
                        .map(spec -> " " + spec.fingerprint())
                        .collect(Collectors.joining())
                + minRate.map(given -> " minRate " + given.fingerprint()).orElse("")
                + aim.map(own -> " aim " + own.fingerprint()).orElse("");
    }
}
