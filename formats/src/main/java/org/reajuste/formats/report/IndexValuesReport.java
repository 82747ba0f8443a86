package org.reajuste.formats.report;

import static org.reajuste.formats.report.Words.say;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.document.Block;
import org.reajuste.formats.document.Document;
import org.reajuste.formats.json.Json;

/** Index values in the plain form, with every version, oldest first. */
public record IndexValuesReport(List<Series> series) implements Report {
    private static final List<String> COLUMNS = List.of("index", "month", "value", "area", "published", "status");

    @Override
    public Json json() {
        return new Json().put("values", rows().toList(), row -> Json.of(COLUMNS, row));
    }

    @Override
    public Document document() {
        return new Document(say("indices"), List.of(table()));
    }

    @Override
    public Block.Grid table() {
        return new Block.Grid(
                COLUMNS.stream().map(Text::of).toList(),
                rows().map(Block.GridRow::of).toList());
    }

    private Stream<List<@Nullable Object>> rows() {
        return series.stream()
                .flatMap(each -> each.months().entrySet().stream()
                        .flatMap(month -> month.getValue().stream()
                                .map(version -> Arrays.<@Nullable Object>asList(
                                        each.name(),
                                        month.getKey(),
                                        version.value(),
                                        each.area(),
                                        version.published(),
                                        version.provisional() ? "provisional" : "definitive"))));
    }
}
