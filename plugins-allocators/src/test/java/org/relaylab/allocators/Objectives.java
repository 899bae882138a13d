package org.relaylab.allocators;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Optional;
import org.relaylab.api.Extension;
import org.relaylab.api.Objective;
import org.relaylab.api.units.Watts;
import org.relaylab.objectives.ObjectivesPlugin;

/** The bundled objectives. */
final class Objectives {
    static final Objective MAX_MIN = named("max-min");
    static final Objective PROPORTIONAL_FAIR = named("proportional-fair");
    static final Objective MIN_POWER = named("min-power");
    static final Objective EFFICIENCY = named("energy-efficiency", new Watts(0.1), 1.0);

    private Objectives() {}

    static Objective weighted(Double... weights) {
        return named("sum-rate", Optional.of(List.of(weights)));
    }

    private static Objective named(String name, Object... options) {
        Extension<?> extension = new ObjectivesPlugin()
                .extensions().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow();
        Constructor<?> constructor = extension.options().getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        try {
            return (Objective) extension.create((Record) constructor.newInstance(options));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the options of " + name + " have changed", e);
        }
    }
}
