package org.relaylab.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.AllocationFile;
import org.relaylab.model.networks.Solution;

/** A file that a command will write, checked before the work that fills it. */
record OutputFile(Path path) {
    static final List<String> DATA_ENDINGS = List.of(".jsonl", ".json", ".mat", ".npz");

    /** Refuses a wrong ending, a place that cannot be written, and a file that is also an input. */
    static OutputFile checked(Path path, List<String> endings, List<Path> inputs) {
        Location at = Location.of(path);
        if (endings.stream().noneMatch(path.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw at.mistake("the ending chooses the format. End the name with one of: " + String.join(", ", endings));
        }
        Path existing = at.folder();
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (Files.isDirectory(path) || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw at.mistake("no file can be written here. Choose another place");
        }
        try {
            for (Path input : inputs) {
                if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw at.mistake("this is also an input, which would be lost. Choose another name");
                }
            }
        } catch (IOException e) {
            throw at.mistake(IoErrors.cause(e)).because(e);
        }
        return new OutputFile(path);
    }

    /** The same for an option that may be left out. */
    static Optional<OutputFile> ifGiven(@Nullable Path path, List<String> endings, Path... inputs) {
        return Optional.ofNullable(path).map(given -> checked(given, endings, List.of(inputs)));
    }

    void writeAllocations(List<Solution> solutions, Console console) {
        write(file -> AllocationFile.write(file, solutions));
        console.say("Wrote " + Digits.count(solutions.size(), "allocation") + " to " + path + ".");
    }

    void write(AtomicFile.Content<Path> content) {
        try {
            Files.createDirectories(Location.of(path).folder());
            content.writeTo(path);
        } catch (IOException e) {
            throw Location.of(path).failure("cannot be written", e);
        } catch (IllegalArgumentException tooLarge) {
            throw new BadInputException(String.valueOf(tooLarge.getMessage())).because(tooLarge);
        }
    }
}
