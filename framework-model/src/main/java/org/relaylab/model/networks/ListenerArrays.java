package org.relaylab.model.networks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.relaylab.api.Network;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;

/** The listeners of an array file's networks. */
final class ListenerArrays {
    private static final String NAME = "listenerName";
    private static final String SOURCE = "listenerSource";
    private static final String RELAYS = "listenerRelays";

    private record Gains(List<String> names, NumericArray source, NumericArray relays) {}

    private final Optional<Gains> gains;

    /** Reads the listeners, if the file has any. */
    ListenerArrays(Variables file, ArrayShape shape) {
        gains = file.has(SOURCE) || file.has(RELAYS) ? Optional.of(read(file, shape)) : Optional.empty();
    }

    private static Gains read(Variables file, ArrayShape shape) {
        int networks = shape.networks();
        int subcarriers = shape.subcarriers();
        NumericArray source = file.nonNegative(SOURCE);
        NumericArray relays = file.nonNegative(RELAYS);
        int count = Math.max(1, source.size() / networks / subcarriers);
        NetworkFile.requireFew(count, "listeners", file.at());
        file.requireShape(SOURCE, source, "[network, listener, subcarrier]", networks, count, subcarriers);
        file.requireShape(
                RELAYS, relays, "[network, listener, relay, subcarrier]", networks, count, shape.relays(), subcarriers);
        List<String> names = file.names(NAME, count, index -> "listener-" + index);
        if (Set.copyOf(names).size() < count) {
            throw file.at().mistake("'" + NAME + "' holds a name twice. Give each listener a name of its own");
        }
        return new Gains(names, source, relays);
    }

    /** Returns the network with this index, with its listeners. */
    Network addTo(Network network, double[][] sourceRelay, int index) {
        if (gains.isEmpty()) {
            return network;
        }
        Gains all = gains.get();
        Network heard = network;
        int place = index * all.names.size();
        for (String name : all.names) {
            double[][] relays = Variables.matrix(all.relays, place, network.relays(), network.subcarriers());
            double[] source = Variables.row(all.source, place, network.subcarriers());
            heard = heard.withListener(name, Network.of(sourceRelay, relays, source));
            place++;
        }
        return heard;
    }

    /** Declares the variables, if there are listeners, and returns what fills them for the network with an index. */
    static ObjIntConsumer<Network> writer(ArrayWriter file, ArrayShape shape, List<String> names) throws IOException {
        if (names.isEmpty()) {
            return (network, index) -> {};
        }
        int subcarriers = shape.subcarriers();
        file.strings(NAME, names);
        Cells source = file.doubles(SOURCE, shape.networks(), names.size(), subcarriers);
        Cells relays = file.doubles(RELAYS, shape.networks(), names.size(), shape.relays(), subcarriers);
        return (network, index) -> {
            long place = (long) index * names.size();
            for (String name : names) {
                Network listener = network.listener(name);
                Variables.setRow(source, place, subcarriers, listener::direct);
                Variables.setMatrix(relays, place, shape.relays(), subcarriers, listener::relayDestination);
                place++;
            }
        };
    }
}
