package org.relaylab.external;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Answer;

/**
 * Matches one program's answers to its networks. An answer that echoes its network's name is matched by that. Others
 * are matched by their order, so one line too many would shift all later answers to the wrong network.
 */
final class Dialogue {
    private record Exchange(String question, String answer) {}

    private final Program program;

    /** The last exchange that is not confirmed, and the last one before it that had another answer. */
    private @Nullable Exchange last;

    private @Nullable Exchange unlike;
    private long lastName = -1;
    private boolean allEchoed = true;

    /** Begins with a program that has just been started. */
    Dialogue(Program program) {
        this.program = program;
    }

    Program program() {
        return program;
    }

    /**
     * Returns the answer for a network, or nothing if the program has ended and a new one must be asked. For a
     * program's first network there is an answer or an exception.
     *
     * @param checkpoint throws when it is too late
     */
    Optional<String> ask(int name, String question, Runnable checkpoint) {
        boolean first = lastName < 0;
        if (!first) {
            program.waitingLine().filter(line -> !echoes(line, lastName)).ifPresent(line -> {
                throw new ProgramException(unasked(line));
            });
        }
        program.send(question);
        Optional<String> answer = program.nextLine(checkpoint);
        // A further answer for the last network does no harm if it says so.
        while (answer.isPresent() && name != lastName && echoes(answer.get(), lastName)) {
            checkpoint.run();
            answer = program.nextLine(checkpoint);
        }
        if (answer.isEmpty() && first) {
            throw new ProgramException(
                    program.fate() + " before it answered. It must answer each line until its input ends");
        }
        answer.ifPresent(line -> note(name, new Exchange(question, line)));
        return answer;
    }

    private void note(int name, Exchange exchange) {
        OptionalLong echo = AllocationLine.name(exchange.answer());
        if (echo.isPresent() && echo.getAsLong() != name) {
            throw new ProgramException("answered for the network named " + echo.getAsLong()
                    + " when it was asked about " + name + ". Answer each network once, and echo its `name` unchanged");
        }
        allEchoed &= echo.isPresent();
        if (last != null && !last.answer().equals(exchange.answer())) {
            unlike = last;
        }
        last = exchange;
        lastName = name;
    }

    /**
     * Makes sure that the answers have not fallen behind, by asking again about two networks whose answers differed. A
     * program that is one behind gives the last network's answer for both. Returns whether it can be asked on.
     */
    boolean confirm(Runnable checkpoint) {
        boolean repeats = allEchoed
                || Stream.concat(Stream.ofNullable(last), Stream.ofNullable(unlike))
                        .allMatch(exchange -> {
                            program.send(exchange.question());
                            return program.nextLine(checkpoint).equals(Optional.of(exchange.answer()));
                        });
        last = null;
        unlike = null;
        if (!repeats) {
            // The program may also be random. Only if it is behind does it have an answer left.
            program.endInput();
            program.nextLine(checkpoint).filter(Dialogue::mayBeAnswer).ifPresent(line -> {
                throw new ProgramException(unasked(line));
            });
        }
        return repeats;
    }

    private String unasked(String line) {
        String fault = "wrote a second line for one network: " + AllocationLine.excerpt(line);
        // The host knows the words "its stored trials are in doubt", and then fails all of them.
        return allEchoed || !mayBeAnswer(line)
                ? fault + ". Print all else to standard error"
                : fault + ". Answers may have been scored against the wrong network, so its stored trials are in doubt."
                        + " Answer each network once, or echo its `name` in each answer";
    }

    private static boolean mayBeAnswer(String line) {
        return Answer.LISTS.stream().anyMatch(list -> line.contains('"' + list + '"'));
    }

    private static boolean echoes(String line, long name) {
        return AllocationLine.name(line).equals(OptionalLong.of(name));
    }
}
