package org.relaylab.spark;

import org.relaylab.spark.link.Message;

/** Words Spark's failures for the user. */
final class Failures {
    private static final String CHOOSE_JAVA =
            "Point JAVA_HOME at Java 17 (in Spark's conf/spark-env.sh, if it is set there)";

    private Failures() {}

    /** Returns the cause without a full stop. Where Spark and its Java do not fit, it says so, and what to do. */
    static String describe(Message.Failure failure) {
        String cause = failure.cause().replaceFirst("[.\\s]+$", "");
        // The Hadoop library of Spark up to 4.1 calls Subject.getSubject, which throws from Java 23 on.
        if (cause.contains("getSubject is ")) {
            return "this Spark does not run on Java 23 or later. " + CHOOSE_JAVA
                    + ", or use Spark 4.3 or later. Spark said: " + cause;
        }
        if (cause.contains("UnsupportedClassVersionError")) {
            return "Spark was started with a Java that is too old. " + CHOOSE_JAVA + ". Spark said: " + cause;
        }
        return cause;
    }
}
