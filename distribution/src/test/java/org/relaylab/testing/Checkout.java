package org.relaylab.testing;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.function.Predicate;

/** Copies of the checkout, for tests that build in it or change it. */
public final class Checkout {
    private static final Set<String> NOT_IN_A_CLONE = Set.of(".git", "results", "plugins");

    private Checkout() {}

    /** Copies what a fresh clone would hold into a new folder, and returns that folder. */
    public static Path cloneTo(Path copy) throws IOException {
        Path checkout = Built.checkout();
        copyTree(
                checkout,
                copy,
                path -> path.endsWith("target")
                        || NOT_IN_A_CLONE.contains(checkout.relativize(path).toString()));
        return copy;
    }

    /** Copies the checkout with its installation, so that the copy's launcher has nothing to build. */
    public static Path builtCopyTo(Path copy) throws IOException {
        Path target = cloneTo(copy).resolve("distribution/target");
        installationTo(target.resolve("relaylab"));
        Files.copy(Built.installation().resolveSibling("fingerprint"), target.resolve("fingerprint"));
        return copy;
    }

    /** Copies the installation, without its class-data archives, which fit only where they were made. */
    public static Path installationTo(Path copy) throws IOException {
        copyTree(Built.installation(), copy, Built.installation().resolve("cache")::equals);
        return copy;
    }

    private static void copyTree(Path from, Path to, Predicate<Path> leftOut) throws IOException {
        Files.walkFileTree(from, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (leftOut.test(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                Files.createDirectories(to.resolve(from.relativize(folder)));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                // In a Git worktree, .git is a file, through which a commit in the copy would reach the original.
                if (!leftOut.test(file)) {
                    Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }
}
