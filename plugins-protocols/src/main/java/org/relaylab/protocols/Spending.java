package org.relaylab.protocols;

/** The nats that a path spends on the source's and on the relay's power. An SNR that is out of reach costs infinitely much. */
record Spending(double source, double relay) {
    double sum() {
        return source + relay;
    }
}
