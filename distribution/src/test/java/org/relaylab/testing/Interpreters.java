package org.relaylab.testing;

import java.nio.file.Path;

/** Finds Python and Octave. A missing one skips the test, or fails it where the variable CI is set. */
public final class Interpreters {
    private Interpreters() {}

    /** Returns a shell whose {@code python3} has NumPy and SciPy. Debian's may be hidden by one that has not. */
    public static Shell withPython(Shell shell) {
        String probe = "python3 -c 'import numpy, scipy.io'";
        if (shell.sh(probe).status() == 0) {
            return shell;
        }
        return require(shell.withOnPath(Path.of("/usr/bin")), probe, "python3 with NumPy and SciPy");
    }

    /** Returns a shell that has {@code octave-cli}. */
    public static Shell withOctave(Shell shell) {
        return require(shell, "command -v octave-cli", "octave-cli");
    }

    private static Shell require(Shell shell, String probe, String program) {
        if (shell.sh(probe).status() != 0) {
            throw Programs.missing(program);
        }
        return shell;
    }
}
