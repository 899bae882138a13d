package org.relaylab.formulas;

import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relaylab.files.text.NearestName;
import org.relaylab.files.text.TypedText;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product {(+ | -) product}
 * product = signed {(* | /) signed}
 * signed  = {+ | -} atom [^ {+ | -} atom]
 * atom    = number | name | function(sum {, sum}) | (sum)
 * </pre>
 */
final class Parser {
    static final String NAME = "[\\p{L}_][\\p{L}\\d_]*";

    private static final int MOST_NESTING = 50;
    /** How many characters a message shows before a mistake. */
    private static final int EXCERPT = 20;

    private static final Pattern TOKEN =
            Pattern.compile("(?<number>(\\d+(\\.(?![*/^])\\d*)?|\\.\\d+)([eE][+-]?\\d+)?)|(?<name>" + NAME + "(\\."
                    + NAME + ")?)|\\*\\*|\\.[*/^]|\\S");

    private static final Map<String, String> SPELLINGS =
            Map.of("**", "^", ".^", "^", ".*", "*", "./", "/", "·", "*", "⋅", "*", "×", "*", "∗", "*", "π", "pi");

    private static final Map<String, Operation> OPERATIONS = Map.of(
            "ln",
            Operation.LN,
            "exp",
            Operation.EXP,
            "sqrt",
            Operation.SQRT,
            "abs",
            Operation.ABS,
            "min",
            Operation.MIN,
            "max",
            Operation.MAX,
            "Q",
            Operation.Q,
            "Qinv",
            Operation.QINV);

    private static final Map<String, Integer> LOGARITHM_BASES = Map.of("log2", 2, "log10", 10);

    static final List<String> FUNCTIONS = Stream.concat(OPERATIONS.keySet().stream(), LOGARITHM_BASES.keySet().stream())
            .sorted()
            .toList();

    private final String key;
    private final String text;
    private final Scope scope;
    private final Arithmetic steps;
    private final Matcher tokens;
    private int nesting;

    // The next token, which is empty at the end.
    private String token = "";
    private int tokenAt;
    private boolean isNumber;
    private boolean isName;

    private Parser(String key, String text, Scope scope) {
        this.key = key;
        this.text = text;
        this.scope = scope;
        steps = scope.steps();
        tokens = TOKEN.matcher(text);
        advance();
    }

    /**
     * Returns the step that gives a text's value.
     *
     * @param key what messages call the text
     */
    static int parse(String key, String text, Scope scope) {
        Parser parser = new Parser(key, TypedText.plainDashes(TypedText.plainSpaces(text)), scope);
        int result = parser.sum();
        if (!parser.token.isEmpty()) {
            throw parser.unexpected();
        }
        return result;
    }

    private int sum() {
        int sum = product();
        while (token.equals("+") || token.equals("-")) {
            sum = steps.of(advance().equals("+") ? Operation.ADD : Operation.SUBTRACT, sum, product());
        }
        return sum;
    }

    private int product() {
        int product = signed(this::power);
        while (token.equals("*") || token.equals("/")) {
            product = steps.of(
                    advance().equals("*") ? Operation.MULTIPLY : Operation.DIVIDE, product, signed(this::power));
        }
        return product;
    }

    private int signed(IntSupplier operand) {
        boolean isNegative = false;
        while (token.equals("+") || token.equals("-")) {
            isNegative ^= advance().equals("-");
        }
        return isNegative ? steps.of(Operation.NEGATE, operand.getAsInt()) : operand.getAsInt();
    }

    private int power() {
        int base = atom();
        if (!skip("^")) {
            return base;
        }
        int exponent = signed(this::atom);
        if (token.equals("^")) {
            throw mistake(tokenAt, "MATLAB and Python read a^b^c differently. Write (a^b)^c or a^(b^c)");
        }
        return steps.of(Operation.POWER, base, exponent);
    }

    private int atom() {
        int at = tokenAt;
        if (isNumber) {
            double number = Double.parseDouble(advance());
            if (Double.isInfinite(number)) {
                throw mistake(at, "this number is too large. Numbers end near 1e308");
            }
            return steps.number(number);
        }
        if (token.equals("(")) {
            return bracketed(this::sum);
        }
        if (!isName) {
            throw token.isEmpty() || "*/^),".contains(token)
                    ? mistake(at, "a number, a name or a bracket is missing here. Add it")
                    : unexpected();
        }
        String name = advance();
        if (name.equals("log")) {
            throw mistake(at, "log has three meanings. Write ln, log2 or log10");
        }
        if (FUNCTIONS.contains(name)) {
            return call(name, at);
        }
        return scope.find(name)
                .orElseThrow(() -> mistake(
                        at,
                        token.equals("(")
                                ? "unknown function '" + name + "'." + NearestName.suggestion(name, FUNCTIONS)
                                        + " Use one of: " + String.join(", ", FUNCTIONS)
                                : scope.whyUnknown(name)));
    }

    private int call(String function, int at) {
        if (!token.equals("(")) {
            throw mistake(at, function + " is a function. Write " + function + "(...)");
        }
        Operation operation = OPERATIONS.getOrDefault(function, Operation.LN);
        int value = bracketed(() -> {
            int first = sum();
            if (token.equals(",") != (operation.operands() == 2) && (token.equals(",") || token.equals(")"))) {
                throw mistake(
                        at,
                        function
                                + (token.equals(",")
                                        ? " takes one value. Write decimals with a point"
                                        : " takes two or more values. Put commas between them"));
            }
            while (skip(",")) {
                first = steps.of(operation, first, sum());
            }
            return operation.operands() == 1 ? steps.of(operation, first) : first;
        });
        Integer base = LOGARITHM_BASES.get(function);
        return base == null ? value : steps.of(Operation.DIVIDE, value, steps.number(StrictMath.log(base)));
    }

    private int bracketed(IntSupplier inside) {
        int at = tokenAt;
        if (++nesting > MOST_NESTING) {
            throw mistake(
                    at,
                    "brackets are nested more than " + MOST_NESTING
                            + " deep, which is the limit. Name a part under `where`");
        }
        advance();
        int value = inside.getAsInt();
        if (!skip(")")) {
            throw token.isEmpty()
                    ? mistake(
                            at,
                            "this bracket is not closed. Add the ')'. Inside {...}, put a formula that has a comma in quotes")
                    : unexpected();
        }
        nesting--;
        return value;
    }

    private IllegalArgumentException unexpected() {
        if (isNumber || isName || token.equals("(")) {
            return mistake(
                    tokenAt,
                    "a sign is missing before '" + token
                            + "'. Write a product with *, and give a quantity such as 3 dB a name under `where`");
        }
        return mistake(
                tokenAt,
                switch (token) {
                    case ")" -> "this bracket closes nothing. Remove it, or add its '('";
                    case "," -> "a comma only parts the values of min and max. Write decimals with a point";
                    default -> "'" + token + "' has no meaning in a formula. Use + - * / ^ and round brackets";
                });
    }

    private IllegalArgumentException mistake(int at, String cause) {
        int from = Math.max(0, at - EXCERPT);
        String before = at == 0
                ? ""
                : ", after '" + (from > 0 ? "..." : "")
                        + text.substring(from, at).strip().replaceAll("\\s+", " ") + "'";
        return new IllegalArgumentException("`" + key + "`, at character " + (at + 1) + before + ": " + cause);
    }

    private boolean skip(String expected) {
        boolean isNext = token.equals(expected);
        if (isNext) {
            advance();
        }
        return isNext;
    }

    /** Moves on, and returns the token that it leaves. */
    private String advance() {
        String left = token;
        boolean found = tokens.find();
        token = found ? SPELLINGS.getOrDefault(tokens.group(), tokens.group()) : "";
        tokenAt = found ? tokens.start() : text.length();
        isNumber = found && tokens.group("number") != null;
        isName = found && tokens.group("name") != null;
        return left;
    }
}
