package org.relaylab.core.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relaylab.files.text.TypedText;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds the tree from SnakeYAML's events, which unlike Jackson's tokens carry every anchor and exact position. */
final class YamlReader {
    private static final Pattern TAB_INDENT = Pattern.compile("(?m)^ *\\t");
    private static final Pattern DASH_BULLET = Pattern.compile("(?m)^([ \\t]*)[\u2212\u2013\u2014\u2022](?= )");
    private static final Pattern CURLY_QUOTED = Pattern.compile("[\u201C\u201E\u2018](.*)[\u201D\u201C\u2019]");

    private final Parser parser;
    private final Location whole;
    private final Mistakes mistakes = new Mistakes();
    private final Map<String, Anchored> anchors = new HashMap<>();
    /** Both count what aliases expand to. */
    private long values;

    private int deepest;

    private record Anchored(Node node, long values, int depth) {}

    private YamlReader(String text, Location whole) {
        this.parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
        this.whole = whole;
    }

    static Node read(String typed, Location whole) {
        String text = DASH_BULLET.matcher(TypedText.plainSpaces(typed)).replaceAll("$1-");
        Matcher tab = TAB_INDENT.matcher(text);
        if (!tab.find()) {
            return withTabWidth(1, text, whole);
        }
        // YAML forbids tabs. They are safe to accept where every usual width that parses means the same.
        Map<String, Node> readings = new LinkedHashMap<>();
        for (int width : new int[] {2, 4, 8}) {
            new Mistakes()
                    .read(() -> withTabWidth(width, text, whole))
                    .ifPresent(node -> readings.putIfAbsent(YamlWriter.inline(node), node));
        }
        if (readings.size() > 1) {
            throw whole.atLine((int) text.substring(0, tab.end()).lines().count())
                    .mistake("tabs and spaces are mixed, so the nesting depends on a tab's width. Indent with spaces");
        }
        return readings.values().stream().findFirst().orElseGet(() -> withTabWidth(4, text, whole));
    }

    private static Node withTabWidth(int width, String text, Location whole) {
        StringBuilder spaced = new StringBuilder();
        boolean indenting = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            indenting = c == '\n' || (indenting && (c == ' ' || c == '\t'));
            spaced.append(c != '\t' ? c : " ".repeat(indenting ? width : 1));
        }
        try {
            return new YamlReader(spaced.toString(), whole).document();
        } catch (MarkedYAMLException e) {
            throw syntaxMistake(e, text, whole).because(e);
        } catch (YAMLException | NumberFormatException e) {
            throw whole.mistake("this is not YAML: " + e.getMessage() + ". Save it as plain text")
                    .because(e);
        }
    }

    private static BadInputException syntaxMistake(MarkedYAMLException e, String text, Location whole) {
        List<String> lines = text.lines().toList();
        int first = 0;
        while (first < lines.size() - 1 && lines.get(first).strip().matches("|#.*|---")) {
            first++;
        }
        if (lines.size() > first + 1 && !lines.get(first).matches(".*[:{\\[].*")) {
            return whole.atLine(first + 1).mistake("this line is not `key: value`. If it is a title, begin it with #");
        }
        boolean unclosed =
                e.getContextMark() != null && String.valueOf(e.getContext()).matches(".*(flow|quoted|simple key).*");
        Mark mark = unclosed ? e.getContextMark() : e.getProblemMark();
        return whole.atLine(mark == null ? 0 : mark.getLine() + 1)
                .mistake("this is not valid YAML: " + e.getProblem()
                        + ". Check the indentation, that brackets and quotes close, and that a space follows each colon;"
                        + " put text with : # & * % or commas in quotes");
    }

    private Node document() {
        parser.getEvent();
        Node root = new Node.Scalar(whole, "");
        while (!parser.getEvent().is(Event.ID.StreamEnd)) {
            Node next = node(0);
            parser.getEvent();
            if (!isEmpty(next)) {
                if (!isEmpty(root)) {
                    throw next.at().mistake("a second document begins here. Remove the `---` line, or use two files");
                }
                root = next;
            }
        }
        mistakes.throwIfAny();
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Location at = whole.atLine(event.getStartMark().getLine() + 1);
        if (event instanceof AliasEvent) {
            return expand(event.getAnchor(), depth, at);
        }
        long valuesBefore = values++;
        int deepestBefore = deepest;
        deepest = depth;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(at, text(scalar));
        } else {
            Limits.requireDepth(++deepest, at);
            node = event instanceof SequenceStartEvent start
                    ? sequence(at, depth + 1, start.isFlow())
                    : mapping(at, depth + 1);
        }
        if (event.getAnchor() != null) {
            long size = values
                    - valuesBefore
                    + (node instanceof Node.Scalar ? node.text().length() / 2 : 0);
            anchors.put(event.getAnchor(), new Anchored(node, size, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node expand(String anchor, int depth, Location at) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw at.mistake("the alias *" + anchor + " has no finished anchor before it. Define &" + anchor
                    + " first, or put the text in quotes");
        }
        values += anchored.values();
        if (values > Limits.VALUES) {
            throw at.mistake("aliases expand this file past the limit of 1 MB. Use fewer of them");
        }
        deepest = Math.max(deepest, depth + anchored.depth());
        Limits.requireDepth(deepest, at);
        return anchored.node();
    }

    private static String text(ScalarEvent scalar) {
        String text = scalar.getValue();
        if (!scalar.isPlain()) {
            return text;
        }
        Matcher quoted = CURLY_QUOTED.matcher(text);
        return quoted.matches() ? quoted.group(1) : text.equals("~") || text.equals("null") ? "" : text;
    }

    private Node sequence(Location at, int depth, boolean flow) {
        List<Node> items = new ArrayList<>();
        boolean plain = false;
        int tightCommas = 0;
        int spacedCommas = 0;
        Event previous = null;
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Event event = parser.peekEvent();
            plain = event instanceof ScalarEvent scalar && scalar.isPlain();
            if (isDecimalComma(previous, event)) {
                tightCommas++;
            } else if (previous instanceof ScalarEvent
                    && !isAdjacent(previous, event)
                    && previous.getEndMark().getLine() == event.getStartMark().getLine()) {
                spacedCommas++;
            }
            previous = event;
            items.add(node(depth));
        }
        parser.getEvent();
        if (tightCommas > 0 && spacedCommas > 0) {
            mistakes.add(at.mistake("a comma between two digits in this list could be a decimal comma or a separator."
                    + " Write decimals with a point, and put a space after each separator"));
        }
        if (flow && plain && items.size() == 1) {
            return new Node.Sequence(
                    at,
                    Arrays.stream(items.get(0).text().split(";"))
                            .<Node>map(item -> new Node.Scalar(at, item.strip()))
                            .toList());
        }
        return new Node.Sequence(at, List.copyOf(items));
    }

    private Node mapping(Location at, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        Node.Entry last = null;
        Event lastValue = null;
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            boolean decimalComma = isDecimalComma(lastValue, parser.peekEvent());
            Node key = node(depth);
            lastValue = parser.peekEvent();
            Node.Entry entry = new Node.Entry(key.at(), key.text(), node(depth));
            if (decimalComma && last != null && isEmpty(entry.value())) {
                // YAML splits {exponent: 3,5} into a 3 and a key 5 with no value.
                last = new Node.Entry(
                        last.at(),
                        last.key(),
                        new Node.Scalar(last.at(), last.value().text() + "," + entry.key()));
                entries.put(last.key(), last);
                lastValue = null;
            } else if (entry.key().equals("<<")) {
                merged.addAll(entry.value().items());
            } else {
                Node.Entry first = entries.putIfAbsent(entry.key(), entry);
                if (first != null) {
                    mistakes.add(Values.duplicate(first, entry));
                }
                last = entry;
            }
        }
        parser.getEvent();
        for (Node other : merged) {
            Values.mapping(other, "what << merges", "<<: *anchor")
                    .entries()
                    .forEach(entry -> entries.putIfAbsent(entry.key(), entry));
        }
        return new Node.Mapping(at, List.copyOf(entries.values()));
    }

    private static boolean isDecimalComma(@Nullable Event before, Event after) {
        return before instanceof ScalarEvent left
                && after instanceof ScalarEvent right
                && left.isPlain()
                && right.isPlain()
                && isAdjacent(left, right)
                && left.getValue().matches("[-+\u2212]?\\d+")
                && right.getValue().matches("\\d[^.]*");
    }

    private static boolean isAdjacent(Event before, Event after) {
        return before.getEndMark().getIndex() + 1 == after.getStartMark().getIndex();
    }

    private static boolean isEmpty(Node node) {
        return node instanceof Node.Scalar && node.text().isEmpty();
    }
}
