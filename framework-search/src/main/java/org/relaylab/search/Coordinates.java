package org.relaylab.search;

import java.util.List;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Payer;

/** What a path has to set, in the order of a point: the source's watts, the relay's watts, and the protocol's variables. */
public final class Coordinates {
    /** The powers that every path has. */
    public static final int POWERS = 2;

    private final List<ArrayColumn> variables;
    /** A share costs nothing, whoever stands here. */
    private final Payer[] payers;

    private final boolean[] isShare;

    public Coordinates(List<ArrayColumn> variables) {
        this.variables = variables;
        payers = new Payer[POWERS + variables.size()];
        isShare = new boolean[payers.length];
        payers[0] = Payer.SOURCE;
        payers[1] = Payer.RELAY;
        for (int d = POWERS; d < payers.length; d++) {
            payers[d] = variables.get(d - POWERS).payer().orElse(Payer.SOURCE);
            isShare[d] = variables.get(d - POWERS).isShare();
        }
    }

    public List<ArrayColumn> variables() {
        return variables;
    }

    public int size() {
        return payers.length;
    }

    public boolean isShare(int d) {
        return isShare[d];
    }

    /** Returns the node that pays for a power. */
    public Payer payer(int d) {
        return payers[d];
    }

    /** Returns what a node spends on the further powers among some variables. */
    public double furtherWatts(Payer payer, double[] values) {
        double sum = 0;
        for (int d = POWERS; d < POWERS + values.length; d++) {
            sum += !isShare[d] && payers[d] == payer ? values[d - POWERS] : 0;
        }
        return sum;
    }

    /** Returns all that a node spends. */
    public double watts(Payer payer, Reply reply) {
        double first = payer == Payer.SOURCE ? reply.sourcePower() : payer == Payer.RELAY ? reply.relayPower() : 0;
        return first + furtherWatts(payer, reply.variables());
    }

    /** Returns what all nodes spend on further powers. */
    public double furtherWatts(double[] values) {
        return values.length == 0
                ? 0
                : furtherWatts(Payer.SOURCE, values)
                        + furtherWatts(Payer.RELAY, values)
                        + furtherWatts(Payer.DESTINATION, values);
    }

    public static double[] point(double sourcePower, double relayPower, double[] values) {
        double[] point = new double[POWERS + values.length];
        point[0] = sourcePower;
        point[1] = relayPower;
        System.arraycopy(values, 0, point, POWERS, values.length);
        return point;
    }
}
