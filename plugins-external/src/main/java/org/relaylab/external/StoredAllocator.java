package org.relaylab.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Completion;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.PreparedAllocator;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.model.networks.AllocationFile;

/** Reads each trial's answer from a file. */
final class StoredAllocator implements PreparedAllocator {
    record Options(
            @Option(doc = "A .npz or .mat file with a row for each network, and the `id` that `draw` gave it.")
            Path file,

            @Option(doc = "The steps that fill in what an answer leaves out, or true for their defaults.")
            Optional<Completion> complete) {}

    private final Path path;
    private final AnswerFile answers;
    private final Optional<Completion> completion;

    StoredAllocator(Options options) {
        path = options.file();
        answers = AnswerFile.of(path);
        completion = options.complete();
    }

    /** An answer was made for the whole problem, as its id shows. Only a power step could prove a bound. */
    @Override
    public Set<Feature> understands() {
        Set<Feature> features = EnumSet.of(Feature.USERS, Feature.LIMITS);
        completion.ifPresent(steps -> features.addAll(steps.power().understands()));
        return features;
    }

    @Override
    public void check(Setup setup) {
        if (AllocationFile.columns(setup.protocol().variables()).stream().noneMatch(answers::has)) {
            throw new IllegalArgumentException(
                    path + " holds no answers. Give it some of the variables " + String.join(", ", Answer.LISTS));
        }
        if (completion.isPresent()) {
            return;
        }
        List<ArrayColumn> needed = new ArrayList<>(AllocationFile.REQUIRED);
        needed.addAll(setup.users() > 1 ? List.of(Allocation.USER) : List.of());
        for (ArrayColumn list : needed) {
            if (!answers.has(list)) {
                throw new IllegalArgumentException(
                        path + " has no variable '" + list + "'. Add it, or add `complete: true` to have it filled in");
            }
        }
    }

    @Override
    public void requireAnswer(Problem problem) {
        var unused = row(problem);
    }

    private int row(Problem problem) {
        int row = answers.row(PreparedAllocator.id(problem))
                .orElseThrow(() -> new IllegalArgumentException(path + " was made for other networks: it has no answer"
                        + " with this trial's id. The seed, the gains, the budgets, the limits, the protocol or the"
                        + " objective differ, or it has too few points or trials. Answer the networks of `relaylab draw"
                        + " EXPERIMENT --point all --set allocators=joint`, and copy their `id` unchanged. For answers"
                        + " to the networks of an earlier release, see CHANGELOG.md"));
        answers.requireWidth(problem);
        return row;
    }

    @Override
    public Allocation allocate(Problem problem) {
        int row;
        try {
            row = row(problem);
        } catch (IllegalArgumentException missing) {
            throw new IllegalStateException(missing.getMessage(), missing);
        }
        try {
            Answer answer = answers.answer(row, problem);
            return completion.isPresent()
                    ? completion.get().complete(problem, answer)
                    : answer.allocation(problem.network(), problem.budget());
        } catch (IllegalArgumentException wrong) {
            // The host shows an illegal state as a message, and not as a fault in Java code.
            throw new IllegalStateException(path + ", row " + row + " (from 0): " + wrong.getMessage(), wrong);
        }
    }
}
