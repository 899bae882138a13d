package org.relaylab.files.arrays;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Writes a {@code .mat} (v5) or {@code .npz} file whose arrays may be far larger than the heap. Declare variables, fill
 * them in any order, and {@link #finish()}. Until then the file is untouched, and closing leaves nothing behind. The
 * same variables always give the same bytes.
 *
 * <p>A name is changed where the format needs it: {@code energy-efficiency} is {@code energy_efficiency} in MATLAB. A
 * name that is taken gets a number. In a MAT file, an array with one axis is a column.
 */
public final class ArrayWriter implements AutoCloseable {
    private final Path target;
    private final ArrayFormat format;
    private final FileChannel spool;
    private final Map<String, ArrayFormat.Entry> entries = new LinkedHashMap<>();

    private ArrayWriter(Path target, ArrayFormat format) throws IOException {
        this.target = target;
        this.format = format;
        // Beside the target, since the system's temporary folder is often small, or is memory.
        spool = FileChannel.open(
                temporary(),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /**
     * Starts a file, in a folder that exists.
     *
     * @throws IllegalArgumentException if the name ends in neither {@code .mat} nor {@code .npz}
     */
    public static ArrayWriter create(Path target) throws IOException {
        if (!isMatlab(target) && !ArrayFile.hasExtension(target, ".npz")) {
            throw new IllegalArgumentException(
                    target + ": arrays are written to .mat or .npz files. End the name with one of those");
        }
        return new ArrayWriter(target, isMatlab(target) ? new Mat5Format() : new NpzFormat());
    }

    /** Returns whether the name ends in {@code .mat}, in any letter case. */
    public static boolean isMatlab(Path path) {
        return ArrayFile.hasExtension(path, ".mat");
    }

    /**
     * Declares an array of doubles, which are NaN until they are set.
     *
     * @throws IllegalArgumentException if the format cannot hold so many
     */
    public Cells doubles(String name, int... shape) throws IOException {
        return numbers(name, shape, false);
    }

    /**
     * Declares an array of 64-bit integers, which are −1 until they are set.
     *
     * @throws IllegalArgumentException if the format cannot hold so many
     */
    public Cells integers(String name, int... shape) throws IOException {
        return numbers(name, shape, true);
    }

    /** Adds a list of strings: a cell array in MATLAB, and a Unicode array, which needs no pickle, in NumPy. */
    public void strings(String name, List<String> values) {
        add(name, format.strings(List.copyOf(values)));
    }

    private Cells numbers(String name, int[] shape, boolean areIntegers) throws IOException {
        double bytes = Arrays.stream(shape).asDoubleStream().reduce(Long.BYTES, (a, b) -> a * b);
        String needs = target + ": '" + name + "' needs " + (long) (bytes / 1e6) + " MB";
        if (format instanceof Mat5Format && bytes > Mat5Format.MOST_BYTES) {
            throw new IllegalArgumentException(needs + ", but a MAT file holds " + Mat5Format.MOST_BYTES / 1_000_000
                    + " MB a variable. Write a .npz file, which has no limit");
        }
        // Once for the spool, and once for the file.
        long free = Files.getFileStore(temporary().resolveSibling(".")).getUsableSpace();
        if (free > 0 && 2 * bytes > (double) free) {
            throw new IllegalArgumentException(needs + ", and twice that while it is written, but the disk has "
                    + free / 1_000_000 + " MB free. Make room, or write elsewhere");
        }
        Cells cells = new Cells(spool, shape.clone(), areIntegers);
        add(name, format.numbers(cells));
        return cells;
    }

    private void add(String wanted, ArrayFormat.Entry entry) {
        String legal = format.legalName(wanted);
        String name = legal;
        for (int number = 2; entries.containsKey(name); number++) {
            name = legal + "_" + number;
        }
        entries.put(name, entry);
    }

    /** Writes the file, and replaces any of that name. */
    public void finish() throws IOException {
        Path draft = temporary();
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                format.write(entries, out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Path temporary() {
        return target.resolveSibling(".relaylab-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
