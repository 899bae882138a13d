package org.relaylab.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A formula's arithmetic as it is built up. A step is known by its place. Equal steps are one, and constants are folded. */
final class Arithmetic {
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> places = new HashMap<>();

    /** A number, an input with its name, or an operation on earlier steps. A single operand is both {@code a} and {@code b}. */
    record Step(Operation operation, int a, int b, double number, String name) {}

    Step get(int step) {
        return steps.get(step);
    }

    int number(double value) {
        return add(new Step(Operation.NUMBER, 0, 0, value + 0.0, ""));
    }

    int input(String name) {
        return add(new Step(Operation.INPUT, 0, 0, 0, name));
    }

    int of(Operation operation, int a) {
        int rest = operation == Operation.LN ? lessOne(a) : -1;
        return rest >= 0 ? of(Operation.LN1P, rest, rest) : of(operation, a, a);
    }

    int of(Operation operation, int a, int b) {
        if (isNumber(a) && isNumber(b)) {
            return number(operation.apply(get(a).number(), get(b).number()));
        }
        if (operation == Operation.DIVIDE && isNumber(b) && Double.isFinite(1 / get(b).number())) {
            return of(Operation.MULTIPLY, a, number(1 / get(b).number()));
        }
        return add(new Step(operation, a, b, 0, ""));
    }

    /** Returns a sum without a 1 that stands first or last in it, or −1 if there is none. */
    private int lessOne(int sum) {
        Step step = get(sum);
        if (step.operation() != Operation.ADD) {
            return -1;
        }
        if (isOne(step.a()) || isOne(step.b())) {
            return isOne(step.a()) ? step.b() : step.a();
        }
        int rest = lessOne(step.a());
        return rest < 0 ? -1 : of(Operation.ADD, rest, step.b());
    }

    boolean isNumber(int step) {
        return get(step).operation() == Operation.NUMBER;
    }

    private boolean isOne(int step) {
        return isNumber(step) && get(step).number() == 1;
    }

    private int add(Step step) {
        return places.computeIfAbsent(step, absent -> {
            steps.add(step);
            return steps.size() - 1;
        });
    }

    /** Returns the steps that a result needs, in order, with their operands counted anew. The result is the last. */
    List<Step> leadingTo(int result) {
        boolean[] needed = new boolean[result + 1];
        needed[result] = true;
        for (int step = result; step >= 0; step--) {
            if (needed[step] && get(step).operation().operands() > 0) {
                needed[get(step).a()] = true;
                needed[get(step).b()] = true;
            }
        }
        return inOrder(
                steps,
                IntStream.rangeClosed(0, result).filter(step -> needed[step]).toArray());
    }

    /** Returns the steps at these places, with their operands counted anew. */
    static List<Step> inOrder(List<Step> steps, int[] order) {
        int[] placeOf = new int[steps.size()];
        IntStream.range(0, order.length).forEach(place -> placeOf[order[place]] = place);
        return IntStream.of(order)
                .mapToObj(steps::get)
                .map(step ->
                        new Step(step.operation(), placeOf[step.a()], placeOf[step.b()], step.number(), step.name()))
                .toList();
    }
}
