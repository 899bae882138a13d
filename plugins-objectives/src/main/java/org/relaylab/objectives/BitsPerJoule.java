package org.relaylab.objectives;

import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Objective;
import org.relaylab.api.Option;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

/**
 * The energy efficiency B·Σ R / (W/2ξ + Pc), with the amplifier's efficiency ξ and the circuit power Pc. Each power is on
 * in one slot of two.
 *
 * <p>Its tangent at an efficiency η is Σ R − μ·W with μ = η/(2ξ·B), so renewing it is Dinkelbach's method. Where that sum
 * is at most E, the efficiency is at most the larger of η and B·E/Pc.
 */
final class BitsPerJoule implements Objective {
    record Options(
            @Option(doc = "What the whole network uses besides the power that it sends. It must be above 0.")
            Watts circuitPower,

            @Option(doc = "The share of an amplifier's power that is sent: above 0, and at most 1.", orElse = "1")
            double amplifierEfficiency) {
        Options {
            if (circuitPower.value() == 0) {
                throw new IllegalArgumentException(
                        "circuitPower is 0 W, and then the best efficiency is reached by sending nothing. Give one above 0, such as 100 mW");
            }
            if (!(amplifierEfficiency > 0 && amplifierEfficiency <= 1)) {
                throw new IllegalArgumentException("amplifierEfficiency is " + amplifierEfficiency
                        + ". Give a share above 0 and at most 1, such as 0.38");
            }
        }
    }

    private final double circuitPower;
    private final double drawnPerWatt;

    BitsPerJoule(Options options) {
        circuitPower = options.circuitPower().value();
        drawnPerWatt = 1 / (2 * options.amplifierEfficiency());
    }

    @Override
    public String unit() {
        return "bit/J";
    }

    @Override
    public double value(Problem problem, Allocation allocation) {
        return form(problem.bandwidth()).value(problem.userRates(allocation), allocation.totalPower());
    }

    @Override
    public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        return Optional.of(form(bandwidth));
    }

    private PricedObjective form(Hertz bandwidth) {
        return new PricedObjective() {
            @Override
            public double value(double[] rates, double power) {
                return bandwidth.value() * perWatt(rates, power);
            }

            @Override
            public Weights weights(double[] rates, double power) {
                return RateAndPowerObjective.equalWeights(rates.length, perWatt(rates, power) * drawnPerWatt);
            }

            @Override
            public double bound(Weights weights, double most) {
                return bandwidth.value() * Math.max(weights.power() / drawnPerWatt, most / circuitPower);
            }
        };
    }

    private double perWatt(double[] rates, double power) {
        double sum = 0;
        for (double rate : rates) {
            sum += rate;
        }
        return sum / (power * drawnPerWatt + circuitPower);
    }
}
