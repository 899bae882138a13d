package org.relaylab.documents.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a result folder keeps its copy of an input. The folder names an input either by that copy, as in
 * {@code inputs/model.py}, or by the way up to the original, as in {@code ../../model.py}. Both have the same copy.
 */
public final class InputCopy {
    /** The sub-folder that holds the copies. */
    public static final String FOLDER = "inputs";

    private InputCopy() {}

    /** Returns the copy of an input with this name, whether or not it exists. Other kinds of name have none. */
    public static Optional<Path> of(Path resultFolder, String name) {
        Path folder = resultFolder.toAbsolutePath().normalize();
        Path copies = folder.resolve(FOLDER);
        try {
            return Optional.of(folder.resolve(name.replaceFirst("^(\\.\\./)++", FOLDER + "/"))
                            .normalize())
                    .filter(copy -> copy.startsWith(copies) && !copy.equals(copies));
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }

    /** Returns the copy of an input with this name, if the folder is a result folder and has one. */
    public static Optional<Path> existing(Path folder, String name) {
        return of(folder, name).filter(copy -> Files.exists(copy) && Files.exists(folder.resolve("trials/format")));
    }
}
