package org.relaylab.figures.wording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relaylab.figures.wording.TexMath.Piece;

/** Reads a {@link TexMath} by recursive descent, and refuses all that it does not know. */
final class TexMathParser {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[A-Za-z]++|\\\\.|.");
    private static final Pattern CHARACTER = Pattern.compile("[A-Za-z0-9+=<>()\\[\\]/|,.;:!?*]");
    private static final Pattern WORD_CHARACTER = Pattern.compile("[A-Za-z0-9 +=()/,.;:-]");
    private static final Pattern SPACED = Pattern.compile("[=<>≤≥≠≈≡~→←∈]|<<|>>");
    private static final int DEEPEST = 12;
    /** TeX unwraps a group that is one accented symbol, whose scripts would then clash with the group's. */
    private static final String END_OF_GROUP = "{}}";

    private final Deque<String> tokens;
    private int depth;

    TexMathParser(String typed) {
        tokens = TOKEN.matcher(typed)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    TexMath whole() {
        TexMath all = sequence(0);
        if (!tokens.isEmpty()) {
            throw new IllegalArgumentException(
                    "a } in this formula closes nothing. Remove it, or write \\} for a brace");
        }
        return all;
    }

    /** Reads up to the end of a group. */
    private TexMath sequence(int level) {
        StringBuilder tex = new StringBuilder();
        List<Piece> pieces = new ArrayList<>();
        Set<String> scripts = new HashSet<>();
        while (!peek().isEmpty() && !peek().equals("}")) {
            String token = tokens.remove();
            TexMath next;
            if (token.equals("^") || token.equals("_")) {
                if (!scripts.add(token)) {
                    throw new IllegalArgumentException(
                            "one symbol has " + token + " twice. Group with braces, as in x_{i_j}");
                }
                next = around(token + "{", argument(token, level != 0 ? level : token.equals("^") ? 1 : -1), "}");
            } else {
                next = atom(token, level);
                if (!next.tex().isEmpty()) {
                    scripts.clear();
                }
            }
            tex.append(next.tex());
            pieces.addAll(next.pieces());
        }
        return new TexMath(tex.toString(), List.copyOf(pieces));
    }

    /** Returns the next token that is no space, or an empty string at the end. */
    private String peek() {
        while (" ".equals(tokens.peek())) {
            tokens.remove();
        }
        return tokens.isEmpty() ? "" : tokens.element();
    }

    private TexMath argument(String of, int level) {
        if (Set.of("", "}", "^", "_").contains(peek())) {
            throw new IllegalArgumentException(of + " lacks what follows it. Write it like " + of + "{x}");
        }
        if (++depth > DEEPEST) {
            throw new IllegalArgumentException("this formula is nested more than " + DEEPEST + " deep. Simplify it");
        }
        String token = tokens.remove();
        TexMath argument = token.equals("{") ? sequence(level) : atom(token, level);
        if (token.equals("{")) {
            close();
        }
        depth--;
        return argument;
    }

    private void close() {
        if (tokens.poll() == null) {
            throw new IllegalArgumentException("a { in this formula is never closed. Add its }");
        }
    }

    private TexMath atom(String token, int level) {
        if (token.startsWith("\\")) {
            return command(token.substring(1), level);
        }
        return switch (token) {
            case "{" -> {
                tokens.push(token);
                yield around("{", argument(token, level), END_OF_GROUP);
            }
            case "-", "−" -> symbol("-", "−", level);
            case "'" -> symbol("{}^{\\prime}{}", "′", level);
            case "~" -> command(" ", level);
            default -> character(token, level);
        };
    }

    private TexMath character(String token, int level) {
        if (CHARACTER.matcher(token).matches()) {
            return symbol(token, token, level);
        }
        return command(MathCommands.nameOf(token).orElseThrow(() -> strayCharacter(token)), level);
    }

    private TexMath command(String name, int level) {
        String typed = "\\" + name;
        String shown = MathCommands.SYMBOLS.get(name);
        String accent = MathCommands.ACCENTS.get(name);
        if (shown != null) {
            // A space ends the name, so that no letter after it can make it another command.
            return symbol(typed + " ", shown + (shown.matches("[A-Za-z]{2,}") && isOperandNext() ? " " : ""), level);
        } else if (accent != null) {
            TexMath base = argument(typed, level);
            return joined("{" + typed + "{" + base.tex() + "}}", base, symbol("", accent, level));
        } else if (MathCommands.ALPHABETS.contains(name)) {
            return around("{" + typed + "{", argument(typed, level), END_OF_GROUP + "}");
        } else if (MathCommands.WORDS.contains(name)) {
            return words(typed, level);
        } else if (MathCommands.SPACES.contains(name)) {
            return symbol(typed + " ", " ", level);
        } else if (MathCommands.DROPPED.contains(name)) {
            return new TexMath("", List.of());
        } else if (name.equals("sqrt")) {
            if (peek().equals("[")) {
                throw new IllegalArgumentException("a figure has only square roots. Write a power, such as x^{1/3}");
            }
            TexMath base = argument(typed, level);
            return joined("{\\sqrt{" + base.tex() + "}}", symbol("", "√", level), bracketed(base, level));
        } else if (name.equals("frac")) {
            TexMath over = argument(typed, level);
            TexMath under = argument(typed, level);
            return joined(
                    "{\\frac{" + over.tex() + "}{" + under.tex() + "}}",
                    bracketed(over, level),
                    symbol("", "/", level),
                    bracketed(under, level),
                    symbol("", isOperandNext() ? " " : "", level));
        }
        throw new IllegalArgumentException("a figure's mathematics cannot hold " + typed + ". Use Greek letters,"
                + " common symbols, ^, _, \\frac, \\sqrt, \\bar, \\hat, \\mathrm or \\text; docs/figures.md lists all");
    }

    private boolean isOperandNext() {
        return peek().matches("[A-Za-z0-9]|\\\\(?!left)[A-Za-z]+");
    }

    private TexMath words(String command, int level) {
        if (!peek().equals("{")) {
            throw new IllegalArgumentException(command + " lacks its braces. Write it like " + command + "{out}");
        }
        tokens.remove();
        StringBuilder words = new StringBuilder();
        while (!tokens.isEmpty() && !tokens.element().equals("}")) {
            if (!WORD_CHARACTER.matcher(tokens.element()).matches()) {
                throw strayCharacter(tokens.element());
            }
            words.append(tokens.remove());
        }
        close();
        // \text needs amsmath, and \mbox alone would not shrink in a subscript.
        String tex = words.toString().replace(" ", "\\ ").replace("-", "\\mbox{-}");
        return new TexMath("{\\mathrm{" + tex + "}}", List.of(new Piece(words.toString(), level)));
    }

    private static IllegalArgumentException strayCharacter(String token) {
        return new IllegalArgumentException(
                token.chars().anyMatch(Character::isISOControl)
                        ? "this formula holds a control character. In double quotes YAML reads \\b or \\t as one, so use single quotes"
                        : "this formula cannot hold '" + token + "' there. Move it outside the $ signs");
    }

    private static TexMath symbol(String tex, String shown, int level) {
        boolean isSpaced = level == 0 && SPACED.matcher(shown).matches();
        return new TexMath(tex, List.of(new Piece(isSpaced ? " " + shown + " " : shown, level)));
    }

    private static TexMath around(String before, TexMath inner, String after) {
        return new TexMath(before + inner.tex() + after, inner.pieces());
    }

    private static TexMath joined(String tex, TexMath... parts) {
        List<Piece> pieces = new ArrayList<>();
        for (TexMath part : parts) {
            pieces.addAll(part.pieces());
        }
        return new TexMath(tex, List.copyOf(pieces));
    }

    /** On one line, a part of a fraction or a root needs brackets unless it is one symbol or one number. */
    private static TexMath bracketed(TexMath part, int level) {
        String base = part.pieces().stream()
                .filter(piece -> piece.level() == level)
                .map(Piece::text)
                .collect(Collectors.joining());
        return base.matches("\\P{M}\\p{M}?|[\\d.]*")
                ? part
                : joined("", symbol("", "(", level), part, symbol("", ")", level));
    }
}
