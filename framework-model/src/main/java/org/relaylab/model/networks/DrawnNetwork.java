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
import org.relaylab.api.Position;
import org.relaylab.documents.Node;

/**
 * A network of an experiment, with what {@code draw} tells about it.
 *
 * @param frame empty if the experiment has no frames
 * @param problem the keys that it was drawn under, such as {@code protocol}
 * @param id by which {@code stored} finds its answer
 * @param layout empty if the experiment reads its networks from a file, which also has no mean gains
 */
public record DrawnNetwork(
        NamedNetwork named,
        Node.Mapping problem,
        int point,
        int trial,
        OptionalInt frame,
        long id,
        Optional<Layout> layout) {
    static final String GROUP = "drawn";
    static final ArrayColumn FRAME = whole("frame");

    private static final ArrayColumn POINT = whole("point");
    private static final ArrayColumn TRIAL = whole("trial");
    private static final ArrayColumn ID = whole("id");
    private static final ArrayColumn SOURCE_POSITION = position("sourcePosition", COORDINATE);
    private static final ArrayColumn RELAY_POSITION = position("relayPosition", RELAY, COORDINATE);
    private static final ArrayColumn DESTINATION_POSITION = position("destinationPosition", DESTINATION, COORDINATE);

    /** What it adds to a network's arrays. */
    public static final List<ArrayColumn> COLUMNS =
            List.of(POINT, TRIAL, ID, FRAME, SOURCE_POSITION, RELAY_POSITION, DESTINATION_POSITION);

    /** Returns the network's arrays, and those that {@code draw} adds. */
    public Row row() {
        Row row = putOrigin(NetworkColumns.wholeRow(named), point, trial, id);
        frame.ifPresent(number -> row.put(FRAME, number));
        layout.ifPresent(nodes -> putPositions(row, nodes));
        return row;
    }

    /** Adds where in its experiment a network stands. */
    public static Row putOrigin(Row row, int point, long trial, long id) {
        return row.put(POINT, point).put(TRIAL, (double) trial).put(ID, (double) id);
    }

    /** Adds where the nodes stand. */
    public static void putPositions(Row row, Layout nodes) {
        row.put(SOURCE_POSITION, coordinates(List.of(nodes.source())))
                .put(RELAY_POSITION, coordinates(nodes.relays()))
                .put(DESTINATION_POSITION, coordinates(nodes.users()));
    }

    private static ArrayColumn whole(String name) {
        return ArrayColumn.of(name, ArrayColumn.Kind.WHOLE, "").in(GROUP);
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
