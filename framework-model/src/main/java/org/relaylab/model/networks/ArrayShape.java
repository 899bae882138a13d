package org.relaylab.model.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.documents.Location;
import org.relaylab.files.arrays.NumericArray;

/** How many networks, users, relays and subcarriers an array file holds. Files leave out axes, so this takes some working out. */
record ArrayShape(int networks, int users, int relays, int subcarriers) {
    private ArrayShape(int networks, int relays, int subcarriers) {
        this(networks, 1, relays, subcarriers);
    }

    /**
     * Finds the one reading that fits the gains. The first hop has no user axis, so there are several users only if the
     * second hop holds more gains than the first.
     *
     * @param budgets how many source or total budgets the file has; 0 if none
     */
    static ArrayShape of(
            NumericArray sourceRelay, NumericArray relayDestination, NumericArray direct, int budgets, Location at) {
        if (Variables.hasShape(relayDestination, sourceRelay.shape())) {
            return ofOneUser(sourceRelay, direct, budgets, at);
        }
        int users = relayDestination.size() / Math.max(1, sourceRelay.size());
        int[] axes = padded(sourceRelay, 3);
        List<ArrayShape> fitting = new ArrayList<>();
        if (users > 1
                && axes.length == 3
                && hasAxes(relayDestination, axes[0], users, axes[1], axes[2])
                && hasAxes(direct, axes[0], users, axes[2])) {
            fitting.add(new ArrayShape(axes[0], users, axes[1], axes[2]));
        }
        // One network may leave out the network axis.
        if (users > 1
                && sourceRelay.shape().length <= 2
                && hasAxes(relayDestination, users, axes[0], axes[1])
                && hasAxes(direct, users, axes[1])) {
            fitting.add(new ArrayShape(1, users, axes[0], axes[1]));
        }
        String found = "'sourceRelay' is " + sourceRelay + ", 'relayDestination' is " + relayDestination
                + " and 'direct' is " + direct;
        if (fitting.isEmpty()) {
            throw at.mistake(found + ", which do not fit. For one user, give both hops the same shape. For several,"
                    + " give them [network, relay, subcarrier], [network, user, relay, subcarrier] and"
                    + " [network, user, subcarrier]");
        }
        if (fitting.size() > 1 && budgets != users) {
            throw at.mistake(
                    found + ", which could be one network, or " + users + " networks of one subcarrier. For"
                            + " one network, add a first axis of length 1 to all three; for many, give each a budget of its own");
        }
        return fitting.get(0);
    }

    private static boolean hasAxes(NumericArray array, int... axes) {
        return Arrays.equals(padded(array, axes.length), axes);
    }

    /** Returns an array's shape with the last axes of length 1, which MATLAB drops. */
    private static int[] padded(NumericArray array, int axes) {
        int[] shape = array.shape();
        return IntStream.range(0, Math.max(axes, shape.length))
                .map(axis -> axis < shape.length ? shape[axis] : 1)
                .toArray();
    }

    private static ArrayShape ofOneUser(NumericArray sourceRelay, NumericArray direct, int budgets, Location at) {
        List<ArrayShape> fitting = readings(sourceRelay.shape()).stream()
                .distinct()
                .filter(each -> Variables.hasShape(direct, each.networks, each.subcarriers))
                .toList();
        if (fitting.isEmpty()) {
            throw at.mistake(
                    "'sourceRelay' is " + sourceRelay + " and 'direct' is " + direct + ", which do not fit. Expected"
                            + " [network, relay, subcarrier] and [network, subcarrier], or for one network [relay, subcarrier] and a vector");
        }
        List<ArrayShape> budgeted =
                fitting.stream().filter(each -> each.networks == budgets).toList();
        ArrayShape shape = budgeted.isEmpty() ? fitting.get(0) : budgeted.get(0);
        boolean column = direct.shape().length == 2 && direct.shape()[1] == 1;
        if (fitting.size() > 1 && budgeted.isEmpty() && column) {
            throw at.mistake(
                    "'sourceRelay' is " + sourceRelay + " and 'direct' is a column, which could be one network, or "
                            + direct.size()
                            + " networks of one subcarrier. For one network, make 'direct' a row; for many, add a 'sourceBudget' for each");
        }
        // MATLAB drops the axis of a single subcarrier, and leaves what one transposed network looks like.
        boolean axisDropped = sourceRelay.shape().length == 2 && shape.networks > 1 && shape.subcarriers == 1;
        if (axisDropped && budgeted.isEmpty() && (budgets > 0 || !column)) {
            throw at.mistake("'sourceRelay' is " + sourceRelay + " and 'direct' is " + direct
                    + ". If that is one network, transpose the hops to [relay, subcarrier]; if it is " + shape.networks
                    + " networks of one subcarrier, give each a budget of its own");
        }
        return shape;
    }

    /** Returns what a hop's axes could mean, readings as one network first. */
    private static List<ArrayShape> readings(int[] axes) {
        return switch (axes.length) {
            case 0 -> List.of(new ArrayShape(1, 1, 1));
            case 1 -> List.of(new ArrayShape(1, 1, axes[0]), new ArrayShape(1, axes[0], 1));
            case 2 ->
                List.of(
                        new ArrayShape(1, axes[0], axes[1]),
                        axes[1] == 1 ? new ArrayShape(1, 1, axes[0]) : new ArrayShape(1, axes[0], axes[1]),
                        new ArrayShape(axes[0], axes[1], 1),
                        new ArrayShape(axes[0], 1, axes[1]));
            case 3 -> List.of(new ArrayShape(axes[0], axes[1], axes[2]));
            default -> List.of();
        };
    }
}
