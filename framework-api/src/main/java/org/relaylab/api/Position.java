package org.relaylab.api;

import org.relaylab.api.units.Metres;

/** A point in the plane. */
public final class Position {
    private final Metres x;
    private final Metres y;

    private Position(Metres x, Metres y) {
        this.x = x;
        this.y = y;
    }

    /** Returns the point at these coordinates, in metres. */
    public static Position of(double x, double y) {
        return new Position(new Metres(x), new Metres(y));
    }

    /** Returns the first coordinate, in metres. */
    public double x() {
        return x.value();
    }

    /** Returns the second coordinate, in metres. */
    public double y() {
        return y.value();
    }

    /** Returns the distance to another point. */
    public Metres distanceTo(Position other) {
        double dx = x() - other.x();
        double dy = y() - other.y();
        return new Metres(Math.sqrt(dx * dx + dy * dy));
    }

    @Override
    public String toString() {
        return "[" + x() + " m, " + y() + " m]";
    }
}
