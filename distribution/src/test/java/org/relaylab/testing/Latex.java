package org.relaylab.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds pdflatex and its parts. A missing one skips the test, or fails it where the variable CI is set. */
public final class Latex {
    /** A distribution may have any of these without the others. pgfplots needs TikZ and xcolor. */
    private static final List<String> PACKAGES =
            List.of("pgfplots.sty", "tikz.sty", "xcolor.sty", "graphicx.sty", "geometry.sty", "booktabs.sty");

    /** The metrics and outlines that mathptmx and courier use. The packages themselves come with every LaTeX. */
    private static final List<String> TIMES =
            List.of("ptmr8t.tfm", "utmr8a.pfb", "psyr.tfm", "usyr.pfb", "pcrr8t.tfm", "ucrr8a.pfb", "rsfs10.tfm");

    /** The folders of TeX Live's packages times, symbol, courier and rsfs. */
    private static final List<Path> TIMES_FOLDERS = Stream.of(
                    "tex/latex/times",
                    "tex/latex/symbol",
                    "tex/latex/courier",
                    "fonts/tfm/adobe",
                    "fonts/vf/adobe",
                    "fonts/type1/urw",
                    "fonts/tfm/public/rsfs")
            .map(Path::of)
            .toList();

    private Latex() {}

    /** Requires pdflatex with the packages that relaylab's {@code .tex} files use. */
    public static void require(Shell shell) {
        Programs.require("pdflatex");
        Programs.require("kpsewhich");
        PACKAGES.forEach(file -> requireFile(shell, file));
    }

    /** Requires the fonts of a paper that is set in Times. */
    public static void requireTimes(Shell shell) {
        TIMES.forEach(file -> requireFile(shell, file));
    }

    /** Returns a shell whose pdflatex lacks Times, as Debian's does without texlive-fonts-recommended. */
    public static Shell withoutTimes(Shell shell) throws IOException {
        Path installed =
                Path.of(shell.sh("kpsewhich -var-value TEXMFDIST").out().strip());
        Path reduced = Scratch.folder();
        if (installed.isAbsolute()) {
            linkAllButTimes(installed, reduced, Path.of(""));
        }
        Shell without = shell.with("TEXMFDIST", reduced.toString());
        if (has(without, "ptmr8t.tfm")) {
            throw Programs.missing("a TeX Live that keeps Times in TEXMFDIST alone");
        }
        return without;
    }

    private static void linkAllButTimes(Path installed, Path reduced, Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(installed.resolve(folder))) {
            for (Path entry : entries.map(installed::relativize).toList()) {
                if (TIMES_FOLDERS.stream().noneMatch(times -> times.startsWith(entry))) {
                    Files.createSymbolicLink(reduced.resolve(entry), installed.resolve(entry));
                } else if (!TIMES_FOLDERS.contains(entry)) {
                    Files.createDirectory(reduced.resolve(entry));
                    linkAllButTimes(installed, reduced, entry);
                }
            }
        }
    }

    private static void requireFile(Shell shell, String file) {
        if (!has(shell, file)) {
            throw Programs.missing("LaTeX's " + file);
        }
    }

    private static boolean has(Shell shell, String file) {
        return shell.run("kpsewhich", file).status() == 0;
    }
}
