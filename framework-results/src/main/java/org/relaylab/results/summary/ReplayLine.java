package org.relaylab.results.summary;

import java.io.File;
import java.nio.file.Path;
import org.relaylab.documents.text.ShellWords;
import org.relaylab.results.study.Study;

/** The command that shows one trial again, with the user's text quoted for a shell. */
public final class ReplayLine {
    private final Path folder;
    private final Study study;
    private final ExperimentText experiment;

    /** Writes the commands for a result folder. */
    public ReplayLine(Path folder, Study study, ExperimentText experiment) {
        this.folder = folder;
        this.study = study;
        this.experiment = experiment;
    }

    /** Returns the command for an allocator's trial. */
    public String of(int point, long trial, int allocator) {
        String directory = folder.toString().replace(File.separatorChar, '/');
        String label = study.allocators().get(allocator);
        // A word that starts with a hyphen would be read as an option.
        return "relaylab replay "
                + ShellWords.quote(directory.isEmpty() || directory.startsWith("-") ? "./" + directory : directory)
                + " --point "
                + point + " --trial " + trial + " --allocator" + (label.startsWith("-") ? "=" : " ")
                + ShellWords.quote(label) + (experiment.runsProgram(allocator) ? " --allow-commands" : "");
    }
}
