package org.relaylab.external;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Command;
import org.relaylab.api.Completion;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Recheck;
import org.relaylab.api.Setup;
import org.relaylab.model.networks.ProgramLines;

/** Keeps one program running, from the first network on. After any fault it is killed, and the next trial starts it anew. */
final class ExternalAllocator implements Allocator, AutoCloseable {
    /** The features, and episodes. */
    enum Skill {
        USERS,
        LIMITS,
        OBJECTIVE,
        SECOND_SLOT,
        /** Each line of an episode then has its frame's number and the states. */
        TIME
    }

    record Options(
            @Option(doc = "The program and its arguments, such as [python3, allocator.py]. No shell is used.")
            Command command,

            @Option(doc = "What the program handles beyond the paper's problem. By default that is nothing.")
            Optional<List<Skill>> understands,

            @Option(doc = "The steps that fill in what an answer leaves out, or true for their defaults.")
            Optional<Completion> complete,

            @Option(
                    doc =
                            "All further files that the answers depend on, such as [model.py, \"weights/*.npz\"]. Without it, each run asks again.")
            Optional<List<Path>> inputs) {}

    private final Command command;
    private final Set<Feature> understood;
    private final boolean understandsTime;
    private final Optional<Completion> completion;
    private final Recheck recheck;
    private @Nullable Dialogue dialogue;

    ExternalAllocator(Options options) {
        command = options.command();
        List<Skill> skills = options.understands().orElse(List.of());
        understandsTime = skills.contains(Skill.TIME);
        understood = skills.stream()
                .filter(skill -> skill != Skill.TIME)
                .map(skill -> Feature.valueOf(skill.name()))
                .collect(Collectors.toUnmodifiableSet());
        completion = options.complete();
        recheck = options.inputs().isPresent() ? Recheck.SAMPLE : Recheck.ALL;
    }

    /** The power step of a completion keeps the limits for a program that gives no powers. */
    @Override
    public Set<Feature> understands() {
        Set<Feature> features = new HashSet<>(understood);
        if (completion.isPresent()) {
            features.add(Feature.LIMITS);
        }
        return features;
    }

    @Override
    public Recheck recheck() {
        return recheck;
    }

    @Override
    public void check(Setup setup) {
        Executables.require(command.words().get(0));
        // The host would refuse these too, but its advice is for a plugin that is written in Java.
        requireDeclared(setup, Feature.USERS, "several users", "one-user");
        requireDeclared(setup, Feature.LIMITS, "limits", "scaled");
    }

    private void requireDeclared(Setup setup, Feature feature, String what, String wrapper) {
        if (setup.features().contains(feature) && !understands().contains(feature)) {
            throw new IllegalArgumentException("the problem has " + what
                    + ". If the program handles that, list it as in"
                    + " `understands: [" + feature.name().toLowerCase(Locale.ROOT) + "]`. If not, wrap it as {type: "
                    + wrapper + ", allocator: ...}");
        }
    }

    @Override
    public Allocation allocate(Problem problem) {
        // From the trial's own stream, so that a program can seed its random numbers with it.
        int name = problem.draws("external").index(Integer.MAX_VALUE);
        String question = ProgramLines.question(
                Integer.toString(name), problem, problem.frame().filter(frame -> understandsTime));
        // A program that ends after an answer is no fault of the next network.
        return ask(name, question, problem)
                .orElseGet(() -> ask(name, question, problem).orElseThrow());
    }

    /** Returns nothing if a program that has answered other networks has ended. */
    private Optional<Allocation> ask(int name, String question, Problem problem) {
        return talk(running -> {
            Optional<Allocation> answer = running.ask(name, question, problem::checkpoint)
                    .map(line -> AllocationLine.parse(line, problem, understood, completion));
            if (answer.isEmpty()) {
                stop();
            }
            return answer;
        });
    }

    @Override
    public void confirm(Runnable checkpoint) {
        if (isRunning() && !talk(running -> running.confirm(checkpoint))) {
            stop();
        }
    }

    /** Takes a turn with the program. A fault ends it, and is reported with its last words. */
    private <T> T talk(Function<Dialogue, T> turn) {
        Dialogue running = running();
        try {
            return turn.apply(running);
        } catch (RuntimeException fault) {
            running.program().kill();
            String errors = running.program().lastErrors();
            stop();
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

    private synchronized boolean isRunning() {
        return dialogue != null;
    }

    private synchronized Dialogue running() {
        if (dialogue == null) {
            dialogue = new Dialogue(new Program(command));
        }
        return dialogue;
    }

    private synchronized void stop() {
        if (dialogue != null) {
            dialogue.program().close();
            dialogue = null;
        }
    }

    /** The host may close a worker's allocator from another thread. */
    @Override
    public void close() {
        stop();
    }
}
