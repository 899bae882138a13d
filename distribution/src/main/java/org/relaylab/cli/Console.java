package org.relaylab.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Where a command writes: results to {@code out}, progress and messages to {@code err}. */
record Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
    /** Takes the process's streams. What plugins print goes to standard error, and so never into the results. */
    static Console system() {
        PrintWriter out = writerTo(FileDescriptor.out);
        PrintWriter err = writerTo(FileDescriptor.err);
        System.setOut(System.err);
        return new Console(out, err, Boolean.getBoolean("relaylab.terminal"));
    }

    private static PrintWriter writerTo(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    void print(String text) {
        out.print(text);
        out.flush();
    }

    void say(String message) {
        err.println(message);
    }

    void warn(String message) {
        say("warning: " + message);
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
