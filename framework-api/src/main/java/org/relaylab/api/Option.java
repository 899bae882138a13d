package org.relaylab.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of an options record. Validation, defaults and {@code relaylab plugins} all come from it.
 *
 * <p>The component's name is the key in an experiment; {@code type} is taken, and so are {@code label} and
 * {@code protocol} for an allocator and {@code label} for a metric. An allocator with no option {@code objective} gets the host's key of that name. Its type is one of:
 *
 * <ul>
 *   <li>{@code int}, {@code long}, {@code double}, {@code boolean} or {@code String};
 *   <li>an enum, whose {@code HIGH_SNR} is written {@code high-snr};
 *   <li>a quantity of {@link org.relaylab.api.units};
 *   <li>{@link java.nio.file.Path}, a file that the host finds beside the experiment, hashes and ships to a cluster;
 *   <li>{@link Command}, a program;
 *   <li>an extension point, which is filled with the plugin that the user names;
 *   <li>another options record, such as {@link Completion};
 *   <li>a {@code List} or {@code Optional} of any of these. A list of files also takes patterns such as {@code *.npz};
 *   <li>a {@code Map} from the user's own names, as {@code String}s in their order, to any of these.
 * </ul>
 *
 * <pre>{@code
 * record Options(@Option(doc = "How often every swap is tried.", orElse = "2") int passes) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Option {
    /** Returns one sentence on what the option does. */
    String doc();

    /**
     * Returns the default, written as in an experiment: {@code "3.5"}, {@code "2 km"}, {@code "hungarian"}. With no
     * default the option is required, unless it is an {@code Optional}.
     */
    String orElse() default "";
}
