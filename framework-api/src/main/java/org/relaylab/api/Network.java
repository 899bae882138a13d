package org.relaylab.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The gains of one channel realisation. Each is |h|² over the noise power: the SNR that one watt gives.
 *
 * <p>Accessors take {@code [relay][subcarrier]} order, and are as fast as reading an array. A relay runs from 0 to
 * K − 1: {@link Allocation#NO_RELAY} has no gains. The means of a drawn network are its path gains over the noise; those
 * of a network from a file are taken over its subcarriers.
 *
 * <p>With several users, the gains to "the destination" are those of user 0, and {@link #user} gives the others'.
 */
public final class Network {
    private final double[][] sourceRelay;
    private final double[][] relayDestination;
    private final double[] direct;
    /** The links' mean gains: K first hops, K second hops, then the direct link. Null for means over subcarriers. */
    private final double @Nullable [] means;

    /** Each user's own network; empty if this is the only user's. */
    private final List<Network> users;

    private final Map<String, Network> listeners;

    /** The further arrays. They are set before the network is handed out, and never after. */
    private Map<ArrayColumn, double[]> arrays = Map.of();

    /** Watts, or NaN where it is not known. It is set like the arrays. */
    private double noise = Double.NaN;

    private Network(
            double[][] sourceRelay,
            double[][] relayDestination,
            double[] direct,
            double @Nullable [] means,
            List<Network> users,
            Map<String, Network> listeners) {
        this.users = users;
        this.listeners = listeners;
        this.sourceRelay = sourceRelay;
        this.relayDestination = relayDestination;
        this.direct = direct;
        this.means = means;
    }

    /**
     * Returns the network of these gains, which are copied. Each must be finite and not negative.
     *
     * @param sourceRelay [K][N], by first-slot subcarrier
     * @param relayDestination [K][N], by second-slot subcarrier
     * @param direct [N], from the source to the destination; zeros if there is no such link
     */
    public static Network of(double[][] sourceRelay, double[][] relayDestination, double[] direct) {
        if (sourceRelay.length == 0 || direct.length == 0) {
            throw new IllegalArgumentException("a network needs at least one relay and one subcarrier");
        }
        return new Network(
                Numbers.nonNegativeCopy("sourceRelay", sourceRelay, sourceRelay.length, direct.length),
                Numbers.nonNegativeCopy("relayDestination", relayDestination, sourceRelay.length, direct.length),
                Numbers.nonNegativeCopy("direct", direct, direct.length),
                null,
                List.of(),
                Map.of());
    }

    /**
     * Returns a network with several users, from each one's own network. They share the first hop, which must be equal
     * in all of them. The listeners are those of the first, and further arrays are dropped.
     */
    public static Network ofUsers(List<Network> users) {
        if (users.isEmpty()) {
            throw new IllegalArgumentException("a network needs at least one user");
        }
        Network first = users.get(0);
        users.forEach(first::requireSameFirstHop);
        return users.size() == 1 ? first : first.with(users, first.listeners, Map.of());
    }

    /**
     * Returns this network with one more listener: a node that only hears, such as a primary receiver or an eavesdropper.
     *
     * @param listener the network whose destination is the listener, of the same size. This network's first hop replaces its own.
     */
    public Network withListener(String name, Network listener) {
        if (listener.users() != 1 || listener.relays() != relays() || listener.subcarriers() != subcarriers()) {
            throw new IllegalArgumentException(
                    "a listener's network must have one destination and the size of " + this + ", but is " + listener);
        }
        Map<String, Network> more = new LinkedHashMap<>(listeners);
        more.put(
                name,
                new Network(
                        sourceRelay, listener.relayDestination, listener.direct, listener.means, List.of(), Map.of()));
        return with(users, more, arrays);
    }

    /**
     * Returns this network with a further array, which files and programs then get beside the gains.
     *
     * @param column with any of the axes user, relay, subcarrier and coordinate. A user axis comes first.
     */
    public Network with(ArrayColumn column, double[] values) {
        int size = column.axes().stream().mapToInt(this::length).reduce(1, Math::multiplyExact);
        Numbers.requireLength(column.name(), values.length, size);
        Map<ArrayColumn, double[]> more = new LinkedHashMap<>(arrays);
        more.put(column, Numbers.checkedCopy(column, values));
        return with(users, listeners, more);
    }

    private int length(ArrayAxis axis) {
        return switch (axis) {
            case USER, DESTINATION -> users();
            case RELAY -> relays();
            case SUBCARRIER -> subcarriers();
            case COORDINATE -> 2;
            case LIMIT, LISTENER ->
                throw new IllegalArgumentException("a further array has no " + axis.noun() + " axis");
        };
    }

    private Network with(
            List<Network> allUsers, Map<String, Network> allListeners, Map<ArrayColumn, double[]> allArrays) {
        List<Network> views = new ArrayList<>();
        for (Network user : allUsers) {
            Network view =
                    new Network(sourceRelay, user.relayDestination, user.direct, user.means, List.of(), allListeners);
            view.arrays = ofUser(allArrays, views.size(), allUsers.size());
            view.noise = noise;
            views.add(view);
        }
        Network network = new Network(sourceRelay, relayDestination, direct, means, views, allListeners);
        network.arrays = allArrays;
        network.noise = noise;
        return network;
    }

    private static Map<ArrayColumn, double[]> ofUser(Map<ArrayColumn, double[]> arrays, int user, int users) {
        Map<ArrayColumn, double[]> own = new LinkedHashMap<>(arrays);
        own.replaceAll((column, values) -> column.axes().contains(ArrayAxis.USER)
                        || column.axes().contains(ArrayAxis.DESTINATION)
                ? Arrays.copyOfRange(values, user * (values.length / users), (user + 1) * (values.length / users))
                : values);
        return own;
    }

    private void requireSameFirstHop(Network other) {
        if (other.users() != 1 || !Arrays.deepEquals(sourceRelay, other.sourceRelay)) {
            throw new IllegalArgumentException(
                    "a user's network must have one destination, and the same sourceRelay gains as the others");
        }
    }

    /**
     * Returns this network with each link's long-term mean gain, its path loss over the noise. Without them, a link's
     * mean is taken over its subcarriers.
     *
     * @param sourceRelay [K]
     * @param relayDestination [K]
     * @param direct that of the link from the source to the destination
     */
    public Network withMeans(double[] sourceRelay, double[] relayDestination, double direct) {
        if (users() > 1) {
            throw new IllegalStateException("give each user's network its means, and then join them with ofUsers");
        }
        int relays = relays();
        double[] all = Arrays.copyOf(Numbers.nonNegativeCopy("mean sourceRelay", sourceRelay, relays), 2 * relays + 1);
        System.arraycopy(
                Numbers.nonNegativeCopy("mean relayDestination", relayDestination, relays), 0, all, relays, relays);
        all[2 * relays] = Numbers.requireNonNegative("mean direct", direct);
        Network network = new Network(this.sourceRelay, this.relayDestination, this.direct, all, users, listeners);
        network.noise = noise;
        return network.with(users, listeners, arrays);
    }

    /** Returns this network with the noise of one subcarrier, in watts, by which its gains were divided. */
    public Network withNoise(double watts) {
        Network network = with(users, listeners, arrays);
        network.noise = Numbers.requireNonNegative("the noise", watts);
        return network.with(users, listeners, arrays);
    }

    /** Returns the noise of one subcarrier, in watts. It is not known for a network from a file. */
    public OptionalDouble noise() {
        return Double.isNaN(noise) ? OptionalDouble.empty() : OptionalDouble.of(noise);
    }

    /** Returns K, the number of relays. */
    public int relays() {
        return sourceRelay.length;
    }

    /** Returns N, the number of subcarriers. */
    public int subcarriers() {
        return direct.length;
    }

    /** Returns U, the number of users. The paper's network has one, the destination. */
    public int users() {
        return Math.max(1, users.size());
    }

    /** Returns the network whose destination is this user. It has the same first hop and the same listeners. */
    public Network user(int user) {
        Objects.checkIndex(user, users());
        return users.isEmpty() ? this : users.get(user);
    }

    /** Returns the names of the listeners, in order. */
    public List<String> listeners() {
        return List.copyOf(listeners.keySet());
    }

    /**
     * Returns the network whose destination is a listener: its {@link #direct} gains are from the source to the listener,
     * and its {@link #relayDestination} gains from the relays.
     */
    public Network listener(String name) {
        Network listener = listeners.get(name);
        if (listener == null) {
            throw new IllegalArgumentException(
                    "there is no listener '" + name + "'. Place one under the experiment's key `listeners`");
        }
        return listener;
    }

    /** Returns copies of its {@linkplain #with(ArrayColumn, double[]) further arrays}. */
    public Map<ArrayColumn, double[]> arrays() {
        Map<ArrayColumn, double[]> copies = new LinkedHashMap<>(arrays);
        copies.replaceAll((column, values) -> values.clone());
        return copies;
    }

    /** Returns the gain from the source to a relay on a first-slot subcarrier, per watt. */
    public double sourceRelay(int relay, int subcarrier) {
        return sourceRelay[relay][subcarrier];
    }

    /** Returns the gain from a relay to the destination on a second-slot subcarrier, per watt. */
    public double relayDestination(int relay, int subcarrier) {
        return relayDestination[relay][subcarrier];
    }

    /** Returns the gain from the source to the destination on a subcarrier, per watt. */
    public double direct(int subcarrier) {
        return direct[subcarrier];
    }

    /** Returns the mean gain from the source to a relay, per watt. */
    public double meanSourceRelay(int relay) {
        return mean(relay, sourceRelay[relay]);
    }

    /** Returns the mean gain from a relay to the destination, per watt. */
    public double meanRelayDestination(int relay) {
        return mean(relays() + relay, relayDestination[relay]);
    }

    /** Returns the mean gain from the source to the destination, per watt. */
    public double meanDirect() {
        return mean(2 * relays(), direct);
    }

    private double mean(int link, double[] gains) {
        return means != null ? means[link] : Arrays.stream(gains).sum() / gains.length;
    }

    @Override
    public String toString() {
        return "Network[K=" + relays() + ", N=" + subcarriers() + (users.isEmpty() ? "" : ", U=" + users()) + "]";
    }
}
