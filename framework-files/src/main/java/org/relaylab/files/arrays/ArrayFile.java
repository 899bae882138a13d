package org.relaylab.files.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The variables of a MAT file (v5 to v7.3), an NPY file or an NPZ file. Only those that are asked for are decoded.
 *
 * <p>Whatever goes wrong is an {@link IllegalArgumentException} that begins with the file's path.
 */
public final class ArrayFile implements AutoCloseable {
    private final Path path;
    private final FileVariables variables;

    private interface Step<T> {
        T take() throws IOException;
    }

    private ArrayFile(Path path, FileVariables variables) {
        this.path = path;
        this.variables = variables;
    }

    /** Returns whether the name ends in {@code .mat}, {@code .npy} or {@code .npz}, in any letter case. */
    public static boolean isArrayFile(Path path) {
        return hasExtension(path, ".mat") || hasExtension(path, ".npy") || hasExtension(path, ".npz");
    }

    static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Opens a file. Its first bytes tell the format, whatever its name. */
    public static ArrayFile open(Path path) {
        return new ArrayFile(path, explain(path + ": ", () -> variablesOf(path)));
    }

    /** Returns variables that are in memory already, under a name for messages. */
    public static ArrayFile of(String name, Map<String, NumericArray> numbers, Map<String, List<String>> texts) {
        return new ArrayFile(Path.of(name), new HeldVariables(numbers, texts));
    }

    /** Returns what messages call it. */
    public Path path() {
        return path;
    }

    private static FileVariables variablesOf(Path path) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(Mat5.HEADER_BYTES);
        }
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (text.startsWith(Npy.MAGIC)) {
            return new NpyVariable(path);
        }
        if (text.startsWith("PK")) {
            return new NpzVariables(path);
        }
        // A MAT file's header ends in its version and its byte order.
        if (text.startsWith("MATLAB 7.3") || text.endsWith("\0\2IM") || text.endsWith("\2\0MI")) {
            return Mat73Variables.open(path);
        }
        if (head.length == Mat5.HEADER_BYTES && (text.endsWith("IM") || text.endsWith("MI"))) {
            return new Mat5Variables(path, text.endsWith("IM"));
        }
        String found = head.length == 0
                ? "is empty"
                : text.startsWith("# ") || text.startsWith("Octave-")
                        ? "is in a format of Octave's own"
                        : text.startsWith("\u0089HDF")
                                ? "is an HDF5 file that MATLAB did not write"
                                : "is not a MAT (v5 to v7.3), NPY or NPZ file";
        throw new IllegalArgumentException(found + ". Write it with save -v7 in MATLAB or Octave, or with numpy.savez");
    }

    /** Returns the names of all variables, numeric or not. That of an NPY file is the file's name without its ending. */
    public List<String> variables() {
        return variables.names();
    }

    /** Reads a variable of numbers or logical values. */
    public NumericArray read(String name) {
        requireVariable(name);
        return explain(path + ": '" + name + "' ", () -> variables.read(name));
    }

    /**
     * Opens a variable of real numbers to be read by rows. It stays on disk if it is in an NPZ file, in C order and not
     * compressed. Otherwise all of it is read now.
     */
    public ArrayRows rows(String name) {
        requireVariable(name);
        return explain(path + ": '" + name + "' ", () -> variables.rows(name));
    }

    /** Reads a short list of strings: NumPy's, or MATLAB's cell array of text or matrix of characters. */
    public List<String> strings(String name) {
        requireVariable(name);
        return explain(path + ": '" + name + "' ", () -> variables.strings(name));
    }

    /**
     * Reads numbers that may lie inside MATLAB's structs and cells. A dotted name such as {@code capture.H} is a
     * struct's field, and a struct's only field need not be named. The elements of a cell array or a struct array must
     * have one shape, and are joined: the result has the outer array's axes, and then theirs.
     */
    public NumericArray gather(String dottedName) {
        List<String> steps =
                variables().contains(dottedName) ? List.of(dottedName) : List.of(dottedName.split("\\.", -1));
        requireVariable(steps.get(0));
        FieldPath fields = new FieldPath(steps.get(0), steps.subList(1, steps.size()), 0);
        return explain(path + ": '" + dottedName + "' ", () -> variables.gather(steps.get(0), fields));
    }

    private void requireVariable(String name) {
        if (!variables().contains(name)) {
            throw new IllegalArgumentException(path + ": there is no variable '" + name + "'. The file holds "
                    + (variables().isEmpty() ? "none" : String.join(", ", variables())));
        }
    }

    @Override
    public void close() {
        explain(path + ": ", () -> {
            variables.close();
            return this;
        });
    }

    private static <T> T explain(String subject, Step<T> step) {
        try {
            return step.take();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(subject + e.getMessage(), e);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(subject + "there is no such file. Check the path", e);
        } catch (AccessDeniedException e) {
            throw new IllegalArgumentException(subject + "may not be read. Check its permissions", e);
        } catch (EOFException e) {
            throw new IllegalArgumentException(subject + "is cut short. Save or copy the file again", e);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    subject + "cannot be read: " + e.getMessage() + ". Save or copy the file again", e);
        }
    }
}
