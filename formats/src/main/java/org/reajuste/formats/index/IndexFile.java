package org.reajuste.formats.index;

import java.util.ArrayList;
import java.util.List;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.table.Sheet;
import org.reajuste.formats.table.Sheets;
import org.reajuste.formats.table.TableOptions;

/**
 * What was found in an index file.
 *
 * @param passedOver the sheets that gave no series, each with the reason
 */
public record IndexFile(String name, List<Series> series, List<Problem> passedOver) {
    private static final Messages MESSAGES = Messages.beside(IndexFile.class);

    /**
     * Reads a file by its layout, whatever it is called.
     *
     * @throws InputException where a cell cannot be read, or the file has no index at all
     */
    public static IndexFile read(Source source, TableOptions options) {
        SeriesCollector found = new SeriesCollector();
        Problems problems = new Problems();
        List<Problem> passedOver = new ArrayList<>();
        for (Sheet sheet : Sheets.read(source)) {
            if (!PlainForm.read(sheet, options, found, problems)) {
                passedOver.add(Problem.at(sheet.place(), MESSAGES.text("no-layout")));
            }
        }
        problems.throwIfAny();
        List<Series> series = found.series();
        if (series.isEmpty()) {
            throw new InputException(Problem.at(source.place(), MESSAGES.text("no-series")));
        }
        return new IndexFile(source.name(), series, List.copyOf(passedOver));
    }

    /** The files as one library. Where two disagree on a value, the later file has the later version. */
    public static IndexLibrary library(IndexLibrary start, List<IndexFile> files) {
        IndexLibrary library = start;
        for (IndexFile file : files) {
            library = library.followedBy(file.series());
        }
        return library;
    }
}
