package org.reajuste.formats.index;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.source.Headroom;
import org.reajuste.formats.table.Cell;
import org.reajuste.formats.table.Row;
import org.reajuste.formats.table.Sheet;
import org.reajuste.formats.table.TableOptions;
import org.reajuste.formats.table.Worksheet;
import org.reajuste.formats.table.WrittenDates;
import org.reajuste.formats.tree.Literals;

/** One sheet as a layout reads it: the cells that hold values, and what could not be understood among them. */
final class WideSheet {
    private static final Messages MESSAGES = Messages.beside(WideSheet.class);
    private final Worksheet worksheet;
    private final Headroom headroom;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();
    private final List<Problem> notices = new ArrayList<>();
    private @Nullable List<String> notes;
    private boolean changes;

    WideSheet(Worksheet worksheet) {
        this.worksheet = worksheet;
        headroom = new Headroom(worksheet.sheet().file());
    }

    Sheet sheet() {
        return worksheet.sheet();
    }

    List<Row> rows() {
        return sheet().rows();
    }

    boolean isCsv() {
        return sheet().name().isEmpty();
    }
    /** The titles in a range of rows, up to a column, and in the text boxes. */
    Titles titles(int from, int to, int lastColumn) {
        return Titles.of(worksheet.captions(), rows().subList(from, Math.max(from, to)), lastColumn);
    }
    /** The name of a table's only series. */
    String nameFrom(Titles titles) {
        return titles.name()
                .orElseGet(() -> isCsv() ? sheet().file().replaceAll(".*[/\\\\]|\\.\\w+$", "") : sheet().name());
    }

    boolean provisional(Cell cell) {
        return Figures.provisional(cell, notes());
    }

    private List<String> notes() {
        if (notes == null) {
            Stream<String> lone = rows().stream()
                    .map(row -> row.cells().stream()
                            .filter(filled -> !filled.isEmpty())
                            .limit(2)
                            .toList())
                    .filter(cells -> cells.size() == 1)
                    .map(cells -> cells.get(0).text());
            notes = Stream.concat(worksheet.captions().stream(), lone)
                    .map(Labels::spaced)
                    .toList();
        }
        return notes;
    }

    void add(Slot slot) {
        if (!Figures.noValue(slot.cell())) {
            headroom.keep(1);
            slots.add(slot);
        }
    }

    Headroom headroom() {
        return headroom;
    }

    List<Slot> slots() {
        return slots;
    }
    /** A cell that is left unread: an error in a CSV file, which its user can mend, and a notice in a workbook. */
    void fault(Row row, int column, String key) {
        headroom.keep(1);
        (isCsv() ? faults : notices).add(problem(row, column, key));
    }

    /** A cell that should be a month. One whose year is past the limit is told so. */
    void notAMonth(Row row, int column) {
        try {
            WrittenDates.parse(row.cell(column).text());
        } catch (InputException e) {
            if (e.pastLimit()) {
                (isCsv() ? faults : notices).add(e.problems().get(0).placed(sheet().place(row, column)));
                return;
            }
        }
        fault(row, column, "not-a-month");
    }

    void notice(Row row, int column, String key) {
        notices.add(problem(row, column, key));
    }

    private Problem problem(Row row, int column, String key) {
        return Problem.at(
                sheet().place(row, column),
                MESSAGES.text(key, Literals.quoted(row.cell(column).text())));
    }

    void report(TableOptions options, Problems problems) {
        faults.forEach(problems::add);
        notices.stream().distinct().forEach(options.notices());
    }
    /** Records that a table was left out because it holds percentage changes. */
    void sawChanges() {
        changes = true;
    }

    boolean hasChanges() {
        return changes;
    }
    /** Whether a figure stands where the header has ended: in a CSV file, an unquoted decimal comma has then shifted the row. */
    boolean overflows(Row row, int width) {
        for (int column = width; isCsv() && column < row.cells().size(); column++) {
            if (Figures.isFigure(row.cell(column))) {
                fault(row, column, "no-header");
                return true;
            }
        }
        return false;
    }
    /** The column of the nearest filled cell at or left of one, as a merged header spans the columns after it; -1 where none is. */
    static int spanning(Row row, int column, int first) {
        int at = column;
        while (at >= first && row.cell(at).isEmpty()) {
            at--;
        }
        return at >= first ? at : -1;
    }

    /** The month that a note calls provisional for the rows marked {@code *}, if this row's labels bear that mark. */
    Optional<YearMonth> provisionalMonth(Row row, int labels) {
        boolean marked = row.cells().stream()
                .limit(labels)
                .anyMatch(cell -> (" " + Labels.spaced(cell.text()) + " ").contains(" * "));
        return marked
                ? new Titles(notes().stream()
                                .filter(note -> note.startsWith("* ")
                                        && Likeness.fold(note).contains("provis"))
                                .toList())
                        .month()
                : Optional.empty();
    }
}
