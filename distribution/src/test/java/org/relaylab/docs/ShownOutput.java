package org.relaylab.docs;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Output as the manual shows it: whole lines, which may stand anywhere in the real output. "…" marks what may vary,
 * such as a time or a path. On a line of its own it stands for any lines, and elsewhere for any text within one line.
 * All white space counts alike, so that a page may wrap a long line.
 */
record ShownOutput(String text) {
    private static final String ANY_LINES = "(?m:\\s*^ *… *$\\s*)";

    /** Maven writes such codes even when it is quiet and has no terminal. A reader does not see them. */
    private static final String COLOUR_CODE = "\\e\\[[\\d;]*m";

    private static final Pattern TOKEN = Pattern.compile(ANY_LINES + "|\\s+|…|[^\\s…]+");

    /** Returns whether the real output has these lines. Lines of nothing but "…" show nothing, and never do. */
    boolean isIn(String output) {
        String lines = TOKEN.matcher(withoutOuterGaps())
                .results()
                .map(MatchResult::group)
                .map(ShownOutput::regex)
                .collect(Collectors.joining("", "(?m)^ *", " *$"));
        String visible = output.replaceAll(COLOUR_CODE, "");
        return !text.replace("…", "").isBlank()
                && Pattern.compile(lines).matcher(visible).find();
    }

    /** Any lines may come before and after anyway. */
    private String withoutOuterGaps() {
        return text.replaceAll("\\A" + ANY_LINES + "|" + ANY_LINES + "\\z", "").strip();
    }

    private static String regex(String token) {
        if (token.equals("…")) {
            return ".*";
        }
        if (token.contains("…")) {
            return " *$(?s:.*?)^ *";
        }
        return token.isBlank() ? "\\s+" : Pattern.quote(token);
    }
}
