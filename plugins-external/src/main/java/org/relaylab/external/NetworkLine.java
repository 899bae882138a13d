package org.relaylab.external;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;

/** Writes a network as {@code relaylab solve} reads it. Every number reads back as the very same double. */
final class NetworkLine {
    private NetworkLine() {}

    /** Returns the line. The name must need no escaping. */
    static String of(String name, Network network, Budget budget) {
        int relays = network.relays();
        int subcarriers = network.subcarriers();
        String power = budget.isTotal()
                ? "\"total\":" + watts(budget.source())
                : "\"source\":" + watts(budget.source()) + ",\"relays\":" + list(relays, k -> watts(budget.relay(k)));
        return "{\"name\":\"" + name
                + "\",\"gains\":{\"sourceRelay\":"
                + list(relays, k -> list(subcarriers, i -> network.sourceRelay(k, i)))
                + ",\"relayDestination\":" + list(relays, k -> list(subcarriers, j -> network.relayDestination(k, j)))
                + ",\"direct\":" + list(subcarriers, network::direct)
                + "},\"power\":{" + power + "}}";
    }

    private static String watts(double value) {
        return "\"" + value + " W\"";
    }

    private static String list(int length, IntFunction<Object> element) {
        return IntStream.range(0, length)
                .mapToObj(element)
                .map(Object::toString)
                .collect(Collectors.joining(",", "[", "]"));
    }
}
