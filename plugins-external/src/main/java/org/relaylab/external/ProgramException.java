package org.relaylab.external;

/** A program failed a trial. As an illegal state, the host shows it as a message and not as a fault in Java code. */
final class ProgramException extends IllegalStateException {
    ProgramException(String message) {
        super(message);
    }

    ProgramException(String message, Throwable cause) {
        super(message, cause);
    }
}
