package org.relaylab.contracts;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Component;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Protocol;
import org.relaylab.api.State;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.YamlWriter;
import org.relaylab.formulas.RateFormula;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.OptionInfo;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;

/** The bundled plugins that a contract sets a stranger's against. */
final class BundledPlugins implements AutoCloseable {
    private final Catalog catalog;
    private final Binder binder;

    private final Seconds timeLimit;
    private final Location at;
    private final List<Spec> protocols;
    private final List<String> listeners;
    private final PluginInstances instances = new PluginInstances();

    /** Takes the plugin under test, and the protocols to try it under: none for {@code af} and {@code df}. */
    BundledPlugins(Catalog catalog, Binder binder, Seconds timeLimit, Spec plugin, List<Spec> protocols) {
        this.catalog = catalog;
        this.binder = binder;
        this.timeLimit = timeLimit;
        this.at = plugin.at();
        this.protocols =
                protocols.isEmpty() ? List.of(bind(Kind.PROTOCOL, "af"), bind(Kind.PROTOCOL, "df")) : protocols;
        this.listeners = listenersOf(plugin, protocols);
    }

    /** There is no experiment to place listeners, so the networks get each one that an option or a formula names. */
    private List<String> listenersOf(Spec plugin, List<Spec> protocols) {
        Stream<String> ofOptions = Stream.concat(Stream.of(plugin), protocols.stream())
                .flatMap(Spec::withParts)
                .flatMap(spec -> spec.asMap().get("listener").stream())
                .filter(Node.Scalar.class::isInstance)
                .map(Values::text);
        Stream<String> ofFormulas = protocols.stream()
                .flatMap(Spec::withParts)
                .filter(spec -> spec.offer().kind() == Kind.PROTOCOL)
                .flatMap(spec -> RateFormula.of(create(spec, Protocol.class)).stream())
                .flatMap(formula -> formula.listeners().stream());
        return Stream.concat(ofOptions, ofFormulas).distinct().toList();
    }

    /** Returns the paper's problem on each family of awkward networks, and then the variants that a plugin declares. */
    List<ProblemSet> problemSetsFor(Set<Feature> declared) {
        Stream<Variant> variants = Variant.wider().stream().filter(variant -> declared.containsAll(variant.features()));
        return Stream.concat(
                        protocols.stream()
                                .flatMap(protocol -> problemSets(Variant.PLAIN, protocol, Networks.awkward())),
                        variants.flatMap(this::smallProblemSets))
                .toList();
    }

    /** Returns a variant on small networks. The protocols take the families in turn, which keeps a check short. */
    Stream<ProblemSet> smallProblemSets(Variant variant) {
        List<Networks> small = Networks.small();
        return IntStream.range(0, protocols.size())
                .boxed()
                .flatMap(turn -> problemSets(
                        variant,
                        protocols.get(turn),
                        IntStream.range(0, small.size())
                                .filter(family -> family == 0 || family % protocols.size() == turn)
                                .mapToObj(small::get)
                                .toList()));
    }

    private Stream<ProblemSet> problemSets(Variant variant, Spec given, List<Networks> families) {
        Objective objective = create(Kind.OBJECTIVE, variant.objective(), Objective.class);
        Spec spec = variant.wrapperOf(create(given, Protocol.class))
                .map(wrapper -> bind(Kind.PROTOCOL, type(wrapper).with("protocol", given.effective())))
                .orElse(given);
        Protocol protocol = create(spec, Protocol.class);
        String name = YamlWriter.inline(spec.effective());
        return families.stream()
                .map(networks -> new ProblemSet(
                        networks.withUsers(variant.users()).withListeners(listeners),
                        variant,
                        name,
                        protocol,
                        objective,
                        List.of(),
                        timeLimit));
    }

    /** Returns the paper's problem, with as many users as the networks have. */
    ProblemSet problemSet(Networks networks) {
        return problemSets(Variant.PLAIN.withUsers(networks.users()), protocols.get(0), List.of(networks))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the allocator {@code composed} with one step replaced. Optimal powers would be slow without a priced form. */
    Spec composedWith(Spec step, Protocol protocol) {
        Kind kind = step.offer().kind();
        String power = uniqueName(Kind.POWER, protocol.pricedForm().isPresent() ? "optimal" : "equal");
        String option = kind == Kind.USER_SELECTION ? "users" : kind.word();
        return bind(Kind.ALLOCATOR, type("composed").with("power", power).with(option, step.effective()));
    }

    /** Returns the states that a plugin may read: those of its own JAR that need no option, and then the bundled ones. */
    List<State> statesBeside(Spec plugin) {
        Stream<Spec> own = plugin.offer().jar().offers().stream()
                .filter(offer -> offer.kind() == Kind.STATE
                        && OptionInfo.of(offer.extension().options()).stream().noneMatch(OptionInfo::isRequired))
                .map(offer -> binder.plugin(type(catalog.uniqueName(offer)), Kind.STATE, offer.name()));
        Stream<Spec> usual = Stream.of(
                        "{type: queues, load: 1 bit/s/Hz}",
                        "{type: batteries, capacity: 10 uJ, harvest: 2 mW, probability: 0.5}")
                .map(written -> bind(Kind.STATE, written));
        return Stream.concat(own, usual)
                .map(state -> create(state, State.class))
                .toList();
    }

    /** Returns an instance of a bundled plugin, given as an experiment writes it. */
    <T extends Component> T create(Kind kind, String written, Class<T> type) {
        return create(bind(kind, written), type);
    }

    <T extends Component> T create(Spec spec, Class<T> type) {

        return instances.get(spec, type);
    }

    private Spec bind(Kind kind, String written) {
        return bind(kind, Binder.asMap(Documents.value(written, at)));
    }

    private Spec bind(Kind kind, Node.Mapping plugin) {
        String name = Values.text(plugin.get("type").orElseThrow());
        return binder.plugin(plugin.with("type", uniqueName(kind, name)), kind, name);
    }

    private Node.Mapping type(String name) {
        return Node.Mapping.empty(at).with("type", name);
    }

    /** The JAR under test may hide a bundled name. */
    private String uniqueName(Kind kind, String name) {
        return catalog.named(name).stream()
                .filter(offer -> offer.kind() == kind && offer.jar().isBundled())
                .map(catalog::uniqueName)
                .findFirst()
                .orElse(name);
    }

    @Override
    public void close() {
        instances.close();
    }
}
