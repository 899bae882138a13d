package org.relaylab.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Lets a test run Maven as a plugin author would. Its cache borrows every folder of the real one except
 * {@code org/relaylab}, so that nothing is downloaded twice, and relaylab can come only from the installation.
 */
public final class Maven {
    private Maven() {}

    /** Returns the shell with a Maven cache of its own, which has never seen relaylab. */
    public static Shell withScratchCache(Shell shell) throws IOException {
        Path shared = Built.folder("relaylab.mavenCache");
        Path scratch = Scratch.folder();
        borrow(shared, scratch, "org");
        borrow(shared.resolve("org"), Files.createDirectory(scratch.resolve("org")), "relaylab");
        return shell.with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dmaven.repo.local=" + scratch);
    }

    private static void borrow(Path from, Path to, String except) throws IOException {
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(path -> !path.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }
}
