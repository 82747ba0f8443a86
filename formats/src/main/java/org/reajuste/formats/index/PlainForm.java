package org.reajuste.formats.index;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.table.Column;
import org.reajuste.formats.table.Entry;
import org.reajuste.formats.table.Sheet;
import org.reajuste.formats.table.Table;
import org.reajuste.formats.table.TableOptions;
import org.reajuste.formats.table.WrittenDates;
import org.reajuste.formats.tree.Literals;

/** The plain form: a row a value, under the columns index, month and value. */
final class PlainForm {
    private static final Column INDEX = Column.required(
            "index",
            "indice, indices, serie, series, codigo, code, cod, iu, indice unificado, nombre, name, denominacion");
    private static final Column MONTH = Column.required("month", "mes, periodo, period, fecha, date");
    private static final Column VALUE = Column.required("value", "valor, valor indice, index value, numero indice");
    private static final Column AREA = Column.optional("area", "provincia, province, zona, region, area geografica");
    private static final Column PUBLISHED =
            Column.optional("published", "publicado, publicacion, fecha publicacion, publication date");
    private static final Column STATUS = Column.optional("status", "estado, condicion, situacion");
    private static final Column PROVISIONAL = Column.optional("provisional", "provisorio");
    private static final Column YEAR = Column.optional("year", "ano, anio");
    private static final Pattern NOT_FINAL = Pattern.compile("p|\\*|\\(p\\)|provis.*|prelimin.*");
    private static final Pattern FINAL = Pattern.compile("d|f|r|def.*|final|revis.*|rectific.*|oficial|official");
    private static final Messages MESSAGES = Messages.beside(PlainForm.class);

    private PlainForm() {}

    /** Reads a sheet, if it is in this form. */
    static boolean read(Sheet sheet, TableOptions options, SeriesCollector found, Problems problems) {
        Optional<Table> table =
                Table.find(sheet, List.of(INDEX, MONTH, VALUE, AREA, PUBLISHED, STATUS, PROVISIONAL, YEAR), options);
        table.ifPresent(rows -> {
            rows.requireDayFirst(MONTH);
            rows.read(List.of(VALUE), problems, entry -> add(entry, found));
        });
        return table.isPresent();
    }

    private static boolean add(Entry entry, SeriesCollector found) {
        String name = entry.required(INDEX, Entry::text);
        YearMonth month = month(entry);
        Optional<BigDecimal> value = entry.figure(VALUE);
        // A date known only to the month cannot say whether the value was out on a day of that month.
        value.ifPresent(figure -> found.add(
                name,
                entry.text(AREA).orElse(""),
                month,
                new IndexValue(figure, entry.day(PUBLISHED).orElse(null), provisional(entry), entry.place(VALUE))));
        return value.isPresent();
    }

    private static YearMonth month(Entry entry) {
        String month = entry.required(MONTH, Entry::text);
        String year = entry.text(YEAR).orElse("");
        if (!year.isEmpty()
                && year.matches("\\d{4}")
                && (month.matches("0?[1-9]|1[0-2]")
                        || WrittenDates.monthNamed(month).isPresent())) {
            return new Problems()
                    .attempt(() ->
                            WrittenDates.parse(year + "-" + month).orElseThrow().month())
                    .orElseThrow(() -> new InputException(new Problem(
                            YEAR.key(),
                            entry.place(YEAR),
                            MESSAGES.text("bad-year", year, Limit.FIRST_YEAR, Limit.LAST_YEAR),
                            true)));
        }
        return entry.required(MONTH, Entry::month);
    }

    private static boolean provisional(Entry entry) {
        if (entry.text(STATUS).isEmpty()) {
            return entry.flag(PROVISIONAL).orElse(false);
        }
        String status = Likeness.fold(entry.required(STATUS, Entry::text));
        boolean provisional = notFinal(status);
        if (!provisional && !FINAL.matcher(status).matches()) {
            throw entry.fault(STATUS, MESSAGES.text("bad-status", Literals.quoted(status)));
        }
        return provisional || entry.flag(PROVISIONAL).orElse(false);
    }

    static boolean notFinal(String status) {
        return NOT_FINAL.matcher(Likeness.fold(status)).matches();
    }
}
