package org.relaylab.model.trial;

/** A plugin's answer broke a rule. The message says which, and how to keep it. */
public final class ContractViolationException extends RuntimeException {
    /** Makes the exception. */
    public ContractViolationException(String message) {
        super(message);
    }
}
