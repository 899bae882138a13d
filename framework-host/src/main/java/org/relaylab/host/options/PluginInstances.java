package org.relaylab.host.options;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Component;
import org.relaylab.api.Objective;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.JsonWriter;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.host.plugins.ContextLoader;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.DeclaredFeatures;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;

/** One worker's plugin instances. Each is made when it is first needed. */
public final class PluginInstances implements AutoCloseable {
    private static final Seconds CLOSE_LIMIT = new Seconds(4);

    private final Map<Spec, Component> known = new ConcurrentHashMap<>();
    private final Map<Spec, AutoCloseable> opened = Collections.synchronizedMap(new LinkedHashMap<>());

    /** Has the instances of all but the own plugins; null if all are own. */
    private @Nullable PluginInstances shared;

    private Set<Spec> own = Set.of();

    /** Returns instances that have their own of some plugins and their parts, and share these for all others. */
    public PluginInstances withOwn(List<Spec> specs) {
        PluginInstances other = new PluginInstances();
        other.shared = this;
        other.own = specs.stream().flatMap(Spec::withParts).collect(Collectors.toSet());
        return other;
    }

    /**
     * Returns a plugin's instance.
     *
     * @throws BadInputException if it refuses its options, or cannot be made
     */
    public <T extends Component> T get(Spec spec, Class<T> type) {
        if (shared != null && !own.contains(spec)) {
            return shared.get(spec, type);
        }
        // Not computeIfAbsent, since making a plugin gets its parts.
        Component instance = known.get(spec);
        if (instance == null) {
            instance = create(spec);
            known.put(spec, instance);
        }
        return type.cast(instance);
    }

    /**
     * Makes a plugin and those inside its options, and lets each refuse the set-up. If none does, it refuses the
     * innermost one that needs to declare a feature of the set-up, and does not.
     *
     * @throws BadInputException with every refusal
     */
    public void check(Spec spec, PointSetup setup) {
        Mistakes mistakes = new Mistakes();
        visit(spec, setup, mistakes, (part, seen) -> get(part, Component.class).check(seen));
        mistakes.throwIfAny();
        visit(spec, setup, mistakes, (part, seen) -> {
            // A wrapper understands only what its parts do, so its refusal would repeat theirs.
            if (mistakes.isEmpty()) {
                DeclaredFeatures.require(part.offer().kind().type(), get(part, Component.class), seen.features());
            }
        });
        mistakes.throwIfAny();
    }

    /** Runs a check on a plugin's parts and then on the plugin, each with the set-up that it will meet. */
    private void visit(Spec spec, PointSetup setup, Mistakes mistakes, BiConsumer<Spec, Setup> check) {
        // Its warnings point to where it was written.
        Setup own = setup.copyOf(
                setup,
                message -> setup.warn(
                        spec.at() + ": " + spec.offer().kind().word() + " '" + spec.name() + "': " + message));
        if (!spec.parts().isEmpty()) {
            PointSetup inner = mistakes.read(() -> asking(
                            spec, () -> setup.copyOf(get(spec, Component.class).innerSetup(own), setup.warnings())))
                    .orElse(setup);
            spec.parts().forEach(part -> visit(part, inner, mistakes, check));
        }
        mistakes.check(() -> asking(spec, () -> {
            check.accept(spec, own);
            return own;
        }));
    }

    /** Returns what some checks of plugins return, or refuses the plugins if they hang. Making them may take a while. */
    public static <T> T starting(List<Spec> specs, Location at, Seconds trialLimit, Supplier<T> checks) {
        try {
            return Watchdog.call(Watchdog.startLimit(trialLimit), checks);
        } catch (TimeLimitException e) {
            throw at.mistake("a plugin does not start: " + Spec.describe(e, specs))
                    .because(e);
        }
    }

    /** Returns what a call of a plugin's code returns, and turns what it throws into a mistake at its line. */
    public static <T> T asking(Spec spec, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | Error e) {
            throw spec.refusal(e);
        }
    }

    /** Returns the plugin and the options that one of these instances was made from, as JSON. */
    @SuppressWarnings("ReferenceEquality") // Equal plugins may have been written differently.
    public Optional<String> describe(Component instance) {
        return known.entrySet().stream()
                .filter(entry -> entry.getValue() == instance)
                .findFirst()
                .map(entry -> JsonWriter.line(entry.getKey().asMap()))
                .or(() -> Optional.ofNullable(shared).flatMap(rest -> rest.describe(instance)));
    }

    private Component create(Spec spec) {
        PluginJar jar = spec.offer().jar();
        Component component;
        try {
            component = ContextLoader.call(jar.loader(), () -> spec.create(part -> get(part, Component.class)));
            if (Objects.isNull(component)) {
                throw new ContractViolationException("its factory returned null. Return a new instance");
            }
        } catch (RuntimeException | Error e) {
            throw spec.refusal(e);
        }
        if (component instanceof AutoCloseable closeable) {
            opened.put(spec, closeable);
        }
        // The bundled plugins never look at the context loader. A protocol is called in hot loops, and its author's
        // allocator may want to see its class.
        // The plain sum rate is known by its identity, which a proxy would hide.
        return jar.isIsolated()
                        && !jar.isBundled()
                        && spec.offer().kind() != Kind.PROTOCOL
                        && !Objective.sumRate().equals(component)
                ? ContextLoader.around(component, spec.offer().kind(), jar.loader())
                : component;
    }

    @Override
    public void close() {
        keepOnly(List.of());
    }

    /** Closes and forgets all but these plugins and their parts. One that throws or hangs costs nothing, as its results are in. */
    public void keepOnly(List<Spec> specs) {
        known.keySet().retainAll(specs.stream().flatMap(Spec::withParts).collect(Collectors.toSet()));
        // Closing must go on when a run was stopped by an interrupt.
        boolean interrupted = Thread.interrupted();
        for (Spec spec : List.copyOf(opened.keySet())) {
            AutoCloseable closeable = known.containsKey(spec) ? null : opened.remove(spec);
            try {
                if (closeable != null) {
                    Watchdog.call(CLOSE_LIMIT, () -> close(closeable));
                }
            } catch (RuntimeException | Error e) {
                // The others must still be closed.
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static AutoCloseable close(AutoCloseable closeable) {
        try {
            closeable.close();
            return closeable;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
