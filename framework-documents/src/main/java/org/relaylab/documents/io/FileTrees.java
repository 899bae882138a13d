package org.relaylab.documents.io;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Treats a file, and a folder with all that it holds, alike. */
public final class FileTrees {
    private FileTrees() {}

    /** Returns the file itself, or the files under the folder, in order. */
    public static List<Path> files(Path tree) throws IOException {
        // A walk does not enter a link to a folder.
        Path real = tree.toRealPath();
        try (Stream<Path> all = Files.walk(real)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> tree.resolve(real.relativize(file)))
                    .sorted()
                    .toList();
        }
    }

    /** Copies a tree, in place of what is there. */
    public static void replace(Path from, Path to) throws IOException {
        delete(to);
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(requireNonNull(copy.getParent()));
            Files.copy(file, copy);
        }
    }

    /** Deletes a tree, if it exists. It follows no link. */
    public static void delete(Path tree) throws IOException {
        if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(tree)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }

    /** Returns the way from a folder to a path, written as on every system: with forward slashes. */
    public static String relativeName(Path folder, Path path) {
        return folder.relativize(path).toString().replace(File.separatorChar, '/');
    }
}
