package org.relaylab.api;

import java.util.List;
import java.util.Optional;

/** A path's rate that asks the protocol about each point. */
final class AskedPathRate implements PathRate {
    /** Covers the rounding of a rate that takes some thousand operations. */
    private static final double MARGIN = 1 + 1e-12;

    private final Protocol protocol;
    private final RelayPath path;
    private final List<ArrayColumn> variables;

    AskedPathRate(Protocol protocol, RelayPath path) {
        this.protocol = protocol;
        this.path = path;
        variables = protocol.variables();
    }

    @Override
    public double at(double[] point) {
        return protocol.rate(path.at(variables, point));
    }

    @Override
    public double upper(double[] low, double[] high) {
        Optional<UpperRate> known = protocol.upperRate();
        double upper =
                known.isEmpty() ? Double.NaN : known.get().between(path.at(variables, low), path.at(variables, high));
        return Double.isNaN(upper) ? Double.POSITIVE_INFINITY : upper * MARGIN;
    }
}
