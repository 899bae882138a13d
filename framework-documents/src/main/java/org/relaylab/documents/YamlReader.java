package org.relaylab.documents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.files.text.TypedText;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds the tree from SnakeYAML's events, which unlike Jackson's tokens carry every anchor and exact position. */
final class YamlReader {
    /** The blanks and list dashes before a line's content. */
    private static final Pattern INDENT = Pattern.compile("(?m)^(?:[ \\t]|-(?=[ \\t]))*+(?=[^\\n#])");

    private static final Pattern DASH_BULLET = Pattern.compile("(?m)^([ \\t]*)[\u2212\u2013\u2014\u2022](?= )");
    private static final Pattern CURLY_QUOTED = Pattern.compile("[\u201C\u201E\u2018](.*)[\u201D\u201C\u2019]");
    private static final Pattern ENDS_IN_WHOLE = Pattern.compile("(.*; ?)?[-+\u2212\u2013]?\\d+");
    private static final Pattern DECIMALS = Pattern.compile("\\d[^.]*");
    private static final Pattern ZERO_PADDED = Pattern.compile("0\\d.*");
    private static final Pattern THOUSANDS = Pattern.compile("[-+\u2212\u2013]?[1-9]\\d{0,2},\\d{3}(\\D.*)?");

    private final Parser parser;
    private final IntFunction<Location> lines;
    private final Mistakes mistakes = new Mistakes();
    private final Map<String, Anchored> anchors = new HashMap<>();
    /** Both count what aliases expand to. */
    private long characters;

    private int deepest;

    private record Anchored(Node node, long characters, int depth) {}

    private YamlReader(String text, IntFunction<Location> lines) {
        this.parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
        this.lines = lines;
    }

    /** Reads text. {@code lines} gives a line's place, and for 0 that of the whole. */
    static Node read(String typed, IntFunction<Location> lines, Mistakes mistakes) {
        String text = DASH_BULLET.matcher(TypedText.plainSpaces(typed)).replaceAll("$1-");
        requireClearNesting(text, lines);
        String spaced = text.replace('\t', ' ');
        try {
            YamlReader reader = new YamlReader(spaced, lines);
            Node root = reader.document();
            mistakes.check(reader.mistakes::throwIfAny);
            return root;
        } catch (MarkedYAMLException e) {
            throw YamlSyntax.mistake(e, text, lines).because(e);
        } catch (ReaderException e) {
            throw lines.apply(lineOf(spaced, spaced.indexOf(e.getCodePoint())))
                    .mistake(String.format("this holds the invisible character U+%04X. Delete it", e.getCodePoint()))
                    .because(e);
        } catch (YAMLException | NumberFormatException e) {
            throw lines.apply(0)
                    .mistake("this is not YAML: " + e.getMessage() + ". Save it as plain text")
                    .because(e);
        }
    }

    /** YAML forbids tabs. Their width does not matter as long as each indent continues the one above it, or cuts it short. */
    private static void requireClearNesting(String text, IntFunction<Location> lines) {
        String above = "";
        for (Matcher found = INDENT.matcher(text); found.find(); ) {
            String indent = found.group().replace('-', ' ');
            if (!indent.startsWith(above) && !above.startsWith(indent)) {
                throw lines.apply(lineOf(text, found.start()))
                        .mistake(
                                "tabs and spaces are mixed, so the nesting depends on a tab's width. Indent with spaces");
            }
            above = indent;
        }
    }

    private static int lineOf(String text, int index) {
        return (int) text.substring(0, index + 1).lines().count();
    }

    private Node document() {
        parser.getEvent();
        Node root = new Node.Scalar(lines.apply(0), "");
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
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Location at = lines.apply(event.getStartMark().getLine() + 1);
        if (event instanceof AliasEvent) {
            return expand(event.getAnchor(), depth, at);
        }
        long charactersBefore = characters++;
        int deepestBefore = deepest;
        deepest = depth;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(at, text(scalar), !scalar.isPlain());
            characters += scalar.getValue().length();
        } else {
            Limits.requireDepth(++deepest, at);
            node = event instanceof SequenceStartEvent start
                    ? sequence(at, depth + 1, start.isFlow())
                    : mapping(at, depth + 1);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, characters - charactersBefore, deepest - depth));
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
        characters += anchored.characters();
        if (characters > Limits.EXPERIMENT_BYTES) {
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
        boolean plain = flow;
        int tightCommas = 0;
        int spacedCommas = 0;
        String splitNumber = "";
        Event previous = null;
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Event event = parser.peekEvent();
            plain &= event instanceof ScalarEvent scalar && scalar.isPlain();
            if (isDecimalComma(previous, event)) {
                tightCommas++;
            } else if (previous instanceof ScalarEvent
                    && !isAdjacent(previous, event)
                    && previous.getEndMark().getLine() == event.getStartMark().getLine()) {
                spacedCommas++;
            }
            if (splitNumber.isEmpty()) {
                splitNumber = splitNumber(previous, event);
            }
            previous = event;
            items.add(node(depth));
        }
        parser.getEvent();
        if (tightCommas > 0 && spacedCommas > 0) {
            mistakes.add(Values.unclearComma(at));
        }
        if (plain
                && tightCommas == items.size() - 1
                && items.stream().anyMatch(item -> item.text().contains(";"))) {
            // Where semicolons separate, as in [2,5; 3,5], commas are decimal ones.
            return new Node.Sequence(
                    at,
                    Arrays.stream(items.stream()
                                    .map(Node::text)
                                    .collect(Collectors.joining(","))
                                    .split(";"))
                            .<Node>map(item -> new Node.Scalar(at, item.strip()))
                            .toList());
        }
        if (splitNumber.isEmpty() && plain && tightCommas > 0) {
            splitNumber = thousands(items.stream().map(Node::text).toList());
        }
        if (!splitNumber.isEmpty() && spacedCommas == 0 && !isZeroPadded(items.get(0))) {
            mistakes.add(at.mistake("'" + splitNumber + "' in this list is ambiguous: its comma could mean thousands,"
                    + " decimals or two values. Write thousands with no comma and decimals with a point,"
                    + " and put a space after each separator"));
        }
        return new Node.Sequence(at, List.copyOf(items));
    }

    private Node mapping(Location at, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        Node.Entry last = null;
        Event lastValue = null;
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event keyEvent = parser.peekEvent();
            boolean decimalComma = isDecimalComma(lastValue, keyEvent);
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
                lastValue = keyEvent;
            } else if (entry.key().equals("<<")) {
                merged.addAll(entry.value().items());
                last = null;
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
                && ENDS_IN_WHOLE.matcher(left.getValue()).matches()
                && DECIMALS.matcher(right.getValue()).matches();
    }

    /** Returns two items such as 1,024, whose leading zero suggests that they are one number; or else no text. */
    private static String splitNumber(@Nullable Event before, Event after) {
        return before instanceof ScalarEvent left
                        && after instanceof ScalarEvent right
                        && isDecimalComma(left, right)
                        && ZERO_PADDED.matcher(right.getValue()).matches()
                ? left.getValue() + "," + right.getValue()
                : "";
    }

    /**
     * Returns two items that read as one number, as in [1,500] and [500,1,500]; or else no text. In a longer list whose
     * numbers do not shrink before such a pair, as in [64,128,256], they are plainly two.
     */
    private static String thousands(List<String> items) {
        return IntStream.range(0, items.size() - 1)
                .filter(i -> items.size() == 2
                        || (i > 0 && items.get(i - 1).length() > items.get(i).length()))
                .mapToObj(i -> items.get(i) + "," + items.get(i + 1))
                .filter(THOUSANDS.asMatchPredicate())
                .findFirst()
                .orElse("");
    }

    private static boolean isZeroPadded(Node node) {
        return node instanceof Node.Scalar && ZERO_PADDED.matcher(node.text()).matches();
    }

    private static boolean isAdjacent(Event before, Event after) {
        return before.getEndMark().getIndex() + 1 == after.getStartMark().getIndex();
    }

    private static boolean isEmpty(Node node) {
        return node instanceof Node.Scalar && node.text().isEmpty();
    }
}
