package org.reajuste.formats.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesDefinition;
import org.reajuste.engine.index.SeriesName;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.tree.Field;
import org.reajuste.formats.tree.Literals;

/** Reads the series that a contract writes or derives. */
final class SeriesReader {
    private static final List<String> VERSION_KEYS = List.of("value", "published", "provisional");
    private static final Messages MESSAGES = Messages.beside(SeriesReader.class);

    private SeriesReader() {}

    static List<SeriesDefinition> read(Field indices) {
        List<SeriesDefinition> definitions = new ArrayList<>();
        Map<String, String> names = new HashMap<>();
        for (Field field : indices.entries()) {
            String earlier = names.putIfAbsent(SeriesName.of(field.key()).whole(), field.key());
            if (earlier != null) {
                field.fault(MESSAGES.text("repeated-series", field.key(), earlier));
            }
            definitions.add(Arrays.stream(Derivation.Operation.values())
                    .filter(operation -> field.get(operation.key()).given())
                    .findFirst()
                    .<SeriesDefinition>map(operation -> derivation(field, operation))
                    .orElseGet(() -> series(field)));
        }
        return definitions;
    }

    private static Derivation derivation(Field field, Derivation.Operation operation) {
        boolean link = operation == Derivation.Operation.LINK;
        field.withKeys(link ? List.of(operation.key(), "at") : List.of(operation.key()));
        List<String> operands =
                field.get(operation.key()).list(name -> name.as(Literals::name).orElse(""));
        if (operands.size() != 2) {
            field.get(operation.key()).fault(MESSAGES.text("two-series", operation));
            operands = List.of("", "");
        }
        return new Derivation(
                field.key(),
                operation,
                operands.get(0),
                operands.get(1),
                link ? field.required("at").as(Literals::month).orElse(null) : null);
    }

    private static Series series(Field field) {
        NavigableMap<YearMonth, List<IndexValue>> months = new TreeMap<>();
        for (Field entry : field.entries()) {
            List<IndexValue> versions = (entry.isList() ? entry.list(SeriesReader::version) : List.of(version(entry)))
                    .stream().flatMap(Optional::stream).toList();
            entry.keyAs(Literals::month).ifPresent(month -> {
                if (!versions.isEmpty() && months.put(month, versions) != null) {
                    entry.fault(MESSAGES.text("repeated-month", month));
                }
            });
        }
        return new Series(field.key(), "", months);
    }

    private static Optional<IndexValue> version(Field field) {
        if (!field.isMapping()) {
            return field.as(Literals::number).map(value -> IndexValue.of(value, field.place()));
        }
        field.withKeys(VERSION_KEYS);
        LocalDate published = field.get("published").as(Literals::day).orElse(null);
        boolean provisional = field.get("provisional").flag();
        return field.required("value")
                .as(Literals::number)
                .map(value -> new IndexValue(value, published, provisional, field.place()));
    }
}
