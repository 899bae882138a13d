package org.relaylab.figures.tex;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A file that a paper can {@code \input}, and that pdflatex also compiles by itself. */
public final class TexFile {
    private TexFile() {}

    /**
     * Returns the file's bytes.
     *
     * @param needs what the body needs in the preamble
     * @param page options of the geometry package, for when the file is compiled by itself
     */
    public static byte[] of(String needs, String page, String body) {
        return """
                %% Written by relaylab, which writes it again on each run.
                %% Run pdflatex on it alone, or \\input it in a paper whose preamble has: %1$s
                \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
                  \\def\\relaylabfinish{}%%
                \\else
                  \\documentclass{article}
                  %% Times where it is installed, else LaTeX's own font. mathptmx.sty may be there without the
                  %% fonts, so this looks for files that come with Times, Symbol and Courier themselves.
                  \\IfFileExists{t1utm.fd}{\\IfFileExists{uusy.fd}{\\IfFileExists{t1ucr.fd}{%%
                    \\usepackage[T1]{fontenc}\\usepackage{mathptmx,courier}}{}}{}}{}
                  %1$s
                  \\usepackage[%2$s]{geometry}
                  \\pagestyle{empty}
                  \\setlength{\\parindent}{0pt}
                  \\def\\relaylabfinish{\\end{document}}
                  \\begin{document}
                \\fi
                %3$s\\relaylabfinish
                """.formatted(needs, page, body).getBytes(UTF_8);
    }
}
