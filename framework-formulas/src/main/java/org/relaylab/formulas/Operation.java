package org.relaylab.formulas;

import org.relaylab.api.Logarithm;

/** What a step of a formula does with the values of one or two earlier steps. */
enum Operation {
    NUMBER(0),
    INPUT(0),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    MIN(2),
    MAX(2),
    NEGATE(1),
    LN(1),
    /** ln(1 + x), which keeps its digits at a low SNR. */
    LN1P(1),
    EXP(1),
    SQRT(1),
    ABS(1),
    Q(1),
    QINV(1);

    private final int operands;

    Operation(int operands) {
        this.operands = operands;
    }

    int operands() {
        return operands;
    }

    /** Returns its value. One that has a single operand ignores {@code b}. */
    double apply(double a, double b) {
        return switch (this) {
            case NUMBER, INPUT -> throw new IllegalStateException(this + " has no operands");
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> divide(a, b);
            case POWER -> power(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case LN -> a >= 1 ? Logarithm.ofOnePlus(a - 1) : StrictMath.log(a);
            case LN1P -> Logarithm.ofOnePlus(a);
            case EXP -> StrictMath.exp(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case Q -> Gaussian.tail(a);
            case QINV -> Gaussian.inverseTail(a);
        };
    }

    /** 0/0 counts as 0. Adding 0 takes the sign off a zero, so that it cannot turn an infinity round. */
    static double divide(double a, double b) {
        return a == 0 && b == 0 ? 0 : a / (b + 0.0);
    }

    static double power(double base, double exponent) {
        if (exponent == 2 || exponent == 1) {
            return exponent == 2 ? base * base : base;
        }
        // Not even −∞ has a broken power, so that ranges may leave out all negative bases.
        return base >= 0 || (base < 0 && exponent % 1 == 0) ? StrictMath.pow(base + 0.0, exponent) : Double.NaN;
    }
}
