package org.reajuste.formats.index;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.table.DecimalMark;
import org.reajuste.formats.table.Numeral;
import org.reajuste.formats.table.TableOptions;
import org.reajuste.formats.table.Worksheet;

/** Finds the layout of each sheet that is not in the plain form, and turns its cells into values. */
final class WideTables {
    private static final Messages MESSAGES = Messages.beside(WideTables.class);
    /** A sheet with a negative figure in every so many holds changes, whatever its title says. */
    private static final int NEGATIVE_IN = 20;

    /** What feeds a chart is laid out like the series that it copies, so only its tab tells it apart. */
    private static final Pattern CHART_DATA = Pattern.compile("(?<![a-z])(graf(\\b|ic)|chart)");

    private final TableOptions options;
    private final SeriesCollector found;
    private final Problems problems;
    private final Revisions revisions = new Revisions();
    private final Map<String, String> cleanNames = new HashMap<>();

    private record Figure(Slot slot, Numeral numeral) {}

    private record Key(String name, String area, YearMonth month, Slot.Edition edition) {}

    private record Value(Slot slot, IndexValue value) {}

    WideTables(TableOptions options, SeriesCollector found, Problems problems) {
        this.options = options;
        this.found = found;
        this.problems = problems;
    }

    /** Reads a sheet, or says why it gives no series. */
    Optional<Text> read(Worksheet worksheet) {
        if (worksheet.hidden()) {
            return Optional.of(MESSAGES.text("hidden"));
        }
        if (CHART_DATA.matcher(Likeness.fold(worksheet.sheet().name())).find()) {
            return Optional.of(MESSAGES.text("chart-data"));
        }
        WideSheet sheet = laidOut(worksheet, AreaGrid::read);
        if (sheet.slots().isEmpty() && PlainForm.read(worksheet.sheet(), options, found, problems)) {
            return Optional.empty();
        }
        List<WideSheet> tried = new ArrayList<>(List.of(sheet));
        for (Consumer<WideSheet> layout : List.<Consumer<WideSheet>>of(MonthsAcross::read, MonthsDown::read)) {
            if (!hasFigures(sheet)) {
                sheet = laidOut(worksheet, layout);
                tried.add(sheet);
            }
        }
        if (!hasFigures(sheet)) {
            tried.forEach(attempt -> attempt.report(options, problems));
            return Optional.of(MESSAGES.text(tried.stream().anyMatch(WideSheet::hasChanges) ? "changes" : "no-layout"));
        }
        List<Figure> figures = figures(sheet);
        if (!sheet.isCsv()
                && figures.stream()
                                        .filter(figure ->
                                                figure.numeral().written().startsWith("-"))
                                        .count()
                                * NEGATIVE_IN
                        > Math.max(NEGATIVE_IN, figures.size())) {
            return Optional.of(MESSAGES.text("changes"));
        }
        store(sheet, values(sheet, figures));
        sheet.report(options, problems);
        return Optional.empty();
    }
    /** Applies the revision sheets, which may come before the months that they revise. */
    void finish() {
        revisions.applyTo(found);
    }

    private static WideSheet laidOut(Worksheet worksheet, Consumer<WideSheet> layout) {
        WideSheet sheet = new WideSheet(worksheet);
        layout.accept(sheet);
        return sheet;
    }

    private static boolean hasFigures(WideSheet sheet) {
        return sheet.slots().stream().anyMatch(slot -> Figures.isFigure(slot.cell()));
    }

    private List<Figure> figures(WideSheet sheet) {
        List<Figure> figures = new ArrayList<>(sheet.slots().size());
        for (Slot slot : sheet.slots()) {
            sheet.headroom().keep(1);
            try {
                Figures.numeral(slot.cell())
                        .ifPresentOrElse(
                                numeral -> figures.add(new Figure(slot, numeral)),
                                () -> sheet.fault(slot.row(), slot.column(), "not-a-number"));
            } catch (InputException e) {
                keep(e, sheet, slot);
            }
        }
        return figures;
    }

    private List<Value> values(WideSheet sheet, List<Figure> figures) {
        Optional<DecimalMark> mark = Optional.ofNullable(options.decimal())
                .or(() -> figures.stream().anyMatch(figure -> figure.numeral().ambiguous())
                        ? Numeral.markOf(figures.stream().map(Figure::numeral))
                        : Optional.empty());
        boolean pointByDelimiter = sheet.sheet().commaSeparated()
                && figures.stream().allMatch(figure -> figure.numeral().withPoint() != null);
        List<Value> values = new ArrayList<>(figures.size());
        for (Figure figure : figures) {
            sheet.headroom().keep(1);
            Slot slot = figure.slot();
            try {
                BigDecimal value = figure.numeral()
                        .value(() -> mark.or(() -> Optional.of(DecimalMark.POINT)
                                .filter(point -> pointByDelimiter
                                        && figure.numeral().written().contains("."))));
                if (value.signum() <= 0) {
                    sheet.fault(slot.row(), slot.column(), "not-positive");
                    continue;
                }
                values.add(new Value(
                        slot,
                        new IndexValue(
                                value,
                                slot.edition().published(),
                                slot.edition().provisional() || sheet.provisional(slot.cell()),
                                sheet.sheet().place(slot.row(), slot.column()))));
            } catch (InputException e) {
                keep(e, sheet, slot);
            }
        }
        return values;
    }

    private void keep(InputException fault, WideSheet sheet, Slot slot) {
        fault.problems()
                .forEach(problem -> problems.add(problem.placed(sheet.sheet().place(slot.row(), slot.column()))));
    }
    /** Two values for one month in one sheet are not versions. Footnote marks are kept where they tell the two apart; otherwise neither is taken. */
    private void store(WideSheet sheet, List<Value> values) {
        Function<Slot, String> clean = slot -> cleanNames.computeIfAbsent(slot.name(), Labels::clean);
        Set<String> marked = clashes(values, clean).stream().map(Key::name).collect(Collectors.toSet());
        Function<Slot, String> naming = slot -> marked.contains(clean.apply(slot))
                ? slot.name().replace("*", "").strip()
                : clean.apply(slot);
        Set<Key> clashes = marked.isEmpty() ? Set.of() : clashes(values, naming);
        boolean told = false;
        for (Value value : values) {
            sheet.headroom().keep(1);
            Slot slot = value.slot();
            String name = naming.apply(slot);
            if (name.isEmpty()) {
                sheet.fault(slot.row(), slot.column(), "no-name");
            } else if (!clashes.isEmpty() && clashes.contains(key(slot, name))) {
                sheet.fault(slot.row(), slot.column(), "twice");
            } else if (slot.edition().role() != Slot.Role.VALUE) {
                revisions.add(name, slot, value.value());
            } else if (found.add(name, slot.area(), slot.month(), value.value())
                    && !told
                    && slot.edition().published() == null) {
                sheet.notice(slot.row(), slot.column(), "later-version");
                told = true;
            }
        }
    }

    private static Set<Key> clashes(List<Value> values, Function<Slot, String> naming) {
        Map<Key, BigDecimal> seen = new HashMap<>();
        Set<Key> clashes = new HashSet<>();
        for (Value value : values) {
            Key key = key(value.slot(), naming.apply(value.slot()));
            BigDecimal earlier = seen.putIfAbsent(key, value.value().value());
            if (earlier != null && earlier.compareTo(value.value().value()) != 0) {
                clashes.add(key);
            }
        }
        return clashes;
    }

    private static Key key(Slot slot, String name) {
        return new Key(name, slot.area(), slot.month(), slot.edition());
    }
}
