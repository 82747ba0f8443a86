package org.reajuste.engine.budget;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.TableRemark;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.stability.Internal;
import org.reajuste.engine.text.Messages;

/**
 * The resources of a work.
 *
 * @param findings what does not add up in the tables that they come from
 * @param remarks what those tables showed about their figures, for the rules to report
 */
public record Budget(List<Resource> resources, List<Finding> findings, List<TableRemark> remarks) {
    private static final Messages MESSAGES = Messages.beside(Budget.class);

    public Budget(List<Resource> resources, List<Finding> findings) {
        this(resources, findings, List.of());
    }

    /** An item of the budget. */
    public record PricedItem(String id, BigDecimal quantity, BigDecimal unitPrice) {}

    /** A line of an item's unit-price analysis: a resource with its cost for one unit of the item. */
    public record AnalysisLine(String item, Resource perUnit) {}

    /** Adds each resource up over the items that use it. */
    public static Budget of(List<PricedItem> items, List<AnalysisLine> analyses, Markups markups) {
        Map<String, List<Resource>> byItem = new LinkedHashMap<>();
        analyses.forEach(line ->
                byItem.computeIfAbsent(line.item(), item -> new ArrayList<>()).add(line.perUnit()));
        Map<Resource, BigDecimal> costs = new LinkedHashMap<>();
        List<Finding> findings = new ArrayList<>();
        for (PricedItem item : items) {
            List<Resource> lines = Objects.requireNonNullElse(byItem.remove(item.id()), List.of());
            lines.forEach(line ->
                    costs.merge(line.costing(BigDecimal.ZERO), line.cost().multiply(item.quantity()), BigDecimal::add));
            // An analysis may round each line or only its sum, and a unit price may include overheads and profit.
            boolean addsUp = Stream.of(Resource.total(lines), Money.sum(lines, line -> Money.of(line.cost())))
                    .flatMap(direct -> Stream.of(direct, markups.price(direct)))
                    .anyMatch(price -> Money.of(price).compareTo(Money.of(item.unitPrice())) == 0);
            if (!addsUp) {
                findings.add(finding(
                        Severity.WARNING,
                        lines.isEmpty() ? "no-analysis" : "analysis-sum",
                        item.id(),
                        Money.of(Resource.total(lines)),
                        item.unitPrice()));
            }
        }
        byItem.keySet().forEach(item -> findings.add(finding(Severity.WARNING, "no-item", item)));
        return new Budget(
                costs.entrySet().stream()
                        .map(cost -> cost.getKey().costing(cost.getValue()))
                        .toList(),
                List.copyOf(findings));
    }

    /** Refuses a budget that costs nothing, at its table's place where that is known. */
    @Internal
    public void requireCost(@Nullable Place table) {
        if (Resource.total(resources).signum() <= 0) {
            throw new InputException(new Problem("", table, MESSAGES.text("no-cost"), false));
        }
    }

    /** Something about a derivation itself, which rests on no norm. */
    static Finding finding(Severity severity, String name, Object... details) {
        return new Finding(
                new Citation("budget." + name, MESSAGES.text("source"), Evidence.PRACTICE),
                severity,
                "",
                MESSAGES.text(name, details));
    }
}
