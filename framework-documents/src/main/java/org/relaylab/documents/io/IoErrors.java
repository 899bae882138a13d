package org.relaylab.documents.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Puts an I/O error into plain words, and says how to fix it. */
public final class IoErrors {
    private IoErrors() {}

    /** Returns the cause and how to fix it. */
    public static String cause(IOException trouble) {
        String message = String.valueOf(trouble.getMessage());
        if (trouble instanceof NoSuchFileException) {
            return "there is no such file or folder (" + message + "). Check the path";
        }
        if (message.contains("used by another process")) {
            return "it is open in another program, such as Excel. Close it there, then try again";
        }
        if (trouble instanceof AccessDeniedException || message.contains("Read-only")) {
            return "permission is denied (" + message + "). Change the permissions, or choose another place";
        }
        if (trouble instanceof FileAlreadyExistsException || message.contains("Not a directory")) {
            return "a file is in the way of a folder (" + message + "). Choose another place";
        }
        if (message.contains("No space left") || message.contains("quota") || message.contains("not enough space")) {
            return "the disk is full. Free some space, then try again";
        }
        return message.contains("Is a directory") ? "it is a folder. Name a file" : message;
    }
}
