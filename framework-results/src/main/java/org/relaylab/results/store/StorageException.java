package org.relaylab.results.store;

import java.io.IOException;
import java.nio.file.Path;
import org.relaylab.documents.io.IoErrors;

/** Results could not be written or read. What was stored before is still good. */
public final class StorageException extends RuntimeException {
    /** Makes the exception for a file. */
    public StorageException(Path file, IOException cause) {
        super(
                file + ": " + IoErrors.cause(cause)
                        + ". Trials that were stored are kept, and the next run reuses them.",
                cause);
    }
}
