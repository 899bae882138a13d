package org.relaylab.external;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.relaylab.api.Answer;

/**
 * Matches one program's answers to its networks. An answer that echoes its network's name is matched by that. Others
 * are matched by their order, so one line too many would shift all later answers to the wrong network.
 */
final class Dialogue {
    /** Bounds the memory of {@link #shared}. */
    private static final int MOST_SHARED = 10_000;

    private final Program program;
    private final Set<Integer> shared;

    private String lastQuestion = "";
    private String lastAnswer = "";
    private long lastName = -1;
    private boolean allEchoed = true;

    /**
     * Begins with a program that has just been started.
     *
     * @param shared the hash codes of answers that its command is known to give for several networks; this adds to them
     */
    Dialogue(Program program, Set<Integer> shared) {
        this.shared = shared;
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
        boolean first = lastAnswer.isEmpty();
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
        Optional<String> sure = answer.filter(line -> belongsTo(name, question, line, checkpoint));
        lastName = name;
        lastQuestion = question;
        lastAnswer = answer.orElse(lastAnswer);
        return sure;
    }

    private boolean belongsTo(int name, String question, String answer, Runnable checkpoint) {
        OptionalLong echo = AllocationLine.name(answer);
        if (echo.isPresent() && echo.getAsLong() != name) {
            throw new ProgramException("answered for the network named " + echo.getAsLong()
                    + " when it was asked about " + name + ". Answer each network once, and echo its `name` unchanged");
        }
        boolean repeated = echo.isEmpty() && answer.equals(lastAnswer) && !question.equals(lastQuestion);
        allEchoed &= echo.isPresent();
        return !repeated || shared.contains(answer.hashCode()) || confirm(question, answer, checkpoint);
    }

    /**
     * The last answer has come again. It is either right for this network too, or a repetition that the true answer
     * will follow. Asking once more tells which. If that leaves it open, the program is ended and this returns false.
     */
    private boolean confirm(String question, String answer, Runnable checkpoint) {
        program.send(question);
        Optional<String> second = program.nextLine(checkpoint);
        boolean same = second.equals(Optional.of(answer));
        if (!same) {
            // The program may also be random. Only if it has repeated itself does a third line come for two questions.
            program.endInput();
            if (program.nextLine(checkpoint).filter(Dialogue::mayBeAnswer).isPresent()) {
                throw new ProgramException(unasked(answer));
            }
        }
        if (second.isPresent() && shared.size() < MOST_SHARED) {
            shared.add(answer.hashCode());
        }
        return same;
    }

    /** Says what is wrong, if a program that was closed has left an answer that nobody asked for. */
    Optional<String> leftOver() {
        return program.waitingLine()
                .filter(line -> !allEchoed && mayBeAnswer(line))
                .map(this::unasked);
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
