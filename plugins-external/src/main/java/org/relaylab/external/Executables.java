package org.relaylab.external;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Looks for a program as the system will, without starting it. */
final class Executables {
    private Executables() {}

    static void require(String program) {
        boolean isPath = program.contains("/") || program.contains(File.separator);
        String folders = Objects.requireNonNullElse(System.getenv("PATH"), "");
        List<File> places = isPath
                ? List.of(new File(program))
                : Arrays.stream(folders.split(File.pathSeparator, -1))
                        .map(folder -> new File(folder.isEmpty() ? "." : folder, program))
                        .toList();
        if (places.stream()
                .flatMap(place -> Stream.of(place, new File(place + ".exe")))
                .anyMatch(file -> file.isFile() && file.canExecute())) {
            return;
        }
        if (isPath && new File(program).isFile()) {
            throw new IllegalArgumentException("'" + program
                    + "' is not executable. Put its interpreter first, as in [python3, allocator.py], or use chmod +x");
        }
        throw new IllegalArgumentException(
                "the program '" + program + "' is not found" + (isPath ? ". " : " on the PATH. ")
                        + (program.contains(" ")
                                ? "Write each word on its own, as in [python3, allocator.py]"
                                : "Install it, or give its full path"));
    }
}
