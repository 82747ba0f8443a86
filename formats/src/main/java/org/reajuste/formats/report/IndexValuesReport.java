package org.reajuste.formats.report;

import static org.reajuste.formats.report.Words.say;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.prices.BuiltIndices;
import org.reajuste.engine.prices.Restatement;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.document.Block;
import org.reajuste.formats.document.Document;
import org.reajuste.formats.json.Json;
import org.reajuste.formats.json.ProblemJson;
import org.reajuste.formats.json.StatementJson;

/**
 * Index values in the plain form, with every version, oldest first.
 *
 * @param unrebased the same series as they were read, to work changes out from; empty for no changes
 * @param notes what was left out
 */
public record IndexValuesReport(List<Series> series, List<Series> unrebased, List<Problem> notes) implements Report {
    /** The decimals of a built or rebased index unless others are asked for, and of a percentage. */
    public static final int USUAL_DECIMALS = 2;

    private static final List<String> COLUMNS = List.of("index", "month", "value", "area", "published", "status");
    private static final List<String> CHANGES = List.of("monthly", "yearToDate", "twelveMonths");

    public static IndexValuesReport of(BuiltIndices built) {
        return new IndexValuesReport(built.series(), List.of(), built.leftOut());
    }

    /** Series, perhaps on another base and with their changes. Those without a value in the new base month are left out. */
    public static IndexValuesReport of(List<Series> all, Optional<YearMonth> base, int decimals, boolean changes) {
        List<Series> shown = new ArrayList<>();
        List<Series> sources = new ArrayList<>();
        List<Problem> notes = new ArrayList<>();
        for (Series each : all) {
            base.map(month -> Restatement.rebased(each, month, decimals))
                    .orElse(Optional.of(each))
                    .ifPresentOrElse(
                            series -> {
                                shown.add(series);
                                sources.add(each);
                            },
                            () -> notes.add(Problem.of(
                                    (each.name() + " " + each.area()).strip(),
                                    say("not-rebased", base.orElseThrow()))));
        }
        if (shown.isEmpty() && !notes.isEmpty()) {
            throw new InputException(notes.subList(0, Math.min(notes.size(), Problems.MOST)));
        }
        return new IndexValuesReport(shown, changes ? sources : List.of(), notes);
    }

    private List<String> columns() {
        return Stream.concat(COLUMNS.stream(), unrebased.isEmpty() ? Stream.empty() : CHANGES.stream())
                .toList();
    }

    @Override
    public Json json() {
        return new Json().put("values", rows(), row -> Json.of(columns(), row)).put("notes", notes, ProblemJson::of);
    }

    @Override
    public Document document() {
        Block remarks = new Block.Remarks(notes.stream()
                .map(note -> Block.Remark.of(Text.concat(note.path(), ": ", note.message())))
                .toList());
        return new Document(say("indices"), notes.isEmpty() ? List.of(table()) : List.of(table(), remarks));
    }

    @Override
    public Block.Grid table() {
        return new Block.Grid(
                columns().stream().map(Text::of).toList(),
                rows().stream().map(Block.GridRow::of).toList());
    }

    private List<List<@Nullable Object>> rows() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            Series each = series.get(i);
            Optional<Series> source = unrebased.isEmpty() ? Optional.empty() : Optional.of(unrebased.get(i));
            each.months()
                    .forEach((month, versions) -> IntStream.range(0, versions.size())
                            .forEach(at -> {
                                IndexValue version = versions.get(at);
                                List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                                        each.name(),
                                        month,
                                        version.value(),
                                        each.area(),
                                        version.published(),
                                        StatementJson.status(version.provisional())));
                                source.ifPresent(read -> Stream.of(1, month.getMonthValue(), 12)
                                        .forEach(back -> row.add(Restatement.changeSince(
                                                        read,
                                                        month.minusMonths(back),
                                                        Objects.requireNonNull(read.months()
                                                                        .get(month))
                                                                .get(at)
                                                                .value(),
                                                        USUAL_DECIMALS)
                                                .orElse(null))));
                                rows.add(row);
                            }));
        }
        return rows;
    }
}
