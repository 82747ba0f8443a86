package org.reajuste.engine.budget;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Looks for the grouping with the least error: among all where they are few, else by improving on the one by size. */
final class BestGrouping {
    private static final int MOST_TRIED = 20_000;

    private final Grouper grouper;
    private final Function<List<Integer>, BigDecimal> error;
    private List<Integer> best;
    private BigDecimal least;
    private int tried;

    private BestGrouping(Grouper grouper, Function<List<Integer>, BigDecimal> error) {
        this.grouper = grouper;
        this.error = error;
        best = grouper.bySize();
        least = error.apply(best);
    }

    static List<Integer> of(Grouper grouper, Function<List<Integer>, BigDecimal> error) {
        BestGrouping search = new BestGrouping(grouper, error);
        if (BigInteger.valueOf(grouper.labels()).pow(search.best.size()).compareTo(BigInteger.valueOf(MOST_TRIED))
                <= 0) {
            search.tryAll(new ArrayList<>());
        } else {
            search.improve();
        }
        return search.best;
    }

    private void tryAll(List<Integer> start) {
        if (start.size() == best.size()) {
            consider(List.copyOf(start));
            return;
        }
        for (int label = 0; label < grouper.labels(); label++) {
            start.add(label);
            tryAll(start);
            start.remove(start.size() - 1);
        }
    }

    /** Moves one index, or swaps two, for as long as that helps. */
    private void improve() {
        for (List<Integer> before = List.of(); !before.equals(best); ) {
            before = best;
            for (int one = 0; one < best.size() && tried < MOST_TRIED; one++) {
                for (int label = 0; label < grouper.labels(); label++) {
                    List<Integer> moved = new ArrayList<>(best);
                    moved.set(one, label);
                    consider(moved);
                }
                for (int other = 0; other < one; other++) {
                    List<Integer> swapped = new ArrayList<>(best);
                    Collections.swap(swapped, one, other);
                    consider(swapped);
                }
            }
        }
    }

    private void consider(List<Integer> grouping) {
        if (grouping.equals(best)) {
            return;
        }
        tried++;
        BigDecimal its = grouper.withinLimits(grouping) ? error.apply(grouping) : least;
        if (its.compareTo(least) < 0) {
            best = grouping;
            least = its;
        }
    }
}
