package org.relaylab.model.networks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;

/** The length of each axis of one network, and the names along the axes that have names. */
public record Shape(int users, int relays, int subcarriers, List<String> limits, List<String> listeners) {
    /** The axes whose entries have names. Such an axis is a column's first. */
    static final List<ArrayAxis> NAMED_AXES = List.of(ArrayAxis.LIMIT, ArrayAxis.LISTENER);

    /** Makes one with no limits and no listeners. */
    public Shape(int users, int relays, int subcarriers) {
        this(users, relays, subcarriers, List.of(), List.of());
    }

    /** Returns a network's. */
    public static Shape of(NamedNetwork named) {
        Network network = named.network();
        List<String> limits = named.limits().stream().map(Constraint::name).toList();
        return new Shape(network.users(), network.relays(), network.subcarriers(), limits, network.listeners());
    }

    Shape withNames(ArrayAxis axis, List<String> names) {
        return axis == ArrayAxis.LIMIT
                ? new Shape(users, relays, subcarriers, names, listeners)
                : new Shape(users, relays, subcarriers, limits, names);
    }

    List<String> names(ArrayAxis axis) {
        return axis == ArrayAxis.LIMIT ? limits : listeners;
    }

    /** Returns the names along those axes that have any, by the variable that holds them. */
    public Map<String, List<String>> names() {
        Map<String, List<String>> variables = new LinkedHashMap<>();
        NAMED_AXES.stream()
                .filter(axis -> length(axis) > 0)
                .forEach(axis -> variables.put(Variables.ofNames(axis), names(axis)));
        return variables;
    }

    int length(ArrayAxis axis) {
        return switch (axis) {
            case USER, DESTINATION -> users;
            case RELAY -> relays;
            case SUBCARRIER -> subcarriers;
            case LIMIT, LISTENER -> names(axis).size();
            case COORDINATE -> 2;
        };
    }

    /** Returns how many numbers an array with these axes has. */
    int size(List<ArrayAxis> axes) {
        return axes.stream().mapToInt(this::length).reduce(1, Math::multiplyExact);
    }

    /** Returns the axes that files give a column. */
    public List<ArrayAxis> axes(ArrayColumn column) {
        return column.axes().stream()
                .filter(axis -> axis != ArrayAxis.DESTINATION || users > 1)
                .toList();
    }

    /** Returns the lengths of a column's axes in a file, behind some outer ones such as the network's. */
    public int[] lengths(ArrayColumn column, int... outer) {
        return IntStream.concat(IntStream.of(outer), axes(column).stream().mapToInt(this::length))
                .toArray();
    }
}
