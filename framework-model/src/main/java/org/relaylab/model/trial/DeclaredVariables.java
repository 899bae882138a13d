package org.relaylab.model.trial;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.api.Answer;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Feature;
import org.relaylab.api.Setup;
import org.relaylab.documents.Spelling;

/** The rules for a protocol's variables, and the problems that they can be used in. */
public final class DeclaredVariables {
    /** A search's work grows exponentially with them. */
    private static final int MOST = 4;

    /** Files hold each variable as an array beside these. */
    private static final List<String> TAKEN = List.of(
            "name id point trial frame allocator protocol error rate bound userRates met value valueBound provedInfeasible gap seconds recorded"
                    .split(" ", -1));

    private DeclaredVariables() {}

    /** Refuses a set-up whose protocol breaks one, with an {@link IllegalArgumentException}. */
    public static void require(Setup setup) {
        List<ArrayColumn> variables = setup.protocol().variables();
        if (variables.size() > MOST) {
            throw new IllegalArgumentException("it has " + variables.size()
                    + " shares and further powers, but the limit is " + MOST + ". Give some a fixed value");
        }
        List<String> taken = new ArrayList<>(TAKEN);
        taken.addAll(Answer.LISTS);
        for (ArrayColumn variable : variables) {
            if (!variable.isVariable()) {
                throw new IllegalArgumentException(
                        "make the variable " + variable + " with ArrayColumn.share or ArrayColumn.power");
            }
            if (!variable.name().matches("[A-Za-z]\\w{0,62}")) {
                throw new IllegalArgumentException(
                        "'" + variable
                                + "' cannot name an array in MATLAB. Start a variable's name with a letter, and use only a to z, A to Z, digits and _");
            }
            if (Spelling.indexOf(variable.name(), taken) >= 0) {
                throw new IllegalArgumentException(
                        "files use the name of the variable '" + variable + "' for something else. Choose another");
            }
            taken.add(variable.name());
            if (setup.features().contains(Feature.SECOND_SLOT)) {
                throw new IllegalArgumentException(
                        "fresh data in slot 2 would lack the variable " + variable + ". Give up one of the two");
            }
            if (!variable.isShare() && (setup.users() > 1 || setup.features().contains(Feature.LIMITS))) {
                throw new IllegalArgumentException("the further power " + variable + " cannot be used with "
                        + (setup.users() > 1
                                ? "several users. Use one user"
                                : "limits, which would not count it. Remove the limits"));
            }
        }
    }
}
