package org.relaylab.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.results.study.Shard;
import org.relaylab.results.study.Study;

/** Reads options' values as an experiment's are read, with the same kind of message. */
final class Arguments {
    private Arguments() {}

    static long whole(String text, String option, long least, long most) {
        return Values.whole(new Node.Scalar(Location.of(option), text), "it", least, most);
    }

    static int point(String text, Study study) {
        return (int) whole(text, "--point", 0, study.points().size() - 1L);
    }

    /** Reads a sweep point, or {@code all}. */
    static List<Integer> points(String text, Study study) {
        return text.strip().equalsIgnoreCase("all")
                ? IntStream.range(0, study.points().size()).boxed().toList()
                : List.of(point(text, study));
    }

    /** Returns the experiment whose trials are the networks of a split. */
    static Experiment split(String text, Experiment experiment) {
        return Spelling.require("split", text, List.of("test", "train"), Location.of("--split")) == 0
                ? experiment
                : experiment.training();
    }

    static Shard shard(String text) {
        Matcher parts = Pattern.compile("(\\d{1,7})/(\\d{1,7})").matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(1)) >= Integer.parseInt(parts.group(2))) {
            throw Location.of("--shard")
                    .mistake("'" + text
                            + "' is no shard. Write I/N, where I counts from 0: 0/3, 1/3 and 2/3 are the three thirds");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
