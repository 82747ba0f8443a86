package org.reajuste.formats.workbook;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Reading;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.settlement.Amortization;
import org.reajuste.engine.settlement.Line;
import org.reajuste.engine.text.Text;

/** Every index value that a statement rests on, once. */
final class IndexSheet {
    private final Layout layout;
    private final StepTable table;
    private final Map<Key, Expression> cells = new HashMap<>();

    private record Key(String series, YearMonth month, Fraction value) {}

    IndexSheet(Layout layout, List<Line> lines) {
        this.layout = layout;
        table = layout.table("indices", Column.SERIES, Column.MONTH, Column.VALUE, Column.STATUS, Column.ORIGIN);
        Map<String, NavigableMap<YearMonth, Reading>> bySeries = new LinkedHashMap<>();
        for (Line line : lines) {
            FactorSheet.factorsOf(line)
                    .flatMap(factor -> factor.terms().stream())
                    .flatMap(term -> term.indices().stream())
                    .forEach(pair -> {
                        collect(pair.base(), bySeries);
                        collect(pair.current(), bySeries);
                    });
            for (Amortization taken : line.amortizations()) {
                if (taken instanceof Amortization.Materials materials && materials.indices() != null) {
                    collect(materials.indices().paid(), bySeries);
                }
            }
        }
        bySeries.values().forEach(series -> series.values().forEach(this::cell));
    }

    private static void collect(Reading reading, Map<String, NavigableMap<YearMonth, Reading>> bySeries) {
        NavigableMap<YearMonth, Reading> known = bySeries.get(reading.series());
        if (known == null || !known.containsKey(reading.month())) {
            reading.operands().forEach(operand -> collect(operand, bySeries));
            bySeries.computeIfAbsent(reading.series(), series -> new TreeMap<>())
                    .put(reading.month(), reading);
        }
    }

    Expression cell(Reading reading) {
        Key key = new Key(reading.series(), reading.month(), reading.value());
        Expression cell = cells.get(key);
        if (cell == null) {
            cell = write(reading, reading.operands().stream().map(this::cell).toList());
            cells.put(key, cell);
        }
        return cell;
    }

    private Expression write(Reading reading, List<Expression> operands) {
        table.next(reading.provisional() ? Look.Ink.WARNING : Look.Ink.PLAIN)
                .text(Column.SERIES, reading.series())
                .text(Column.MONTH, reading.month())
                .text(Column.STATUS, layout.say(reading.provisional() ? "provisional" : "definitive"));
        IndexValue version = reading.version();
        if (version != null) {
            table.text(
                    Column.ORIGIN,
                    version.published() == null
                            ? version.origin()
                            : Book.MESSAGES.text("published", version.origin(), version.published()));
            return table.input(Column.VALUE, version.value());
        }
        Expression value = operands.get(0);
        List<Object> origin = new ArrayList<>(List.of(named(reading.operands().get(0))));
        for (int i = 1; i < operands.size(); i++) {
            // The third operand is a link's: the new series in the month of the link.
            boolean divides = i == 2 || reading.operation() == Derivation.Operation.DIVIDE;
            value = divides ? value.over(operands.get(i)) : value.times(operands.get(i));
            origin.addAll(List.of(divides ? "/" : "×", named(reading.operands().get(i))));
        }
        return table.text(Column.ORIGIN, Text.join(" ", origin)).put(Column.VALUE, value);
    }

    private static String named(Reading reading) {
        return reading.series() + " (" + reading.month() + ")";
    }
}
