package org.relaylab.allocators.external;

import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Command;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Keeps one program running, from the first network on. After any fault it is killed, and the next trial starts it anew. */
final class ExternalAllocator implements Allocator, AutoCloseable {
    record Options(
            @Option(doc = "The program and its arguments, such as [python3, allocator.py]. No shell is used.")
            Command command) {}

    private final Command command;
    private @Nullable Program program;

    ExternalAllocator(Options options) {
        command = options.command();
    }

    @Override
    public void check(Setup setup) {
        Executables.require(command.words().get(0));
    }

    @Override
    public Allocation allocate(Problem problem) {
        // From the trial's own stream, so that a program can seed its random numbers with it.
        String name = Integer.toString(problem.draws("external").index(Integer.MAX_VALUE));
        String question = NetworkLine.of(name, problem.network(), problem.budget());
        Program running = running();
        try {
            return AllocationLine.parse(running.ask(question, problem::checkpoint), problem);
        } catch (RuntimeException fault) {
            running.kill();
            String errors = running.lastErrors();
            close();
            String hint = fault instanceof ProgramException
                    ? ""
                    : ". Check too that it ends each answer with a line break, and flushes it";
            throw new ProgramException(
                    "'" + command + "' " + fault.getMessage() + hint
                            + (errors.isEmpty()
                                    ? ""
                                    : "\nIts standard error ended with:\n"
                                            + errors.indent(2).stripTrailing()),
                    fault);
        }
    }

    private synchronized Program running() {
        if (program == null) {
            program = new Program(command);
        }
        return program;
    }

    /** The host may close a worker's allocator from another thread. */
    @Override
    public synchronized void close() {
        if (program != null) {
            program.close();
            program = null;
        }
    }
}
