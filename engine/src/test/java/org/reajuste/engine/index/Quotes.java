package org.reajuste.engine.index;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.reajuste.engine.Samples;

/** Short ways to write daily series. */
final class Quotes {
    private Quotes() {}

    /** Days of 2024 apart by spaces, such as {@code 01-15=110,111p}: commas part a day's versions. */
    static Series daily(String quotes) {
        NavigableMap<LocalDate, List<IndexValue>> days = new TreeMap<>();
        for (String quote : quotes.split(" ", -1)) {
            String[] parts = quote.split("=", -1);
            days.put(
                    LocalDate.parse("2024-" + parts[0]),
                    Arrays.stream(parts[1].split(",", -1)).map(Samples::version).toList());
        }
        return Series.daily(SeriesIdentity.named("A"), days);
    }
}
