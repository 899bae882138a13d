package org.relaylab.external;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Completion;
import org.relaylab.api.Feature;
import org.relaylab.api.Problem;
import org.relaylab.model.networks.ProgramLines;

/** A line that a program wrote, and the words for what is wrong with it. */
final class AllocationLine {
    private static final int EXCERPT = 80;

    private AllocationLine() {}

    /** Reads the answer of a program that understands these features. */
    static Allocation parse(String line, Problem problem, Set<Feature> understood, Optional<Completion> completion) {
        ProgramLines.Reply reply = ProgramLines.reply(line)
                .orElseThrow(
                        () -> new ProgramException(
                                "wrote " + excerpt(line)
                                        + ", which is not one JSON object. Write each answer on one line, and print all else to standard error"));
        try {
            reply.error().ifPresent(error -> {
                throw new ProgramException("reported an error: " + excerpt(error));
            });
            return reply.allocation(problem, understood, completion);
        } catch (IllegalArgumentException e) {
            throw new ProgramException("gave a wrong answer: " + e.getMessage(), e);
        }
    }

    /** Returns the network's name that a line echoes. */
    static OptionalLong name(String line) {
        // Most programs echo nothing, and their lines need not be parsed twice.
        return line.contains("\"name\"")
                ? ProgramLines.reply(line).map(ProgramLines.Reply::name).orElse(OptionalLong.empty())
                : OptionalLong.empty();
    }

    static String excerpt(String line) {
        return "'"
                + (line.length() > EXCERPT ? line.substring(0, EXCERPT) + "…" : line.strip())
                        .replaceAll("\\p{Cntrl}", " ")
                + "'";
    }
}
