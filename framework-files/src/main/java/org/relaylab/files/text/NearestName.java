package org.relaylab.files.text;

import java.util.Collection;
import java.util.Comparator;

/** Finds the name that a mistyped one is nearest to. */
public final class NearestName {
    private static final int LONGEST = 80;

    private NearestName() {}

    /** Returns " Did you mean 'joint'?" if a name is close, or else nothing. */
    public static String suggestion(String typed, Collection<String> names) {
        if (typed.length() > LONGEST) {
            return "";
        }
        String folded = TypedText.fold(typed);
        return names.stream()
                .filter(name -> distance(folded, TypedText.fold(name)) <= Math.max(1, folded.length() / 3))
                .min(Comparator.comparingInt(name -> distance(folded, TypedText.fold(name))))
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
