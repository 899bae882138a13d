package org.relaylab.formulas;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Formula;
import org.relaylab.api.Network;
import org.relaylab.api.PathRate;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.formulas.Arithmetic.Step;

/** A protocol's formula, parsed: a path's rate in nats. It never changes, so threads may share it. */
public final class RateFormula {
    private final List<ArrayColumn> variables;
    private final List<Step> steps;
    private final Evaluation program;

    /**
     * Parses a formula.
     *
     * @throws IllegalArgumentException with the place of a mistake, its cause and how to fix it
     */
    public RateFormula(Formula formula, List<ArrayColumn> variables) {
        this.variables = variables;
        Scope scope = new Scope(variables);
        int given = scope.read(formula.gives().name().toLowerCase(Locale.ROOT), formula.text(), formula.definitions());
        int nats = switch (formula.gives()) {
            case SNR -> scope.steps().of(Operation.LN1P, given);
            case BITS ->
                scope.steps().of(Operation.MULTIPLY, given, scope.steps().number(StrictMath.log(2)));
            case NATS -> given;
        };
        steps = scope.steps().leadingTo(nats);
        program = scope.program(nats);
    }

    /** Returns the formula that a protocol states, if it states one. */
    public static Optional<RateFormula> of(Protocol protocol) {
        return protocol.formula().map(formula -> new RateFormula(formula, protocol.variables()));
    }

    /** Refuses a set-up whose networks lack something that it names. */
    public void check(Setup setup) {
        program.check(setup);
    }

    /** Returns whether the rate reads an input, such as a variable. */
    public boolean reads(String input) {
        return steps.stream().anyMatch(step -> step.name().equals(input));
    }

    /** Returns the listeners whose gains the rate reads. */
    public List<String> listeners() {
        return steps.stream()
                .flatMap(step -> PathInput.listenerOf(step.name()).stream())
                .distinct()
                .toList();
    }

    /** Returns one path's rate. That refuses a point where the formula gives what no rate can be. */
    public PathRate on(Network network, int i, int j, int relay) {
        return new FormulaRate(program, variables, network, i, j, relay);
    }

    /**
     * Returns its steps as plain data, for programs with no parser. Each is {@code [number, VALUE]}, {@code [input, NAME]}, or an
     * operation with the places of one or two earlier steps, such as {@code [add, 0, 3]}. The last gives the rate.
     */
    public List<List<Object>> plain() {
        return steps.stream().map(RateFormula::plain).toList();
    }

    private static List<Object> plain(Step step) {
        String word = step.operation().name().toLowerCase(Locale.ROOT);
        return switch (step.operation().operands()) {
            case 0 -> List.of(word, step.operation() == Operation.INPUT ? step.name() : step.number());
            case 1 -> List.of(word, step.a());
            default -> List.of(word, step.a(), step.b());
        };
    }
}
