package org.relaylab.formulas;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Network;
import org.relaylab.api.PathRate;
import org.relaylab.api.RelayPath;

/** One path's rate by a formula. */
final class FormulaRate implements PathRate {
    /** A difference of two equal rates may round to so many nats of either sign. */
    private static final double ROUNDING = 1e-12;

    private final Evaluation program;
    private final List<ArrayColumn> variables;
    private final RelayPath path;
    private final double[] values;
    private @Nullable Enclosure enclosure;

    FormulaRate(Evaluation program, List<ArrayColumn> variables, Network network, int i, int j, int relay) {
        this.program = program;
        this.variables = variables;
        path = RelayPath.of(network, i, j, relay, 0, 0);
        values = program.on(network, i, j, relay);
    }

    @Override
    public double at(double[] point) {
        double nats = program.at(values, point);
        if (!(nats >= -ROUNDING && nats < Double.POSITIVE_INFINITY)) {
            throw refusal(
                    point,
                    nats,
                    nats < 0 && Double.isFinite(nats)
                            ? "A rate cannot be negative. Write max(0, ...) around it"
                            : "Look for a division by 0, or a root or a logarithm of too small a number. Only 0/0 counts as 0");
        }
        if (point[0] > 0 || !isSilent(point)) {
            return nats > 0 ? nats : 0;
        }
        if (nats > ROUNDING) {
            throw refusal(
                    point,
                    nats,
                    "With no power, the rate must be 0. Use u, v and w, which are the gains times the powers");
        }
        return 0;
    }

    private boolean isSilent(double[] point) {
        boolean isSilent = point[1] == 0;
        for (int variable = 0; variable < variables.size(); variable++) {
            isSilent &= variables.get(variable).isShare() || point[2 + variable] == 0;
        }
        return isSilent;
    }

    private IllegalArgumentException refusal(double[] point, double nats, String advice) {
        return new IllegalArgumentException("the formula gives " + PathText.number(nats) + " nats "
                + PathText.of(path.at(variables, point), variables) + ". " + advice);
    }

    @Override
    public double upper(double[] low, double[] high) {
        return Math.max(0, enclosure().on(low, high).high);
    }

    @Override
    public double upper(double[] low, double[] high, double[] leastSlope, double[] mostSlope) {
        double upper = upper(low, high);
        enclosure().slopes(leastSlope, mostSlope);
        return upper;
    }

    private Enclosure enclosure() {
        if (enclosure == null) {
            enclosure = new Enclosure(program, values);
        }
        return enclosure;
    }
}
