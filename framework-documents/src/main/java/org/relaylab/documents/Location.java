package org.relaylab.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.relaylab.documents.io.IoErrors;

/**
 * Where something was written.
 *
 * @param source a file as the user named it, or a command-line option
 * @param line counted from 1; 0 if the source has no lines
 * @param folder what relative paths there are relative to
 */
public record Location(String source, int line, Path folder) {
    /** Returns a file as a whole. */
    public static Location of(Path file) {
        return new Location(
                file.toString(), 0, file.toAbsolutePath().resolveSibling("").normalize());
    }

    /** Returns a source that is no file, such as an option. Its paths are relative to the working folder. */
    public static Location of(String source) {
        return new Location(source, 0, Path.of("").toAbsolutePath());
    }

    /** Returns a line of the same source. */
    public Location atLine(int number) {
        return new Location(source, number, folder);
    }

    /** Returns the exception for a mistake here. The message gives the cause, then how to fix it. */
    public BadInputException mistake(String message) {
        return new BadInputException(this + ": " + message);
    }

    /** Returns the exception for a file operation that failed here, under words such as "cannot be read". */
    public BadInputException failure(String what, IOException cause) {
        return mistake(what + ": " + IoErrors.cause(cause)).because(cause);
    }

    /** Runs a parser or constructor, and points its refusal here. */
    public <T> T blame(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException refusal) {
            throw mistake(String.valueOf(refusal.getMessage()));
        }
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
