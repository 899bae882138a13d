package org.relaylab.allocators.pricing;

import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.api.Allocation;
import org.relaylab.api.Constraint;

/**
 * Something that has a Lagrange multiplier z. It is written as "usage ≤ 1", so that 1 − usage is the dual's slope in z.
 * Rates are in nats.
 */
public sealed interface DualConstraint {
    /** Returns its place in an array of multipliers or usages. */
    int index();

    /** Returns the watts, the sum or the nats that its usage is measured in. If that is 0, its multiplier stays 0. */
    double unit();

    /** One whose multiplier adds to the price of a watt. */
    sealed interface OnPower extends DualConstraint {}

    /** One that adds z/unit to a user's weight. */
    sealed interface OnRate extends DualConstraint {
        int user();
    }

    /** A budget of P watts, numbered as in the problem. Its usage is watts / P, and it adds z/P to their price. */
    record Pool(int index, double unit) implements OnPower {}

    /** Its usage is its sum / most, and it adds z·coefficient/most to the price of a watt. */
    record Limit(int index, double unit, Constraint coefficients) implements OnPower {
        double ofSource(int subcarrier, boolean inSecondSlot) {
            return inSecondSlot ? coefficients.secondSource(subcarrier) : coefficients.source(subcarrier);
        }

        /** Returns the coefficient of the source's watts in a transmission. */
        double ofSource(Transmissions transmissions, int t) {
            return ofSource(transmissions.sourceSubcarrier(t), transmissions.isInSecondSlot(t));
        }

        /** Returns the coefficient of the relay's watts in a transmission. */
        double ofRelay(Transmissions transmissions, int t) {
            int relay = transmissions.relay(t);
            return relay == Allocation.NO_RELAY ? 0 : coefficients.relay(relay, transmissions.relaySubcarrier(t));
        }
    }

    /** A user's least rate t. Its usage is 2 − R/t. */
    record LeastRate(int index, double unit, int user) implements OnRate {
        /** Returns whether it puts a sharp bend into the dual, right beside its minimum. */
        public boolean isSmall() {
            return unit > 0 && unit < PowerTuning.SMALL_LEAST_RATE;
        }

        /** Returns the share of it that these rates miss it by. */
        double shortfall(double[] rates) {
            return rates[user] < unit ? 1 - rates[user] / unit : 0;
        }
    }

    /**
     * Under an objective that balances the users, it holds a user's rate at R*, which the objective wants for them at the
     * present weights. Its unit is N/U, and its usage 1 − (R − R*)/unit.
     */
    record Balance(int index, double unit, int user) implements OnRate {}
}
