package org.relaylab.allocators.external;

/** A program failed a trial. */
final class ProgramException extends RuntimeException {
    ProgramException(String message) {
        super(message);
    }

    ProgramException(String message, Throwable cause) {
        super(message, cause);
    }
}
