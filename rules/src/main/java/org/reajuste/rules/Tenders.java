package org.reajuste.rules;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

/** Picks the regime that governs a contract, by name or by the date of its tender. */
final class Tenders {
    private static final Messages MESSAGES = Messages.beside(Tenders.class);

    private Tenders() {}

    /** The date that picks a regime, and the key that gives it. */
    record TenderDate(DayOrMonth date, String path) {}

    static Optional<TenderDate> dateOf(Contract contract) {
        Dates dates = contract.heading().dates();
        return dated(dates.bidClosing(), "dates.bidClosing")
                .or(() -> dated(dates.budget(), "dates.budget"))
                .or(() -> inMonth(contract.baseMonth(), "baseMonth"))
                .or(() -> contract.formulas().stream()
                        .filter(formula -> !formula.additional())
                        .flatMap(formula -> inMonth(formula.baseMonth(), formula.path() + ".baseMonth").stream())
                        .findFirst())
                .or(() -> dated(dates.signed(), "dates.signed"));
    }

    private static Optional<TenderDate> dated(@Nullable DayOrMonth date, String path) {
        return Optional.ofNullable(date).map(known -> new TenderDate(known, path));
    }

    private static Optional<TenderDate> inMonth(@Nullable YearMonth month, String path) {
        return dated(month == null ? null : DayOrMonth.of(month), path);
    }

    /** Whether a regime was in force on that day, or on any day of that month. */
    static boolean governs(Regime regime, DayOrMonth date) {
        return (regime.from() == null || !date.latest().isBefore(regime.from()))
                && (regime.until() == null || !date.earliest().isAfter(regime.until()));
    }

    static Regime regimeOf(Contract contract, List<Regime> regimes) {
        String named = contract.heading().regime();
        if (!named.isEmpty()) {
            return regimes.stream()
                    .filter(regime -> regime.id().equals(named))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            Problem.of("regime", MESSAGES.text("unknown-regime", named, ids(regimes)))));
        }
        return dateOf(contract)
                .map(tender -> byDate(
                        tender,
                        regimes.stream().filter(regime -> !regime.byName()).toList()))
                .orElseGet(() -> current(regimes));
    }

    static Regime current(List<Regime> regimes) {
        return regimes.stream().filter(Regime::current).findFirst().orElseThrow();
    }

    private static Regime byDate(TenderDate tender, List<Regime> regimes) {
        List<Regime> governing = regimes.stream()
                .filter(regime -> governs(regime, tender.date()))
                .toList();
        if (governing.size() == 1) {
            return governing.get(0);
        }
        Text message = governing.isEmpty()
                ? MESSAGES.text(
                        "before-first-regime",
                        tender.date(),
                        regimes.get(0).id(),
                        regimes.get(0).from())
                : MESSAGES.text(
                        "regime-changed", tender.date(), governing.get(1).from(), ids(governing));
        throw new InputException(Problem.of(tender.path(), message));
    }

    static List<String> ids(List<Regime> regimes) {
        return regimes.stream().map(Regime::id).toList();
    }
}
