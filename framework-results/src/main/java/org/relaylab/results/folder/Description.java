package org.relaylab.results.folder;

import org.relaylab.results.study.Plan;

/**
 * What a result folder says of its experiment.
 *
 * @param experiment the effective experiment, as YAML
 * @param shards into how many shards its trials were split; 1 if they were not
 */
public record Description(String experiment, Manifest manifest, Plan plan, int shards) {}
