package org.relaylab.api;

import java.util.Arrays;

/**
 * One linear limit on the powers, such as the interference at a listener in one slot:
 *
 * <pre>Σ source[i]·p1 + Σ relay[k][j]·p2 + Σ secondSource[j]·p3 ≤ most</pre>
 *
 * <p>p1 is the source's watts on first-slot subcarrier i. p2 is relay k's and p3 the source's on second-slot
 * subcarrier j. The host checks it to one part in 10⁹, as it checks the budgets.
 */
public final class Constraint {
    private final String name;
    private final double[] source;
    private final double[][] relays;
    private final double[] secondSource;
    private final double most;

    private Constraint(String name, double[] source, double[][] relays, double[] secondSource, double most) {
        this.name = name;
        this.source = source;
        this.relays = relays;
        this.secondSource = secondSource;
        this.most = most;
    }

    /**
     * Returns a constraint whose coefficients are all 0 so far. Every number must be finite and not negative.
     *
     * @param name what messages call it, such as {@code primary, slot 1}
     * @param network gives the numbers of relays and subcarriers
     */
    public static Constraint of(String name, Network network, double most) {
        double[] zeros = new double[network.subcarriers()];
        double[][] relays = new double[network.relays()][];
        Arrays.fill(relays, zeros);
        return new Constraint(name, zeros, relays, zeros, Numbers.requireNonNegative("most", most) + 0.0);
    }

    /** Returns this constraint with the coefficients of the source's powers in slot 1: [N]. */
    public Constraint withSource(double[] coefficients) {
        return new Constraint(
                name, Numbers.nonNegativeCopy("source", coefficients, source.length), relays, secondSource, most);
    }

    /** Returns this constraint with the coefficients of the relays' powers: [K][N]. */
    public Constraint withRelays(double[][] coefficients) {
        return new Constraint(
                name,
                source,
                Numbers.nonNegativeCopy("relays", coefficients, relays.length, source.length),
                secondSource,
                most);
    }

    /** Returns this constraint with the coefficients of the source's powers in slot 2: [N]. */
    public Constraint withSecondSource(double[] coefficients) {
        return new Constraint(
                name, source, relays, Numbers.nonNegativeCopy("secondSource", coefficients, source.length), most);
    }

    /** Returns what messages call it. */
    public String name() {
        return name;
    }

    /** Returns the coefficient of the source's watts on a first-slot subcarrier. */
    public double source(int subcarrier) {
        return source[subcarrier];
    }

    /** Returns the coefficient of a relay's watts on a second-slot subcarrier. */
    public double relay(int relay, int subcarrier) {
        return relays[relay][subcarrier];
    }

    /** Returns the coefficient of the source's watts on a second-slot subcarrier. */
    public double secondSource(int subcarrier) {
        return secondSource[subcarrier];
    }

    /** Returns the most that the sum may be. */
    public double most() {
        return most;
    }

    /** Returns whether it was made for a network with these numbers of relays and subcarriers. */
    public boolean fits(Network network) {
        return relays.length == network.relays() && source.length == network.subcarriers();
    }

    /** Returns the sum that an allocation reaches. */
    public double sum(Allocation allocation) {
        double sum = 0;
        for (int i = 0; i < allocation.subcarriers(); i++) {
            int j = allocation.pairing(i);
            sum += source[i] * allocation.sourcePower(i) + secondSource[j] * allocation.secondPower(i);
            if (allocation.relay(i) != Allocation.NO_RELAY) {
                sum += relays[allocation.relay(i)][j] * allocation.relayPower(i);
            }
        }
        return sum;
    }

    @Override
    public String toString() {
        return "Constraint[" + name + ", at most " + most + "]";
    }
}
