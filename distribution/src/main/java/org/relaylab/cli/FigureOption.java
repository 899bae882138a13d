package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.AllocationPicture;
import org.relaylab.model.networks.Solution;
import picocli.CommandLine.Option;

/** The {@code --figure} of the commands that show single allocations. */
final class FigureOption {
    @Option(
            names = "--figure",
            paramLabel = "FILE",
            order = 40,
            description = "Draw the allocations into a .svg, .pdf or .png file.")
    @Nullable
    Path path;

    Optional<OutputFile> file() {
        return OutputFile.ifGiven(path, AllocationPicture.ENDINGS);
    }

    static void draw(OutputFile file, List<Solution> solutions, Console console) {
        List<AllocationPicture.Panel> panels = solutions.stream()
                .flatMap(solution -> solution.outcome().stream()
                        .map(outcome -> new AllocationPicture.Panel(
                                solution.allocator() + " on "
                                        + solution.network().name() + ": " + Digits.rounded(outcome.rate(), 4)
                                        + " bit/s/Hz",
                                solution.network().network(),
                                outcome.allocation(),
                                OutcomeLines.of(outcome))))
                .toList();
        if (panels.isEmpty()) {
            console.warn("there is no allocation to draw, so " + file.path() + " was not written.");
        } else {
            file.write(path -> AllocationPicture.write(path, panels, console::warn));
            console.say("Wrote " + file.path() + ".");
        }
    }
}
