"""An external allocator: one relay for all, strongest hop paired with strongest hop, equal powers.

It reads a network a line and answers with an allocation a line. Print anything else to sys.stderr.
"""

import json
import math
import sys


def watts(text):
    return float(text.split()[0])  # always in watts: "0.01 W"


def allocate(gains, power):
    first, second = gains["sourceRelay"], gains["relayDestination"]  # [relay][subcarrier]
    n = len(gains["direct"])

    def weaker_hop(k):
        return min(sum(map(math.log1p, hop[k])) for hop in (first, second))

    def ranked(hop):
        return sorted(range(n), key=lambda i: hop[i])

    relay = max(range(len(first)), key=weaker_hop)
    partner = dict(zip(ranked(first[relay]), ranked(second[relay])))
    if "total" in power:
        source_budget = relay_budget = watts(power["total"]) / 2
    else:
        source_budget, relay_budget = watts(power["source"]), watts(power["relays"][relay])
    return {
        "pairing": [partner[i] for i in range(n)],
        "relay": [relay] * n,
        "sourcePower": [source_budget / n] * n,
        "relayPower": [relay_budget / n] * n,
    }


for line in sys.stdin:
    network = json.loads(line)
    print(json.dumps(allocate(network["gains"], network["power"])), flush=True)
