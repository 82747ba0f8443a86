package org.reajuste.engine.budget;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.number.Money;

/**
 * Something that the work consumes, with its whole cost.
 *
 * @param index empty where none is known
 * @param symbol the group that it must stay in; empty where the program chooses
 * @param wage by the hour, for a member of the crew
 */
public record Resource(
        String name,
        BigDecimal cost,
        String index,
        String symbol,
        @Nullable Role role,
        @Nullable BigDecimal wage) {
    public static Resource of(String name, BigDecimal cost, String index) {
        return new Resource(name, cost, index, "", null, null);
    }

    public Resource costing(BigDecimal other) {
        return new Resource(name, other, index, symbol, role, wage);
    }

    public Resource under(String other) {
        return new Resource(name, cost, index, other, role, wage);
    }

    static BigDecimal total(List<Resource> resources) {
        return Money.sum(resources, Resource::cost);
    }
}
