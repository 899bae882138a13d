/** The Spark application: it runs on Spark's class path, and never sees a class of core's. */
@NullMarked
package org.relaylab.spark.driver;

import org.jspecify.annotations.NullMarked;
