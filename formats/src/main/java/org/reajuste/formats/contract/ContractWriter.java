package org.reajuste.formats.contract;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.formula.Component;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesDefinition;
import org.reajuste.engine.index.SeriesName;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.tree.Node;

/** Parts of a contract as the tree that a contract file would hold for them. */
public final class ContractWriter {
    private static final Place NOWHERE = Place.of("");

    private ContractWriter() {}

    /** A mapping from names and values, without those that are null. */
    public static Node.Mapping mapping(@Nullable Object... pairs) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            Object value = pairs[i + 1];
            if (value != null) {
                entries.put(String.valueOf(pairs[i]), node(value));
            }
        }
        return new Node.Mapping(entries, NOWHERE);
    }

    private static Node node(Object value) {
        if (value instanceof Node node) {
            return node;
        }
        return value instanceof List<?> items
                ? new Node.Sequence(items.stream().map(ContractWriter::node).toList(), NOWHERE)
                : new Node.Scalar(Text.of(value).in(Language.EN), NOWHERE);
    }

    /** The fixed share and the terms. */
    public static Node.Mapping formula(Formula formula) {
        return mapping(
                "fixed",
                formula.fixed().signum() == 0 ? null : formula.fixed(),
                "terms",
                formula.terms().stream().map(ContractWriter::term).toList());
    }

    private static Node term(Term term) {
        List<Component> components = term.components();
        return mapping(
                "symbol",
                term.symbol(),
                "coefficient",
                term.coefficient(),
                "role",
                term.role(),
                "index",
                term.mixed() || components.isEmpty() ? null : components.get(0).index(),
                "mix",
                term.mixed()
                        ? components.stream()
                                .map(line -> mapping("index", line.index(), "weight", line.weight()))
                                .toList()
                        : null);
    }

    /** A series' values from a month on, with their versions. */
    public static Node.Mapping series(Series series, YearMonth from) {
        Map<String, Node> months = new LinkedHashMap<>();
        series.months().tailMap(from, true).forEach((month, versions) -> {
            IndexValue first = versions.get(0);
            months.put(
                    month.toString(),
                    node(
                            versions.size() == 1 && first.published() == null && !first.provisional()
                                    ? first.value()
                                    : versions.stream()
                                            .map(each -> mapping(
                                                    "value",
                                                    each.value(),
                                                    "published",
                                                    each.published(),
                                                    "provisional",
                                                    each.provisional() ? "true" : null))
                                            .toList()));
        });
        return new Node.Mapping(months, NOWHERE);
    }

    /** A contract with the values that it takes from index files written into it, so that it needs them no more. */
    public static Node selfContained(ContractFile file, IndexLibrary library) {
        Contract contract = file.contract();
        Node.Mapping tree = (Node.Mapping) file.tree();
        Node.Mapping indices = tree.entries().get("indices") instanceof Node.Mapping own ? own : mapping();
        Map<String, String> names = new LinkedHashMap<>();
        namesIn(contract).forEach(name -> names.putIfAbsent(SeriesName.of(name).whole(), name));
        for (String name : names.values()) {
            List<Series> filed =
                    library.find(SeriesName.of(name), contract.heading().area());
            Optional<SeriesDefinition> own = contract.indices().stream()
                    .filter(definition -> definition.name().equals(name))
                    .findFirst();
            if (filed.size() == 1 && own.filter(Derivation.class::isInstance).isEmpty()) {
                indices = indices.with(
                        name,
                        series(
                                own.map(series -> ((Series) series).over(filed.get(0)))
                                        .orElse(filed.get(0)),
                                firstMonth(contract)));
            }
        }
        return indices.entries().isEmpty() ? tree : tree.with("indices", indices);
    }

    private static Stream<String> namesIn(Contract contract) {
        return Stream.of(
                        contract.indices().stream().map(SeriesDefinition::name),
                        contract.formulas().stream()
                                .flatMap(formula -> formula.terms().stream())
                                .flatMap(term -> term.components().stream())
                                .map(Component::index),
                        contract.indices().stream()
                                .flatMap(definition -> definition instanceof Derivation derived
                                        ? Stream.of(derived.first(), derived.second())
                                        : Stream.empty()))
                .flatMap(Function.identity());
    }

    /** A year before anything that the contract dates, which leaves room for any usual month rule. */
    private static YearMonth firstMonth(Contract contract) {
        Dates dates = contract.heading().dates();
        return Stream.of(
                        Stream.of(contract.baseMonth()),
                        contract.formulas().stream().map(Formula::baseMonth),
                        Stream.of(dates.bidClosing(), dates.budget(), dates.signed())
                                .filter(Objects::nonNull)
                                .map(DayOrMonth::month),
                        contract.indices().stream()
                                .map(definition -> definition instanceof Derivation derived ? derived.at() : null))
                .flatMap(Function.identity())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(YearMonth.of(Limit.FIRST_YEAR, 1))
                .minusYears(1);
    }
}
