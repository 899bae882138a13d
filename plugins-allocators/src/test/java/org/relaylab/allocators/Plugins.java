package org.relaylab.allocators;

import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Component;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.InputFiles;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.trial.Referee;

/** The bundled plugins, made from the text that an experiment would give. */
final class Plugins {
    private static final Catalog CATALOG = Catalog.ofClassPath(notice -> {});

    private Plugins() {}

    static <T extends Component> T make(Class<T> kind, String text) {
        Spec spec = new Binder(CATALOG, new InputFiles(false))
                .plugin(text, Kind.of(kind).orElseThrow(), "test");
        return new PluginInstances().get(spec, kind);
    }

    static Protocol protocol(String text) {
        return make(Protocol.class, text);
    }

    static Objective objective(String text) {
        return make(Objective.class, text);
    }

    /** Returns an allocator's answer, once the host's referee has passed it. */
    static Allocation solve(String allocator, Problem problem) {
        Allocation allocation = make(Allocator.class, allocator).allocate(problem);
        var unused = Referee.score(problem, allocation);
        return allocation;
    }
}
