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

/** All of an allocator's problem but its networks: the keys {@code protocol}, {@code limits}, {@code objective} and {@code minRate}. */
public final class ProblemSpec {
    private static final List<String> WIDER_KEYS = List.of("limits", "objective", "minRate");

    private final Spec protocol;
    private final List<Spec> limits;
    private final Optional<Spec> objective;
    private final Optional<MinRate> minRate;
    private final Optional<Spec> aim;

    ProblemSpec(
            Spec protocol, List<Spec> limits, Optional<Spec> objective, Optional<MinRate> minRate, Optional<Spec> aim) {
        this.protocol = protocol;
        this.limits = limits;
        this.objective = objective;
        this.minRate = minRate;
        this.aim = aim;
    }

    /** Returns the paper's problem under a protocol. */
    public static ProblemSpec of(Spec protocol) {
        return new ProblemSpec(protocol, List.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Reads those of its keys that a map has. */
    public static ProblemSpec read(Node.Mapping keys, Binder binder) {
        Mistakes mistakes = new Mistakes();
        Optional<Spec> protocol =
                mistakes.read(() -> binder.plugin(Keys.valueOf(keys, "protocol"), Kind.PROTOCOL, "protocol"));
        Optional<Section<List<Spec>>> limits =
                keys.get("limits").flatMap(node -> mistakes.read(() -> readLimits(node, binder)));
        Optional<Section<Spec>> objective =
                keys.get("objective").flatMap(node -> mistakes.read(() -> readObjective(node, binder)));
        Optional<MinRate> minRate = keys.get("minRate").flatMap(node -> mistakes.read(() -> MinRate.read(node)));
        mistakes.throwIfAny();
        return new ProblemSpec(
                protocol.orElseThrow(),
                limits.map(Section::value).orElse(List.of()),
                objective.map(Section::value),
                minRate,
                Optional.empty());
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

    static Section<List<Spec>> readLimits(Node node, Binder binder) {
        List<Node> written = node.items();
        if (written.size() > SizeLimits.LIMITS) {
            throw node.at().mistake("`limits` lists " + written.size() + ". List at most " + SizeLimits.LIMITS);
        }
        List<Spec> limits = Mistakes.readEach(
                IntStream.range(0, written.size()).boxed().toList(),
                index -> binder.plugin(written.get(index), Kind.LIMIT, "limits." + index));
        // A single limit stays one, so that a dotted path into it holds for the effective experiment too.
        return new Section<>(
                limits,
                node instanceof Node.Sequence
                        ? listOf(limits, node.at())
                        : limits.get(0).effective());
    }

    private static Node listOf(List<Spec> plugins, Location at) {
        return new Node.Sequence(at, plugins.stream().map(Spec::effective).toList());
    }

    static Section<Spec> readObjective(Node node, Binder binder) {
        Spec objective =
                binder.plugin(Binder.withDefaultType(node, plainObjective(node.at())), Kind.OBJECTIVE, "objective");
        return new Section<>(objective, objective.effective());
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

    /** Returns how the relays forward. */
    public Spec protocol() {
        return protocol;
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

    List<Spec> limits() {
        return limits;
    }

    /** Returns what answers are scored by, if that is not left to the default. */
    public Optional<Spec> objective() {
        return objective;
    }

    /** Returns what the allocator aims at, if that is not the objective. */
    public Optional<Spec> aim() {
        return aim;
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
