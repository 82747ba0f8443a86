package org.reajuste.formats.document;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;

/** Writes a table as CSV: UTF-8, commas, and figures in their plain form. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private Csv() {}

    public static void write(Block.Grid grid, Language language, OutputStream out) {
        try {
            CSVPrinter printer =
                    new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), FORMAT);
            printer.printRecord(grid.headers().stream().map(cell -> shown(cell, language)));
            for (Block.GridRow row : grid.rows()) {
                printer.printRecord(
                        row.cells().stream().map(cell -> shown(cell, language)).toList());
            }
            printer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
    private static String shown(Text cell, Language language) {
        String text = PlainText.harmless(cell.in(language));
        return !(cell instanceof Figure)
                        && !text.isBlank()
                        && "=+-@".indexOf(text.strip().charAt(0)) >= 0
                ? "'" + text
                : text;
    }
}
