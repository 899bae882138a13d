/** What relaylab and the Spark application say to each other. It needs only the JDK, since both load it. */
@NullMarked
package org.relaylab.spark.link;

import org.jspecify.annotations.NullMarked;
