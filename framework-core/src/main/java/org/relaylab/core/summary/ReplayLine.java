package org.relaylab.core.summary;

import java.io.File;
import java.nio.file.Path;
import org.relaylab.core.document.ShellWords;
import org.relaylab.core.study.Study;

/** The command that shows one trial again, with the user's text quoted for a shell. */
public final class ReplayLine {

    private ReplayLine() {}

    /** Returns the command for an allocator's trial in a result folder. */
    public static String of(Path folder, Study study, int point, long trial, int allocator) {
        String directory = folder.toString().replace(File.separatorChar, '/');
        String label = study.allocators().get(allocator);
        // A word that starts with a hyphen would be read as an option.
        return "relaylab replay "
                + ShellWords.quote(directory.isEmpty() || directory.startsWith("-") ? "./" + directory : directory)
                + " --point "
                + point + " --trial " + trial + " --allocator" + (label.startsWith("-") ? "=" : " ")
                + ShellWords.quote(label);
    }
}
