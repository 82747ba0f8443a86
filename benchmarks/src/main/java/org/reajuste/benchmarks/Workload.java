package org.reajuste.benchmarks;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded Peruvian contracts of 8 terms, with an advance and a schedule, on 60 shared series. */
record Workload(int number, int firstMonth, List<Integer> series, List<Long> cents, List<Long> scheduled) {
    static final List<String> COEFFICIENTS =
            List.of("0.257", "0.099", "0.139", "0.078", "0.101", "0.063", "0.096", "0.167");
    static final int SERIES = 60;
    static final int MONTHS = 24;
    static final int HISTORY = 96;
    private static final YearMonth START = YearMonth.of(2015, 1);

    /** A contract whose certificates are spread over two years. */
    static Workload of(int number, int certificates) {
        Random random = new Random(number);
        List<Long> cents =
                random.longs(certificates, 1_000_000, 20_000_000).boxed().toList();
        long monthly = cents.stream().mapToLong(Long::longValue).sum() / MONTHS + 1;
        return new Workload(
                number,
                random.nextInt(HISTORY - MONTHS - 3),
                random.ints(0, SERIES)
                        .distinct()
                        .limit(COEFFICIENTS.size())
                        .boxed()
                        .toList(),
                cents,
                Collections.nCopies(MONTHS, monthly));
    }

    /** Each series' values, month by month. */
    static List<List<BigDecimal>> indices() {
        Random random = new Random(0);
        return Stream.generate(() -> Stream.iterate(
                                20_000L + random.nextInt(60_000), value -> value + random.nextInt(700) - 200)
                        .limit(HISTORY)
                        .map(value -> BigDecimal.valueOf(value, 2))
                        .toList())
                .limit(SERIES)
                .toList();
    }

    static String indicesCsv() {
        List<List<BigDecimal>> indices = indices();
        return IntStream.range(0, SERIES * HISTORY)
                .mapToObj(at -> (at / HISTORY + 1) + "," + START.plusMonths(at % HISTORY) + ","
                        + indices.get(at / HISTORY).get(at % HISTORY) + "\n")
                .collect(Collectors.joining("", "index,month,value\n", ""));
    }

    /** A certificate's period, counted from the first month of the series. */
    int period(int certificate) {
        return firstMonth + 1 + (int) ((long) certificate * MONTHS / cents.size());
    }

    /** The contract as one line of JSON; each certificate ends with {@code more}. */
    String json(String more) {
        long amount = scheduled.get(0) * MONTHS;
        return ("{'id':'c" + number + "','jurisdiction':'PE','currency':'PEN','amount':" + money(amount)
                        + ",'dates':{'budget':'" + START.plusMonths(firstMonth) + "'},'formulas':[{'terms':"
                        + list(
                                series.size(),
                                at -> "{'symbol':'" + (char) ('A' + at) + "','coefficient':" + COEFFICIENTS.get(at)
                                        + ",'index':'" + (series.get(at) + 1) + "'}")
                        + "}],'advances':[{'id':'a','amount':" + money(amount / 10) + ",'paid':'"
                        + START.plusMonths(firstMonth + 1L) + "'}],'schedule':"
                        + list(
                                MONTHS,
                                at -> "{'period':'" + START.plusMonths(firstMonth + 1L + at) + "','amount':"
                                        + money(scheduled.get(at)) + "}")
                        + ",'certificates':"
                        + list(
                                cents.size(),
                                at -> "{'id':'v" + at + "','period':'" + START.plusMonths(period(at)) + "','amount':"
                                        + money(cents.get(at)) + more + "}")
                        + "}")
                .replace('\'', '"');
    }

    static BigDecimal money(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
    }
}
