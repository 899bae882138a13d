package org.relaylab.documents;

import java.util.Collection;
import java.util.List;
import org.relaylab.files.text.NearestName;
import org.relaylab.files.text.TypedText;

/** Finds the name that the user meant. */
public final class Spelling {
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
        return NearestName.suggestion(typed, names);
    }
}
