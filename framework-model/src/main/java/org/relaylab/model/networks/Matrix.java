package org.relaylab.model.networks;

/** Numbers by row and subcarrier, such as a hop's gains. */
interface Matrix {
    double get(int row, int subcarrier);
}
