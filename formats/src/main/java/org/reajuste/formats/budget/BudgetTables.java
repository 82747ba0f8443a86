package org.reajuste.formats.budget;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reajuste.engine.budget.Budget;
import org.reajuste.engine.budget.Markups;
import org.reajuste.engine.budget.Resource;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.text.Keyword;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.layout.CellValues;
import org.reajuste.formats.layout.Column;
import org.reajuste.formats.layout.Entry;
import org.reajuste.formats.layout.Table;
import org.reajuste.formats.layout.TotalRows;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.table.TableOptions;
import org.reajuste.formats.tree.Literals;

/** Reads a list of resources, or a budget with its unit-price analyses. */
public final class BudgetTables {
    private static final Messages MESSAGES = Messages.beside(BudgetTables.class);
    private static final Column RESOURCE =
            Column.required("resource", "recurso, insumo, descripcion, description, componente, material");
    private static final Column COST = Column.required(
            "cost", "costo, coste, costo total, total cost, monto, importe, amount, parcial, total, valor");
    private static final Column INDEX = Column.optional("index", "indice, iu, indice unificado, indice inec, serie");
    private static final Column SYMBOL = Column.optional("symbol", "simbolo, grupo, group, termino, term, monomio");
    private static final Column ROLE = Column.optional("role", "rol, clase, funcion");
    private static final Column WAGE = Column.optional(
            "wage", "salario, jornal, salario hora, salario horario, salario real horario, hourly wage");
    private static final Column ITEM = Column.required("item", "rubro, partida, codigo, code");
    private static final Column QUANTITY = Column.required("quantity", "cantidad, metrado, cant, qty");
    private static final Column PRICE =
            Column.required("price", "precio, tarifa, precio unitario, unit price, costo unitario");
    private static final Column UNIT_PRICE =
            Column.required("unitPrice", "precio unitario, pu, p unitario, precio, price");
    private static final Pattern WHOLE_COST =
            Pattern.compile("(?:costos?|presupuesto|precio) (?:directos?|total)(?: total)?[ :.]*");
    private static final Map<String, Role> SPANISH_ROLES = Map.of(
            "manoobra",
            Role.LABOUR,
            "labor",
            Role.LABOUR,
            "materiales",
            Role.MATERIALS,
            "material",
            Role.MATERIALS,
            "equipo",
            Role.EQUIPMENT,
            "equipos",
            Role.EQUIPMENT,
            "gastosgenerales",
            Role.OVERHEAD,
            "preciosalconsumidor",
            Role.CONSUMER_PRICES,
            "noprincipal",
            Role.NON_PRINCIPAL,
            "otro",
            Role.OTHER);

    private BudgetTables() {}

    /** With {@code items}, {@code resources} holds their unit-price analyses. */
    public static Budget read(Source resources, Optional<Source> items, Markups markups, TableOptions options) {
        return read(resources, items, markups, options, options);
    }

    /** The same, where the table of items has options of its own. */
    public static Budget read(
            Source resources,
            Optional<Source> items,
            Markups markups,
            TableOptions options,
            TableOptions ofItemsTable) {
        Problems problems = new Problems();
        if (items.isEmpty()) {
            Table table = table(resources, List.of(RESOURCE, COST, INDEX, SYMBOL, ROLE, WAGE), options);
            List<Resource> read = table.read(
                    List.of(COST, WAGE), problems, entry -> resource(entry, entry.required(COST, Entry::cost)));
            problems.throwIfAny();
            table.remarkOn(COST, entry -> CellValues.isDash(entry.cell(COST)) ? Optional.empty() : entry.figure(COST));
            return costing(new Budget(read, List.of()), resources);
        }
        Map<String, Place> seen = new HashMap<>();
        Table ofItems = table(items.get(), List.of(ITEM, QUANTITY, UNIT_PRICE), ofItemsTable);
        List<Budget.PricedItem> priced =
                ofItems.read(List.of(QUANTITY, UNIT_PRICE), problems, entry -> item(entry, seen)).stream()
                        .flatMap(Optional::stream)
                        .toList();
        Table ofAnalyses =
                table(resources, List.of(ITEM, RESOURCE, QUANTITY, PRICE, INDEX, SYMBOL, ROLE, WAGE), options);
        List<Budget.AnalysisLine> analyses = ofAnalyses.read(
                List.of(QUANTITY, PRICE, WAGE),
                problems,
                entry -> new Budget.AnalysisLine(
                        entry.required(ITEM, Entry::text),
                        resource(
                                entry,
                                entry.required(QUANTITY, Entry::notNegative)
                                        .multiply(entry.required(PRICE, Entry::notNegative)))));
        problems.throwIfAny();
        ofItems.remarkOnProducts(entry -> product(entry, UNIT_PRICE));
        ofAnalyses.remarkOnProducts(entry -> product(entry, PRICE));
        return costing(Budget.of(priced, analyses, markups), resources);
    }

    private static Budget costing(Budget budget, Source source) {
        budget.requireCost(source.place());
        return budget;
    }

    private static Table table(Source source, List<Column> columns, TableOptions options) {
        return Table.read(source, columns, options)
                .withTotalsCalled(label -> TotalRows.opensWithTotal(label)
                        || WHOLE_COST.matcher(Likeness.fold(label)).matches());
    }

    private static Optional<BigDecimal> product(Entry entry, Column price) {
        return entry.figure(QUANTITY).flatMap(quantity -> entry.figure(price).map(quantity::multiply));
    }

    /** Empty for a chapter's heading, which has neither quantity nor price. */
    private static Optional<Budget.PricedItem> item(Entry entry, Map<String, Place> seen) {
        if (entry.text(QUANTITY).isEmpty() && entry.text(UNIT_PRICE).isEmpty()) {
            return Optional.empty();
        }
        String id = entry.required(ITEM, Entry::text);
        Place earlier = seen.putIfAbsent(id, entry.place());
        if (earlier != null) {
            throw entry.fault(ITEM, MESSAGES.text("repeated-item", id, earlier));
        }
        return Optional.of(new Budget.PricedItem(
                id, entry.required(QUANTITY, Entry::notNegative), entry.required(UNIT_PRICE, Entry::notNegative)));
    }

    private static Resource resource(Entry entry, BigDecimal cost) {
        return new Resource(
                entry.required(RESOURCE, Entry::text),
                cost,
                entry.text(INDEX).orElse(""),
                entry.text(SYMBOL).orElse(""),
                entry.text(ROLE).map(role -> role(role, entry)).orElse(null),
                entry.notNegative(WAGE).filter(wage -> wage.signum() > 0).orElse(null));
    }

    private static Role role(String written, Entry entry) {
        return Keyword.parse(Role.values(), written.toLowerCase(Locale.ROOT))
                .or(() -> Optional.ofNullable(SPANISH_ROLES.get(Column.comparable(written))))
                .orElseThrow(() -> entry.fault(
                        ROLE, MESSAGES.text("bad-role", Literals.quoted(written), Keyword.keys(Role.values()))));
    }

    /** A rate as a share of one: {@code 20}, {@code 20%} and {@code 0.20} are all a fifth. */
    public static BigDecimal rate(String written) {
        BigDecimal rate =
                Literals.notNegative(written.replace("%", "").replace(',', '.').strip());
        return written.contains("%") || rate.compareTo(BigDecimal.ONE) >= 0 ? rate.movePointLeft(2) : rate;
    }
}
