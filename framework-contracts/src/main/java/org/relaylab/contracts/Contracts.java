package org.relaylab.contracts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.Component;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.run.Host;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.YamlWriter;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.OptionInfo;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Faults;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.Offer;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;

/** Checks everything that a JAR offers against the contract of its extension point. */
public final class Contracts {
    /** The default time for one call: ample for the small networks that are tried. */
    public static final Seconds TIME_LIMIT = new Seconds(10);

    private final Catalog catalog;
    private final Binder binder;

    private final Seconds timeLimit;
    private final Path failures;
    private final List<Spec> protocols;

    /**
     * One plugin's check, not yet run.
     *
     * @param name its kind and name, and the options that were given
     */
    public record Check(String name, Supplier<CheckResult> result) {}

    /**
     * Prepares checks.
     *
     * @param host has the JARs to be checked, and the bundled ones
     * @param failures the folder for the networks on which a plugin fails
     * @param protocols those to try the plugins under, as an experiment writes them; none for {@code af} and {@code df}
     * @throws BadInputException if a protocol is wrong
     */
    public Contracts(Host host, Seconds timeLimit, Path failures, List<Node> protocols) {
        this.catalog = host.get(Catalog.class);
        this.binder = host.get(Binder.class);

        this.timeLimit = timeLimit;
        this.failures = failures;
        this.protocols = Mistakes.readEach(protocols, this::protocol);
    }

    /** A protocol that refuses its options is a mistake in the input, and no failure of the plugins under test. */
    private Spec protocol(Node written) {
        return start(binder.plugin(written, Kind.PROTOCOL, "protocol"));
    }

    private Spec start(Spec spec) {
        try (PluginInstances instances = new PluginInstances()) {
            var unused = Watchdog.call(timeLimit, () -> instances.get(spec, Component.class));
            return spec;
        } catch (TimeLimitException hung) {
            throw spec.at()
                    .mistake("a plugin does not start: " + spec.describe(hung))
                    .because(hung);
        }
    }

    /** Returns how a plugin refuses its options, if it does. Any other trouble is its check's to report. */
    private Optional<BadInputException> refusalOfOptions(Runnable making) {
        try {
            making.run();
            return Optional.empty();
        } catch (BadInputException unmade) {
            return Optional.of(unmade).filter(refusal -> refusal.getCause() instanceof IllegalArgumentException);
        }
    }

    /**
     * Returns a check for each configuration. With none, it returns one for each plugin of the JAR with its default
     * options; a plugin that cannot do without an option is then skipped.
     *
     * @param configured plugins of this JAR as an experiment writes them: {@code {type: mine, weight: 2}}
     * @throws BadInputException if a configuration is wrong
     */
    public List<Check> of(PluginJar jar, List<Node> configured) {
        if (configured.isEmpty()) {
            return jar.offers().stream()
                    .map(offer -> new Check(offer.kind().word() + " " + offer.name(), () -> withDefaults(offer)))
                    .toList();
        }
        return Mistakes.readEach(configured, node -> {
            Spec spec = bind(offerOf(jar, node), node);
            refusalOfOptions(() -> start(spec)).ifPresent(refusal -> {
                throw refusal;
            });
            return new Check(spec.offer().kind().word() + " " + YamlWriter.inline(node), () -> runContract(() -> spec));
        });
    }

    private static Offer offerOf(PluginJar jar, Node configured) {
        String type = Binder.asMap(configured).get("type").map(Values::text).orElse("");
        return jar.offers().stream()
                .filter(offer -> offer.name().equals(type))
                .findFirst()
                .orElseThrow(() -> configured
                        .at()
                        .mistake(jar.fileName() + " has no plugin '" + type
                                + "'. Write {type: NAME, option: value}, where NAME is one of "
                                + jar.offers().stream().map(Offer::name).collect(Collectors.joining(", "))));
    }

    private Spec bind(Offer offer, Node written) {
        Node plugin = Binder.asMap(written).with("type", catalog.uniqueName(offer));
        return binder.plugin(plugin, offer.kind(), offer.name());
    }

    private CheckResult withDefaults(Offer offer) {
        List<OptionInfo> open = OptionInfo.of(offer.extension().options()).stream()
                .filter(option -> option.orElse().isEmpty())
                .toList();
        List<OptionInfo> required = open.stream().filter(OptionInfo::isRequired).toList();
        if (!required.isEmpty()) {
            return needs(offer, required);
        }
        Supplier<Spec> spec =
                () -> bind(offer, Node.Mapping.empty(Location.of(offer.jar().fileName())));
        return !open.isEmpty() && refusalOfOptions(() -> start(spec.get())).isPresent()
                ? needs(offer, open)
                : runContract(spec);
    }

    private static CheckResult needs(Offer offer, List<OptionInfo> options) {
        return CheckResult.skipped(options.stream()
                .map(option -> ", " + option.name() + ": ...")
                .collect(Collectors.joining("", "it needs options: {type: " + offer.name(), "}")));
    }

    private CheckResult runContract(Supplier<Spec> plugin) {
        try {
            Spec spec = plugin.get();
            try (BundledPlugins bundled = new BundledPlugins(catalog, binder, timeLimit, spec, protocols)) {
                // Which cases there are depends on what the plugin declares, so this already runs its code.
                List<ContractCase> cases =
                        Watchdog.call(timeLimit, () -> cases(spec, bundled).toList());
                return new ContractRunner(spec, new FailureRecorder(failures), timeLimit).of(cases);
            }
        } catch (RuntimeException | Error fault) {
            return CheckResult.failed(Faults.cause(fault), fault);
        }
    }

    private static Stream<ContractCase> cases(Spec spec, BundledPlugins bundled) {
        return switch (spec.offer().kind()) {
            case ALLOCATOR ->
                Stream.concat(
                        new AllocationContracts(spec, bundled).allocator(),
                        new EpisodeContracts(spec, bundled).allocator());
            case SELECTION -> new AllocationContracts(spec, bundled).selection();
            case PAIRING -> new AllocationContracts(spec, bundled).step();
            case POWER -> new AllocationContracts(spec, bundled).power();
            case METRIC ->
                Stream.concat(
                        new AllocationContracts(spec, bundled).metric(), new EpisodeContracts(spec, bundled).metric());
            case BOUND -> new AllocationContracts(spec, bundled).bound();
            case ASSIGNMENT -> AssignmentContract.cases(spec, bundled);
            case PROTOCOL -> ProtocolContract.cases(spec, bundled);
            case CHANNEL -> RadioContracts.channel(spec, bundled);
            case PATH_LOSS -> RadioContracts.pathLoss(spec, bundled);
            case GEOMETRY -> RadioContracts.geometry(spec, bundled);
            case USER_SELECTION -> new AllocationContracts(spec, bundled).userSelection();
            case OBJECTIVE -> ObjectiveContract.cases(spec, bundled);
            case STATE -> new EpisodeContracts(spec, bundled).state();
            case LIMIT -> LimitContract.cases(spec, bundled);
        };
    }
}
