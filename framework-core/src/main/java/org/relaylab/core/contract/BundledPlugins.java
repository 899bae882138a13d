package org.relaylab.core.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relaylab.api.Component;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Node;
import org.relaylab.core.options.Binder;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Catalog;
import org.relaylab.core.plugins.Kind;
import org.relaylab.core.plugins.Offer;

/** The bundled plugins that a contract sets a stranger's against. */
final class BundledPlugins implements AutoCloseable {
    private final Catalog catalog;
    private final Binder binder;
    private final PluginInstances.Factory instanceFactory;
    private final Seconds timeLimit;
    private final Location at;
    private final List<PluginInstances> opened = new ArrayList<>();

    BundledPlugins(
            Catalog catalog, Binder binder, Seconds timeLimit, Location at, PluginInstances.Factory instanceFactory) {
        this.instanceFactory = instanceFactory;
        this.catalog = catalog;
        this.binder = binder;
        this.timeLimit = timeLimit;
        this.at = at;
    }

    /** Returns each family of awkward networks under amplify-and-forward and under decode-and-forward. */
    List<ProblemSet> awkwardProblemSets() {
        return Stream.of("af", "df")
                .flatMap(name -> {
                    Protocol protocol = create(Kind.PROTOCOL, name, Protocol.class);
                    return Networks.awkward().stream()
                            .map(networks -> new ProblemSet(networks, name, protocol, timeLimit));
                })
                .toList();
    }

    ProblemSet problemSet(Networks networks) {
        return new ProblemSet(networks, "af", create(Kind.PROTOCOL, "af", Protocol.class), timeLimit);
    }

    /** Returns the allocator {@code composed} with one step replaced. */
    Spec composedWith(Spec strategy) {
        Node composed =
                type(Kind.ALLOCATOR, "composed").with(strategy.offer().kind().word(), strategy.effective());
        return binder.plugin(composed, Kind.ALLOCATOR, "composed");
    }

    <T extends Component> T create(Kind kind, String name, Class<T> type) {
        Spec spec = binder.plugin(type(kind, name), kind, name);
        PluginInstances instances = instanceFactory.create(List.of(spec));
        opened.add(instances);
        return instances.get(spec, type);
    }

    /** The name is qualified only where the JAR under test would hide it. */
    private Node.Mapping type(Kind kind, String name) {
        List<Offer> offers = catalog.named(name).stream()
                .filter(offer -> offer.kind() == kind)
                .toList();
        String unique = offers.stream()
                .filter(offer -> offers.size() > 1 && offer.jar().isBundled())
                .map(Offer::qualifiedName)
                .findFirst()
                .orElse(name);
        return Node.Mapping.empty(at).with("type", unique);
    }

    @Override
    public void close() {
        opened.forEach(PluginInstances::close);
    }
}
