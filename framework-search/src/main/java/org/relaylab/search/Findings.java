package org.relaylab.search;

import java.util.Arrays;

/**
 * Where the searches of a few paths ended. Each has a point, its rate, the prices of that search, and its <i>trust</i>: the
 * share by which prices may still drift before another maximum is looked for. They lie in one array, since there are N²·K.
 */
final class Findings {
    // The places after a path's point.
    private static final int RATE = 0;
    private static final int SOURCE_PRICE = 1;
    private static final int RELAY_PRICE = 2;
    private static final int DESTINATION_PRICE = 3;
    private static final int TRUST = 4;

    private final Coordinates coordinates;
    private final int size;
    private final double[] numbers;

    Findings(Coordinates coordinates, int paths) {
        this.coordinates = coordinates;
        size = coordinates.size();
        numbers = new double[paths * (size + TRUST + 1)];
    }

    Coordinates coordinates() {
        return coordinates;
    }

    private int start(int path) {
        return path * (size + TRUST + 1);
    }

    private double get(int path, int place) {
        return numbers[start(path) + size + place];
    }

    boolean isNew(int path) {
        return get(path, SOURCE_PRICE) == 0;
    }

    double[] point(int path) {
        return Arrays.copyOfRange(numbers, start(path), start(path) + size);
    }

    double rate(int path) {
        return get(path, RATE);
    }

    double trust(int path) {
        return get(path, TRUST);
    }

    void keep(int path, double[] point, double rate, Tariff tariff, double trust) {
        int at = start(path) + size;
        System.arraycopy(point, 0, numbers, start(path), size);
        numbers[at + RATE] = rate;
        numbers[at + SOURCE_PRICE] = finite(tariff.source());
        numbers[at + RELAY_PRICE] = finite(tariff.relay());
        numbers[at + DESTINATION_PRICE] = finite(tariff.destination());
        numbers[at + TRUST] = trust;
    }

    private static double finite(double price) {
        return price < Tariff.PROHIBITIVE ? price : Tariff.PROHIBITIVE;
    }

    /** Returns what a path's point costs at other prices. */
    double cost(int path, Tariff tariff) {
        int at = start(path);
        double cost = finite(tariff.source()) * numbers[at] + finite(tariff.relay()) * numbers[at + 1];
        for (int d = Coordinates.POWERS; d < size; d++) {
            cost += coordinates.isShare(d) ? 0 : finite(tariff.of(coordinates.payer(d))) * numbers[at + d];
        }
        return cost;
    }

    /**
     * Returns Σ δ² over the nodes, where δ is the share by which a price has changed since a path's last search. Under
     * water-filling, half as many nats are left to gain. A change counts for less where it is worth less on the whole budget.
     *
     * @param watts each node's budget, in the place of its price
     */
    double priceChange(int path, Tariff tariff, Tariff watts) {
        return change(get(path, SOURCE_PRICE), finite(tariff.source()), watts.source())
                + change(get(path, RELAY_PRICE), finite(tariff.relay()), watts.relay())
                + change(get(path, DESTINATION_PRICE), finite(tariff.destination()), watts.destination());
    }

    private static double change(double before, double now, double watts) {
        double difference = Math.abs(now - before);
        if (difference == 0) {
            return 0;
        }
        double squared = difference * difference / (before * now);
        double worth = 2 * difference * watts;
        return squared < worth ? squared : worth;
    }
}
