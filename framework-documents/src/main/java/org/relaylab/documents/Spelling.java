package org.relaylab.documents;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.relaylab.files.text.TypedText;

/** Finds the name that the user meant. */
public final class Spelling {
    private static final int LONGEST = 80;

    private Spelling() {}

    /** Returns where a name is in a list, or −1: as written or, failing that, whatever its case and hyphens. */
    public static int indexOf(String typed, List<String> names) {
        int exact = names.indexOf(typed);
        if (exact >= 0) {
            return exact;
        }
        String folded = TypedText.fold(typed);
        for (int index = 0; index < names.size(); index++) {
            if (TypedText.fold(names.get(index)).equals(folded)) {
                return index;
            }
        }
        return -1;
    }

    /** Returns where a name is in a list, or refuses it with the names that there are. */
    public static int require(String what, String typed, List<String> names, Location at) {
        int index = indexOf(typed, names);
        if (index < 0) {
            throw at.mistake("unknown " + what + " '" + typed + "'." + suggestion(typed, names) + " Use one of: "
                    + String.join(", ", names));
        }
        return index;
    }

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
