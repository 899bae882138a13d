package org.relaylab.model.networks;

import static org.relaylab.api.ArrayAxis.COORDINATE;
import static org.relaylab.api.ArrayAxis.DESTINATION;
import static org.relaylab.api.ArrayAxis.RELAY;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Layout;
import org.relaylab.api.Network;
import org.relaylab.api.Position;

/**
 * A network of an experiment, with what {@code draw} tells about it. No command needs that to solve it.
 *
 * @param frame empty if the experiment has no frames
 * @param id by which {@code stored} finds its answer
 * @param layout empty if the experiment reads its networks from a file, which also has no mean gains
 */
public record DrawnNetwork(
        NamedNetwork named, int point, int trial, OptionalInt frame, long id, Optional<Layout> layout) {
    static final String GROUP = "drawn";

    /** Returns the network's arrays, and those that {@code draw} adds. */
    public Row row() {
        Network network = named.network();
        Row row = NetworkColumns.row(named)
                .put(whole("point"), point)
                .put(whole("trial"), trial)
                .put(whole("id"), (double) id);
        frame.ifPresent(number -> row.put(whole("frame"), number));
        layout.ifPresent(nodes -> row.fill(mean("meanSourceRelay", RELAY), at -> network.meanSourceRelay(at[0]))
                .fill(
                        mean("meanRelayDestination", DESTINATION, RELAY),
                        at -> network.user(at[0]).meanRelayDestination(at[1]))
                .fill(mean("meanDirect", DESTINATION), at -> network.user(at[0]).meanDirect())
                .put(position("sourcePosition", COORDINATE), coordinates(List.of(nodes.source())))
                .put(position("relayPosition", RELAY, COORDINATE), coordinates(nodes.relays()))
                .put(position("destinationPosition", DESTINATION, COORDINATE), coordinates(nodes.users())));
        return row;
    }

    private static ArrayColumn whole(String name) {
        return ArrayColumn.of(name, ArrayColumn.Kind.WHOLE, "").in(GROUP);
    }

    private static ArrayColumn mean(String name, ArrayAxis... axes) {
        return NetworkColumns.amount(name, NetworkColumns.GAIN, axes).in(GROUP);
    }

    private static ArrayColumn position(String name, ArrayAxis... axes) {
        return ArrayColumn.of(name, ArrayColumn.Kind.REAL, "m", axes).in(GROUP);
    }

    private static double[] coordinates(List<Position> positions) {
        return positions.stream()
                .flatMapToDouble(position -> DoubleStream.of(position.x(), position.y()))
                .toArray();
    }
}
