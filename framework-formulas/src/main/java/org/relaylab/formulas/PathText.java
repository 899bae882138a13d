package org.relaylab.formulas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.RelayPath;
import org.relaylab.files.text.TypedNumber;

/** Tells, in a formula's own names, where it went wrong. */
final class PathText {
    private static final MathContext DIGITS = new MathContext(4);

    private PathText() {}

    static String of(RelayPath path, List<ArrayColumn> variables) {
        return (path.relay() == Allocation.NO_RELAY ? "on a path with no relay, " : "")
                + "where p1 = " + number(path.sourcePower()) + " W, p2 = " + number(path.relayPower()) + " W, "
                + variables.stream()
                        .map(each -> each + " = " + (number(path.get(each)) + " " + each.unit()).strip() + ", ")
                        .collect(Collectors.joining())
                + "u = " + number(path.sourceRelayGain() * path.sourcePower())
                + ", v = " + number(path.relayDestinationGain() * path.relayPower())
                + " and w = " + number(path.directGain() * path.sourcePower());
    }

    static String number(double value) {
        return Double.isFinite(value) ? TypedNumber.format(new BigDecimal(value, DIGITS)) : Double.toString(value);
    }
}
