package org.relaylab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.relaylab.testing.Shell;

/** Runs commands in this process, which is far quicker than the launcher. A word {@code @NAME} is a file of the folder. */
record Commands(Path folder) {
    /** Runs the words of a line, followed by those that may hold spaces. */
    Shell.Result run(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                Stream.concat(Arrays.stream(line.split(" ", -1)), Arrays.stream(more))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
        return new Shell.Result(status, out.toString(), err.toString().replace(folder + "/", ""));
    }

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
