/**
 * The Spark engine's side that knows relaylab, and never sees a class of Spark's.
 *
 * <p>relaylab packs the experiment into a {@link org.relaylab.spark.Bundle}, starts Spark's driver as a process of its
 * own, and sends it batches of jobs. On each executor a {@link org.relaylab.spark.BatchExecutor} computes them, in a class
 * loader that holds only the bundle's JARs. To Spark, batches and their results are bytes.
 */
@NullMarked
package org.relaylab.spark;

import org.jspecify.annotations.NullMarked;
