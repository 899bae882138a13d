/**
 * Every trial's values on disk, in files that are only appended to.
 *
 * <p>There is one file for each allocator on each kind of network, named by a hash of all its inputs. So a changed input
 * means another file, and old numbers are neither shown nor lost. A file is a run of records:
 *
 * <pre>
 * record  = "RLT1", int32 length of body, int32 CRC-32C of the file's key and the body, body
 * body    = int64 first trial, int32 trials, deflated columns and series, and the outcomes if any is kept
 * columns = int32 count, then for each: int64 key, a state byte a trial, a float64 for each value,
 *           and for each failure an int32 that numbers its message, then the message if it is new
 * series  = for each trial whose Records are stored: int32 offset from the first trial, and those Records
 * outcomes = for each trial: int32 length, which is 0 if it has none, and a KeptOutcome
 * </pre>
 *
 * The keys 0 and 1 are the rate and its bound. Where the problem has an objective or a least rate, 2 is the value, 3
 * its bound, and 4 says whether the trial is unmet. The key 5 marks the trials whose allocation is kept. Any
 * other key is a metric's hash.
 *
 * <p>Numbers are big-endian. Records may overlap: the first result of a trial stands, and anything replaces a failure.
 */
@NullMarked
package org.relaylab.results.store;

import org.jspecify.annotations.NullMarked;
