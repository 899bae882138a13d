package org.relaylab.host.plugins;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relaylab.documents.BadInputException;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.TimeLimitException;

/** Puts what a plugin threw into words for its author. */
public final class Faults {
    private static final int LONGEST = 2000;
    private static final int MOST_FRAMES = 80;
    private static final int MOST_CAUSES = 20;
    private static final Pattern HOST = Pattern.compile(
            "(java|jdk|sun|com\\.sun|com\\.google\\.inject|org\\.relaylab\\.(api|files|documents|model|host|results|core|contracts|cli))\\..*");

    private Faults() {}

    /** Returns the cause and how to fix it. */
    public static String cause(Throwable thrown) {
        Throwable trouble = unwrap(thrown);
        String text;
        if (trouble instanceof ContractViolationException
                || trouble instanceof TimeLimitException
                || trouble instanceof Exits.Refused
                || trouble instanceof BadInputException
                || isOurRefusal(trouble)) {
            text = String.valueOf(trouble.getMessage());
        } else if (trouble instanceof StackOverflowError) {
            text = "overflowed its stack (StackOverflowError). Look for a method that calls itself without end";
        } else if (trouble instanceof OutOfMemoryError) {
            text = outOfMemory();
        } else if (trouble instanceof IncompatibleClassChangeError) {
            text = "was built against another version of relaylab or of a library (" + trouble.getMessage()
                    + "). Update relaylab, or rebuild the plugin";
        } else if (trouble instanceof NoClassDefFoundError) {
            text = "cannot load a class (" + trouble.getMessage()
                    + "). Put each library that the plugin needs into its JAR";
        } else {
            text = "threw " + trouble.getClass().getSimpleName()
                    + (trouble.getMessage() == null ? "" : ": " + trouble.getMessage());
        }
        return text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text;
    }

    /** Returns the cause, and how to fix it, for a plugin that, unlike the bundled ones, may have a leak. */
    public static String causeInAddedPlugin(Throwable thrown) {
        return unwrap(thrown) instanceof OutOfMemoryError
                ? "ran out of memory. Look for data that it keeps from one network to the next, as in a static field."
                        + " If it keeps none, " + memoryAdvice()
                : cause(thrown);
    }

    /** Throws the error of a full heap, if that is what was thrown or lies behind it. */
    public static void throwIfOutOfMemory(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError full) {
                throw full;
            }
            cause = cause.getCause();
        }
    }

    /** Returns what to say when the heap is too small. */
    public static String outOfMemory() {
        return "ran out of memory: " + memoryAdvice();
    }

    /** Returns the heap's size, and how to do with it, where nobody knows how much is needed. */
    public static String memoryAdvice() {
        return memoryAdvice(2 * Runtime.getRuntime().maxMemory());
    }

    /** Returns the heap's size, and how to get one of at least so many bytes. */
    public static String memoryAdvice(long wanted) {
        return "the heap is " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Give Java more (RELAYLAB_JAVA_OPTS=-Xmx" + ((wanted >> 30) + 1)
                + "g), or use fewer --threads or a smaller network";
    }

    /**
     * Returns the plugin's own line in a stack, to end a message with: that of an added JAR's author if there is one. Where relaylab has
     * refused an answer, there may be none.
     */
    public static String atLine(Throwable thrown, List<PluginJar> suspects) {
        List<StackTraceElement> frames = Arrays.stream(unwrap(thrown).getStackTrace())
                .filter(frame -> !HOST.matcher(frame.getClassName()).matches() && frame.getLineNumber() != -2)
                .takeWhile(frame -> !frame.getClassName().startsWith("picocli."))
                .toList();
        return frames.stream()
                .filter(frame -> suspects.stream().anyMatch(jar -> !jar.isBundled() && jar.owns(frame.getClassName())))
                .findFirst()
                .or(() -> frames.stream().findFirst().filter(frame -> !isOurRefusal(unwrap(thrown))))
                .map(Faults::at)
                .orElse("");
    }

    /** Returns a place in the code, as a line to end a message with. */
    public static String at(StackTraceElement frame) {
        return "\n    at " + frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                + frame.getLineNumber() + ")";
    }

    /** Returns the stack trace, with endless recursion cut short. */
    public static String stackTrace(Throwable thrown) {
        StringWriter trace = new StringWriter();
        unwrap(thrown).printStackTrace(new PrintWriter(trace));
        return trace.toString().lines().limit(MOST_FRAMES).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Returns what was really thrown, without the wrappers of reflection and class initialisation. */
    public static Throwable unwrap(Throwable thrown) {
        boolean wraps = thrown instanceof UndeclaredThrowableException
                || thrown instanceof InvocationTargetException
                || thrown instanceof ExceptionInInitializerError;
        return wraps && thrown.getCause() != null ? unwrap(thrown.getCause()) : thrown;
    }

    /** The API's values and the bundled plugins check what they are given, and their messages are meant for people. */
    private static boolean isOurRefusal(Throwable trouble) {
        StackTraceElement[] stack = trouble.getStackTrace();
        return (trouble instanceof IllegalArgumentException || trouble instanceof IllegalStateException)
                && trouble.getMessage() != null
                && stack.length > 0
                && stack[0].getClassName().startsWith("org.relaylab.");
    }
}
