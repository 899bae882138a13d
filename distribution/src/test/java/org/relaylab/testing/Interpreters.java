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
        Shell debian = shell.withOnPath(Path.of("/usr/bin"));
        if (debian.sh(probe).status() != 0) {
            throw Programs.missing("python3 with NumPy and SciPy");
        }
        return debian;
    }

    /** Returns a shell that has {@code octave-cli}. */
    public static Shell withOctave(Shell shell) {
        if (shell.sh("octave-cli --version").status() != 0) {
            throw Programs.missing("octave-cli");
        }
        return shell;
    }
}
