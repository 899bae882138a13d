package org.relaylab.model.trial;

import org.jspecify.annotations.Nullable;

/** A plugin's answer broke a rule. The message says which, and how to keep it. */
public final class ContractViolationException extends RuntimeException {
    /** Makes the exception. */
    public ContractViolationException(String message) {
        super(message);
    }

    /**
     * Returns what a plugin's method has answered, unless that is null.
     *
     * @param instead what its author should return
     */
    public static <T> T requireAnswer(@Nullable T answer, String method, String instead) {
        if (answer == null) {
            throw new ContractViolationException("its " + method + "() is null. Return " + instead);
        }
        return answer;
    }
}
