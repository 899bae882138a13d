package org.relaylab.core.study;

import org.relaylab.api.Metric;

/**
 * One metric of a study.
 *
 * @param label its name in the results
 * @param type the plugin's bare name, such as {@code outage}
 * @param unit empty if it has none
 * @param share whether its mean is a share of the trials
 */
public record Measure(
        String label, String type, String unit, Metric.Better better, boolean share, boolean reproducible) {}
