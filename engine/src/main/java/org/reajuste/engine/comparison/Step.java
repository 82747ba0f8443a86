package org.reajuste.engine.comparison;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.settlement.Ledger;
import org.reajuste.engine.settlement.Months;
import org.reajuste.engine.settlement.Settlement;

/**
 * What the total gains when a provision changes.
 *
 * @param changes one; or several, where those before the last could not be settled without it
 */
public record Step(List<Change> changes, BigDecimal amount) {
    /**
     * One provision going from the baseline's value to the other regime's.
     *
     * @param fromMonth for the base month, the months on each side, where they are known
     */
    public record Change(
            Provision provision,
            String from,
            String to,
            @Nullable YearMonth fromMonth,
            @Nullable YearMonth toMonth) {}

    public Change last() {
        return changes.get(changes.size() - 1);
    }

    /** Changes the provisions one at a time, in their order. The amounts add up to the difference of the totals. */
    static List<Step> between(Statement from, Statement to, Ledger ledger, Indices indices) {
        Contract contract = from.contract();
        Provisions provisions = from.settlement().provisions();
        BigDecimal total = from.totals().readjustment();
        List<Step> steps = new ArrayList<>();
        List<Change> waiting = new ArrayList<>();
        for (Provision provision : Provision.values()) {
            boolean ofBase = provision == Provision.BASE_MONTH;
            Change change = new Change(
                    provision,
                    provisions.spelled(provision),
                    to.settlement().provisions().spelled(provision),
                    ofBase ? base(from) : null,
                    ofBase ? base(to) : null);
            contract = ofBase ? to.contract() : contract;
            if (change.from().equals(change.to()) && Objects.equals(change.fromMonth(), change.toMonth())) {
                continue;
            }
            waiting.add(change);
            provisions = provisions.with(provision, change.to());
            Optional<BigDecimal> next = total(contract, ledger, provisions, indices);
            if (next.isPresent()) {
                steps.add(new Step(List.copyOf(waiting), next.get().subtract(total)));
                total = next.get();
                waiting.clear();
            }
        }
        return List.copyOf(steps);
    }

    private static @Nullable YearMonth base(Statement statement) {
        return Months.base(statement.contract(), statement.settlement().provisions())
                .orElse(null);
    }

    private static Optional<BigDecimal> total(
            Contract contract, Ledger ledger, Provisions provisions, Indices indices) {
        try {
            return Optional.of(Settlement.of(contract, ledger, provisions, indices)
                    .totals()
                    .readjustment());
        } catch (InputException halfWay) {
            return Optional.empty();
        }
    }
}
