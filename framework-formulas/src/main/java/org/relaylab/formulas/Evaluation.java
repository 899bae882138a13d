package org.relaylab.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Network;
import org.relaylab.api.Setup;
import org.relaylab.formulas.Arithmetic.Step;

/**
 * A formula's steps, laid out for evaluation at many points of one path. An array holds a value for each step: first the
 * fixed ones, which the path decides, then the point's coordinates, and then the steps that depend on those.
 */
final class Evaluation {
    private static final int FIXED = 0;
    private static final int COORDINATE = 1;
    private static final int VARYING = 2;

    final Operation[] operations;
    final int[] first;
    final int[] second;
    final int pointAt;
    final int varyingAt;
    final int result;
    /** By step: what bounds a division tightly, where its two sides have a factor in common. */
    final @Nullable Quotient[] quotients;

    private final List<Step> steps;
    private final double[] numbers;
    private final @Nullable PathInput[] inputs;

    /** Lays out some steps, the last of which gives the result. */
    Evaluation(List<Step> needed, List<String> coordinates) {
        List<Step> all = new ArrayList<>(needed);
        coordinates.stream()
                .filter(name -> needed.stream().noneMatch(step -> step.name().equals(name)))
                .forEach(name -> all.add(new Step(Operation.INPUT, 0, 0, 0, name)));
        int[] stage = new int[all.size()];
        for (int at = 0; at < stage.length; at++) {
            Step step = all.get(at);
            boolean varies = step.operation().operands() > 0 && (stage[step.a()] != FIXED || stage[step.b()] != FIXED);
            stage[at] = varies ? VARYING : coordinates.contains(step.name()) ? COORDINATE : FIXED;
        }
        List<Integer> order = IntStream.range(0, stage.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(at -> stage[at])
                        .thenComparingInt(at -> coordinates.indexOf(all.get(at).name())))
                .toList();
        steps = Arithmetic.inOrder(
                all, order.stream().mapToInt(Integer::intValue).toArray());
        operations = steps.stream().map(Step::operation).toArray(Operation[]::new);
        first = steps.stream().mapToInt(Step::a).toArray();
        second = steps.stream().mapToInt(Step::b).toArray();
        numbers = steps.stream().mapToDouble(Step::number).toArray();
        pointAt = (int) Arrays.stream(stage).filter(each -> each == FIXED).count();
        varyingAt = pointAt + coordinates.size();
        result = order.indexOf(needed.size() - 1);
        inputs = new PathInput[pointAt];
        quotients = new Quotient[steps.size()];
        for (int at = 0; at < steps.size(); at++) {
            if (at < pointAt && operations[at] == Operation.INPUT) {
                inputs[at] = PathInput.named(steps.get(at).name());
            } else if (at >= varyingAt && operations[at] == Operation.DIVIDE) {
                quotients[at] = Quotient.of(steps, varyingAt, at).orElse(null);
            }
        }
    }

    /** Refuses a set-up whose networks lack something that the formula names. */
    void check(Setup setup) {
        steps.subList(0, pointAt).forEach(step -> PathInput.require(step.name(), setup));
    }

    /** Returns the array of values for a path, with the fixed ones filled in. */
    double[] on(Network network, int i, int j, int relay) {
        double[] values = numbers.clone();
        for (int step = 0; step < pointAt; step++) {
            PathInput input = inputs[step];
            if (input != null) {
                values[step] = input.on(network, i, j, relay);
            } else if (operations[step] != Operation.NUMBER) {
                values[step] = operations[step].apply(values[first[step]], values[second[step]]);
            }
        }
        return values;
    }

    /** Fills in the other values at a point, and returns the result. */
    double at(double[] values, double[] point) {
        for (int step = pointAt; step < varyingAt; step++) {
            values[step] = point[step - pointAt];
        }
        for (int step = varyingAt; step < values.length; step++) {
            Operation operation = operations[step];
            double a = values[first[step]];
            double b = values[second[step]];
            // Most steps are of these two kinds, and are spared a call.
            values[step] = operation == Operation.MULTIPLY
                    ? a * b
                    : operation == Operation.ADD ? a + b : operation.apply(a, b);
        }
        return values[result];
    }
}
