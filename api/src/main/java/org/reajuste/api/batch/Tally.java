package org.reajuste.api.batch;

/**
 * How a batch's lines have gone so far.
 *
 * @param refused against their regime
 * @param unusable not contracts, or impossible to settle
 */
public record Tally(long settled, long refused, long unusable) {
    static final Tally NONE = new Tally(0, 0, 0);
    static final Tally SETTLED = new Tally(1, 0, 0);
    static final Tally REFUSED = new Tally(0, 1, 0);
    static final Tally UNUSABLE = new Tally(0, 0, 1);

    Tally plus(Tally other) {
        return new Tally(settled + other.settled, refused + other.refused, unusable + other.unusable);
    }

    public long lines() {
        return settled + refused + unusable;
    }
}
