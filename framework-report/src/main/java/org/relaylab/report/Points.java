package org.relaylab.report;

import java.util.StringJoiner;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Study;

/** Sweep points inside a sentence. */
final class Points {
    private static final int LONGEST = 60;

    private Points() {}

    /** Returns as much as tells a point from the others: "10 dBm" needs no name, but "8" does. */
    static String brief(Study study, int point) {
        StringJoiner words = new StringJoiner(", ");
        for (int a = 0; a < study.axes().size(); a++) {
            Axis axis = study.axes().get(a);
            String value =
                    axis.withUnit(Caption.cell(axis, study.points().get(point).get(a)));
            boolean unitTells = !axis.unit().isEmpty()
                    && study.axes().stream()
                                    .filter(other -> other.unit().equals(axis.unit()))
                                    .count()
                            == 1;
            String name = axis.key().substring(axis.key().lastIndexOf('.') + 1);
            words.add(unitTells ? value : Labels.shortened(name, LONGEST) + " = " + Labels.shortened(value, LONGEST));
        }
        return words.toString();
    }

    /** Returns " at all 9 points" or " at 7 of 9 points", or nothing if the study has only one. */
    static String where(Study study, long points) {
        int all = study.points().size();
        if (all == 1) {
            return "";
        }
        if (points == all) {
            return all == 2 ? " at both points" : " at all " + Digits.count(all, "point");
        }
        return " at " + Digits.count(points) + " of " + Digits.count(all, "point");
    }
}
