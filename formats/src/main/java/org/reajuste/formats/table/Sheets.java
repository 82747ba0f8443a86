package org.reajuste.formats.table;

import java.util.List;
import org.reajuste.engine.input.Limit;
import org.reajuste.formats.source.Source;

/** Opens a table's file by what is in it, whatever it is called. */
public final class Sheets {
    private Sheets() {}

    public static List<Sheet> read(Source source) {
        Limit.TABLE_BYTES.check(source.size(), source.place());
        return List.of(CsvSheet.read(source));
    }
}
