package org.reajuste.formats.report;

import static org.reajuste.formats.report.Words.headers;
import static org.reajuste.formats.report.Words.say;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesSurvey;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.document.Block;
import org.reajuste.formats.document.Document;
import org.reajuste.formats.index.IndexFile;
import org.reajuste.formats.json.Json;
import org.reajuste.formats.json.ProblemJson;

/** The series of some index files, and the sheets that gave none. */
public record IndexListReport(IndexLibrary library, List<Problem> passedOver) implements Report {
    private static final int MONTHS_SHOWN = 3;

    public static IndexListReport of(List<IndexFile> files) {
        return new IndexListReport(
                IndexFile.library(IndexLibrary.EMPTY, files),
                files.stream().flatMap(file -> file.passedOver().stream()).toList());
    }

    @Override
    public Json json() {
        return new Json()
                .put("series", library.series(), series -> {
                    SeriesSurvey survey = SeriesSurvey.of(series);
                    return new Json()
                            .put("index", series.name())
                            .put("area", series.area())
                            .put("first", series.months().firstKey())
                            .put("last", series.months().lastKey())
                            .put("values", series.months().size())
                            .put(
                                    "gaps",
                                    survey.gaps(),
                                    gap -> new Json().put("first", gap.first()).put("last", gap.last()))
                            .put("revisions", survey.revised())
                            .put("suspectedBaseChanges", survey.suspectedRebases());
                })
                .put("passedOver", passedOver, ProblemJson::of);
    }

    @Override
    public Document document() {
        List<Block> blocks = new ArrayList<>(
                List.of(Block.Paragraph.of(say("series.count", library.series().size()))));
        blocks.add(new Block.Grid(
                        headers(
                                "index",
                                "area",
                                "series.first",
                                "series.last",
                                "series.values",
                                "series.gaps",
                                "series.revised",
                                "series.rebases"),
                        library.series().stream()
                                .map(SeriesSurvey::of)
                                .map(IndexListReport::row)
                                .toList())
                .withoutEmptyColumns());
        if (!passedOver.isEmpty()) {
            blocks.add(Block.Section.of(
                    say("passed-over"),
                    new Block.Remarks(passedOver.stream()
                            .map(sheet -> Block.Remark.of(Text.concat(Text.of(sheet.place()), ": ", sheet.message())))
                            .toList())));
        }
        return new Document(say("indices"), blocks);
    }

    private static Block.GridRow row(SeriesSurvey survey) {
        Series series = survey.series();
        return Block.GridRow.of(
                series.name(),
                series.area().isEmpty() ? null : series.area(),
                series.months().firstKey(),
                series.months().lastKey(),
                BigDecimal.valueOf(series.months().size()),
                few(survey.gaps()),
                few(survey.revised()),
                few(survey.suspectedRebases()));
    }

    private static Text few(List<?> months) {
        if (months.size() > MONTHS_SHOWN) {
            return say("and-more", months.subList(0, MONTHS_SHOWN), months.size() - MONTHS_SHOWN);
        }
        return months.isEmpty() ? Text.EMPTY : Text.of(months);
    }
}
