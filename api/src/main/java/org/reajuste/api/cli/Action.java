package org.reajuste.api.cli;

/** One command, with its arguments filled in. */
interface Action {
    int DONE = 0;
    /** Against the regime, a claim that differs, or a batch with such lines. */
    int OBJECTION = 1;

    int UNUSABLE = 2;

    /** Runs, and gives the exit code. */
    int run(Terminal terminal);
}
