package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.problemsOf;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Revisions;
import org.reajuste.engine.text.Language;

/** An invented agency that changes base in March 2024, renumbers its areas, and merges the code 11 into 10. */
final class Rebasing {
    static final AgencyBase OLD = new AgencyBase(
            base("2010-06"),
            areas("Valle=1 Costa=2 Ébano=2 Sierra=5"),
            Map.of("10", "Cement", "11", "Slag cement", "20", "Steel"),
            Map.of());
    static final AgencyBase NEW = new AgencyBase(
            base("2024-03"),
            areas("Valle=2 Costa=3 Ébano=4 Sierra=5 Isla=6"),
            Map.of("10", "Cements", "20", "Rebar"),
            Map.of("11", "10"));
    static final Agency AGENCY = Agency.of(List.of(OLD, NEW));

    /** The old base ends in March, and the new one begins in April. */
    static final IndexLibrary BOTH_BASES = files(
            on("2010-06", "10", "1", "200 210 220"),
            on("2010-06", "10", "2", "300 330 360"),
            on("2010-06", "11", "1", "400 420 440"),
            on("2010-06", "20", "1", "500 510 520"),
            on("2024-03", "10", "2", "- - - 105 110"),
            on("2024-03", "10", "3", "- - - 102 104"),
            on("2024-03", "10", "4", "- - - 101 103"));

    private Rebasing() {}

    private static Map<String, String> areas(String places) {
        Map<String, String> areas = new LinkedHashMap<>();
        for (String place : places.split(" ", -1)) {
            String[] parts = place.split("=", -1);
            areas.put(parts[0], parts[1]);
        }
        return areas;
    }

    static IndexBase base(String text) {
        return IndexBase.parse(text).orElseThrow();
    }

    /** Months from January 2024 on a base, or on none where it is empty. */
    static Series on(String base, String name, String area, String values) {
        return Series.monthly(
                new SeriesIdentity(name, area, base.isEmpty() ? null : base(base), ""),
                series(name, values).months());
    }

    static IndexLibrary files(Series... series) {
        return IndexLibrary.EMPTY.followedBy(List.of(series));
    }

    /** A series as a contract under an agency reads it. An empty base month is none. */
    static Track lookUp(
            Agency agency, IndexLibrary files, String name, String area, String baseMonth, SeriesDefinition... own) {
        return Indices.of(List.of(own), List.of(), files, agency, area, null)
                .track(name, baseMonth.isEmpty() ? null : month(baseMonth), Revisions.LATEST, "key");
    }

    /** The values from January to June 2024, with {@code -} where none can be read. */
    static String values(Track track) {
        return row(IntStream.rangeClosed(1, 6)
                .mapToObj(month -> track.find(YearMonth.of(2024, month)).orElse(null))
                .toArray());
    }

    /** The step's one fault: its path and its English message. */
    static String refusal(Runnable step) {
        List<Problem> problems = problemsOf(step);
        assertThat(problems).hasSize(1);
        return problems.get(0).path() + ": " + problems.get(0).message().in(Language.EN);
    }
}
