package org.relaylab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;

/** Where a command writes: results to {@code out}, progress and messages to {@code err}. */
record Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
    /** Takes the process's streams. What plugins print goes to standard error, and so never into the results. */
    static Console system() {
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        System.setOut(System.err);
        return new Console(out, err, Boolean.getBoolean("relaylab.terminal"));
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
