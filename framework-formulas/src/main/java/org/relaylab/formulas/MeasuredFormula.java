package org.relaylab.formulas;

import java.util.Arrays;
import java.util.Map;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Setup;

/** A metric's formula of one path. It may also name {@code snr}, {@code bits}, {@code nats} and its protocol's own names. */
public final class MeasuredFormula {
    private static final double LN_2 = StrictMath.log(2);

    private final Protocol protocol;
    private final Evaluation program;

    /**
     * Parses a metric's {@code value} and {@code where}.
     *
     * @throws IllegalArgumentException with the place of a mistake, its cause and how to fix it
     */
    public MeasuredFormula(String value, Map<String, String> where, Protocol protocol) {
        this.protocol = protocol;
        Scope scope = new Scope(protocol.variables());
        protocol.formula().ifPresent(own -> scope.read("protocol", own.text(), own.definitions()));
        Scope.RESULTS.forEach(scope::addCoordinate);
        program = scope.program(scope.read("value", value, where));
    }

    /** Returns the protocol that it was parsed for. */
    public Protocol protocol() {
        return protocol;
    }

    /** Refuses a set-up whose networks lack something that it names. */
    public void check(Setup setup) {
        program.check(setup);
    }

    /** Returns its value on a path. That may be infinite, but a NaN is refused. */
    public double at(RelayPath path) {
        double[] own = path.point(protocol.variables());
        double[] point = Arrays.copyOf(own, own.length + Scope.RESULTS.size());
        double nats = protocol.rate(path);
        System.arraycopy(
                new double[] {protocol.snr(path), nats / LN_2, nats}, 0, point, own.length, Scope.RESULTS.size());
        double value = program.at(
                program.on(path.network(), path.firstSubcarrier(), path.secondSubcarrier(), path.relay()), point);
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("`value` is not a number " + PathText.of(path, protocol.variables())
                    + ". Look for a root or a logarithm of too small a number");
        }
        return value;
    }
}
