package org.relaylab.core.run;

/** An engine broke down in the middle of a run, as when its cluster is lost. */
public final class EngineException extends RuntimeException {
    /** Makes the exception, from whole sentences. */
    public EngineException(String cause) {
        super(cause + " Trials that were stored are kept, and the same command goes on from there.");
    }
}
