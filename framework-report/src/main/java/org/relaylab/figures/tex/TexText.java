package org.relaylab.figures.tex;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.MarkedMath;
import org.relaylab.figures.wording.MathCommands;
import org.relaylab.figures.wording.Script;
import org.relaylab.figures.wording.TexMath;

/** Turns any text into ASCII that pdflatex prints as that text, under the OT1 and T1 font encodings alike. Only marked {@link MarkedMath} become mathematics. */
public final class TexText {
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    private static final Map<Character, String> SYMBOLS = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\texttt{\\char34}"),
            Map.entry('`', "{}`{}"),
            Map.entry('ß', "\\ss{}"),
            Map.entry('æ', "\\ae{}"),
            Map.entry('Æ', "\\AE{}"),
            Map.entry('œ', "\\oe{}"),
            Map.entry('Œ', "\\OE{}"),
            Map.entry('ø', "\\o{}"),
            Map.entry('Ø', "\\O{}"),
            Map.entry('ł', "\\l{}"),
            Map.entry('Ł', "\\L{}"),
            Map.entry('ı', "\\i{}"),
            Map.entry('–', "\\textendash{}"),
            Map.entry('—', "\\textemdash{}"),
            Map.entry('…', "\\dots{}"),
            Map.entry('‘', "\\textquoteleft{}"),
            Map.entry('’', "\\textquoteright{}"),
            Map.entry('“', "\\textquotedblleft{}"),
            Map.entry('”', "\\textquotedblright{}"),
            Map.entry('−', "$-$"),
            Map.entry('°', "$^\\circ$"),
            Map.entry('′', "$'$"),
            Map.entry('µ', "$\\mu$"));

    private final Consumer<String> warnings;

    /** Sends its warnings there. */
    public TexText(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Returns the text as one line of TeX. A character that pdflatex lacks becomes a question mark. */
    public String escape(String text) {
        return String.join(
                "", MarkedMath.split(Labels.oneLine(text), this::words, formula -> "${" + formula.tex() + "}$"));
    }

    private String words(String text) {
        StringBuilder tex = new StringBuilder();
        boolean whole = true;
        for (TexMath.Piece run : Script.split(text)) {
            if (run.level() > 0) {
                tex.append("$^{").append(run.text().replace('−', '-')).append("}$");
                continue;
            }
            int previous = ' ';
            for (int c : run.text().codePoints().toArray()) {
                String command = command(c);
                whole &= command != null;
                // Two of these in a row would join into a dash or a quotation mark.
                tex.append(c == previous && "-',".indexOf(c) >= 0 ? "{}" : "").append(command == null ? "?" : command);
                previous = c;
            }
        }
        if (!whole) {
            warnings.accept("pdflatex lacks a character of " + Labels.quoted(text)
                    + ", so the .tex files show '?' for it. Choose a label in Latin or Greek letters.");
        }
        return tex.toString();
    }

    private static @Nullable String command(int c) {
        if (!Character.isBmpCodePoint(c)) {
            return null;
        }
        String symbol = SYMBOLS.get((char) c);
        if (symbol != null) {
            return symbol;
        }
        if (c < 0x7F) {
            return ("#$%&_{}".indexOf(c) >= 0 ? "\\" : "") + (char) c;
        }
        Optional<String> math = MathCommands.nameOf(Character.toString(c));
        if (math.isPresent()) {
            return "$\\" + math.get() + "$";
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        int accent = parts.length() == 2 && Character.isLetter(parts.charAt(0)) && parts.charAt(0) < 0x7F
                ? ACCENTS.indexOf(parts.charAt(1))
                : -1;
        return accent < 0 ? null : "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
}
