package org.reajuste.benchmarks;

/** How much work the benchmarks do. */
enum Scale {
    FULL,
    /** Each part once, on a hundredth of its work. It shows that they all run, and its times mean nothing. */
    QUICK;

    int runs(int full) {
        return this == FULL ? full : 1;
    }

    int size(int full) {
        return this == FULL ? full : full / 100;
    }
}
