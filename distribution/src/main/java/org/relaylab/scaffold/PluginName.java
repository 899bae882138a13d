package org.relaylab.scaffold;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** A new plugin's name, and what Java and YAML make of it. */
record PluginName(String text) {
    private static final Pattern VALID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int LONGEST = 60;
    private static final Set<String> NOT_TEXT_IN_YAML = Set.of("null", "true", "false", "yes", "no", "on", "off");

    PluginName {
        if (text.length() > LONGEST || !VALID.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' cannot name a plugin. Use up to " + LONGEST
                    + " lower-case letters and digits, joined by hyphens and starting with a letter, such as '"
                    + suggestion(text) + "'");
        }
    }

    private static String suggestion(String typed) {
        String mended = typed.replaceAll("([a-z0-9])([A-Z])", "$1-$2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_.]+", "-");
        return mended.length() <= LONGEST && VALID.matcher(mended).matches() ? mended : "my-rule";
    }

    /** The underscore is the Java Language Specification's way out for a keyword; {@code java} is reserved too. */
    String packageName() {
        String joined = text.replace("-", "");
        return SourceVersion.isKeyword(joined) || joined.equals("java") ? joined + "_" : joined;
    }

    /** The kind comes last, so that a plugin named {@code list} or {@code problem} hides no class that it imports. */
    String className(String kind) {
        String words = text.endsWith("-" + kind) ? text : text + "-" + kind;
        // PricedObjective is the one imported class that such a name could still hide.
        return Pattern.compile("(?:^|-)(.)")
                .matcher(words.equals("priced-objective") ? "my-" + words : words)
                .replaceAll(first -> first.group(1).toUpperCase(Locale.ROOT));
    }

    String inYaml() {
        return NOT_TEXT_IN_YAML.contains(text) ? "\"" + text + "\"" : text;
    }
}
