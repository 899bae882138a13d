package org.relaylab.formulas;

import java.util.List;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.Setup;
import org.relaylab.files.text.NearestName;

/** What a name stands for that the network decides. With no relay, every gain to or from a relay is 0. */
interface PathInput {
    /** Their names, but for those of listeners: NAME.a2 and NAME.a3. */
    List<String> NAMES = List.of("a1", "a2", "a3", "a1j", "a2i", "mean.a1", "mean.a2", "mean.a3", "noise");

    double on(Network network, int i, int j, int relay);

    static PathInput named(String name) {
        return switch (name) {
            case "a1" -> ofRelay((network, i, j, k) -> network.sourceRelay(k, i));
            case "a2" -> ofRelay((network, i, j, k) -> network.relayDestination(k, j));
            case "a3" -> (network, i, j, k) -> network.direct(i);
            case "a1j" -> ofRelay((network, i, j, k) -> network.sourceRelay(k, j));
            case "a2i" -> ofRelay((network, i, j, k) -> network.relayDestination(k, i));
            case "mean.a1" -> ofRelay((network, i, j, k) -> network.meanSourceRelay(k));
            case "mean.a2" -> ofRelay((network, i, j, k) -> network.meanRelayDestination(k));
            case "mean.a3" -> (network, i, j, k) -> network.meanDirect();
            case "noise" -> (network, i, j, k) -> network.noise().orElseThrow(() -> lacking(name));
            default -> {
                String listener = listenerOf(name).orElseThrow();
                PathInput gain = named(name.substring(listener.length() + 1));
                yield (network, i, j, k) -> gain.on(network.listener(listener), i, j, k);
            }
        };
    }

    private static PathInput ofRelay(PathInput gain) {
        return (network, i, j, k) -> k == Allocation.NO_RELAY ? 0 : gain.on(network, i, j, k);
    }

    /** Returns the listener whose gain a name is, if it is one. */
    static Optional<String> listenerOf(String name) {
        return (name.endsWith(".a2") || name.endsWith(".a3")) && !NAMES.contains(name)
                ? Optional.of(name.substring(0, name.indexOf('.')))
                : Optional.empty();
    }

    /** Refuses a name that a set-up's networks have no value for. */
    static void require(String name, Setup setup) {
        listenerOf(name)
                .filter(listener -> !setup.listeners().contains(listener))
                .ifPresent(listener -> {
                    String nearest = NearestName.suggestion(listener, setup.listeners());
                    throw new IllegalArgumentException(
                            "the formula names " + name + ", but there is no listener '" + listener + "'."
                                    + (nearest.isEmpty() ? NearestName.suggestion(listener, List.of("mean")) : nearest)
                                    + " Place one of that name under the experiment's key `listeners`");
                });
        // Only drawn networks have a noise, and only they have long-term means.
        if ((name.equals("noise") || name.startsWith("mean."))
                && setup.noisePower().isEmpty()) {
            throw lacking(name);
        }
    }

    private static IllegalArgumentException lacking(String name) {
        return new IllegalArgumentException("the formula names " + name
                + ", which only networks that an experiment draws have. Put a number in its place");
    }
}
