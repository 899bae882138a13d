package org.relaylab.core.summary;

/** A trial where an allocator did badly against the baseline. Rates are in bit/s/Hz. */
public record WorstTrial(long trial, double rate, double baselineRate) {}
