package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.provision.AdvanceRule;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.provision.Readjustment;
import org.reajuste.engine.text.Messages;

/** Settles one account, line by line. Used once. */
final class AccountSettler {
    private static final Messages MESSAGES = Messages.beside(AccountSettler.class);

    private final Account account;
    private final Provisions provisions;
    private final @Nullable Factors factors;
    private final @Nullable DelayCalculator delay;
    private final DirectAdvances direct;
    private final MaterialsAdvances materials;

    AccountSettler(Contract contract, Account account, Provisions provisions, Indices indices) {
        this.account = account;
        this.provisions = provisions;
        Formula formula = account.formula();
        boolean idle = account.works().isEmpty() && account.advances().isEmpty();
        factors = provisions.readsIndices() && !idle
                ? new Factors(formula, Months.base(formula, contract, provisions), provisions, indices)
                : null;
        delay = factors == null ? null : DelayCalculator.of(provisions.delay(), account, factors);
        List<AdvancePart> ofMoney = new ArrayList<>();
        List<AdvancePart> forMaterials = new ArrayList<>();
        for (AdvancePart part : account.advances()) {
            (deducts() && part.advance().materials() != null ? forMaterials : ofMoney).add(part);
        }
        direct = new DirectAdvances(account, ofMoney);
        materials = new MaterialsAdvances(account, forMaterials, factors);
    }

    private boolean deducts() {
        return provisions.advance() == AdvanceRule.DEDUCT;
    }

    SettledAccount settle() {
        List<Line> lines = new ArrayList<>(account.works().size());
        try {
            if (provisions.advance() == AdvanceRule.NET_AND_READJUSTED) {
                account.advances().forEach(advance -> lines.add(line(advance)));
            }
            for (int i = 0; i < account.works().size(); i++) {
                lines.add(line(account.works().get(i)));
            }
            account.unreadjusted().forEach(work -> lines.add(unreadjusted(work)));
        } catch (InputException first) {
            throw withTheRest(first);
        }
        List<AdvanceBalance> balances = new ArrayList<>(direct.balances());
        balances.addAll(materials.balances());
        return new SettledAccount(
                account,
                factors == null ? null : factors.baseMonth(),
                List.copyOf(lines),
                List.copyOf(balances),
                factors == null ? List.of() : factors.uses());
    }

    /** The first fault, with those that the lines after it would meet in their own months. */
    private InputException withTheRest(InputException first) {
        Problems problems = new Problems();
        first.problems().forEach(problems::add);
        Set<YearMonth> months = new TreeSet<>();
        if (factors != null) {
            for (Work work : account.works()) {
                problems.attempt(() ->
                        months.add(Months.of(work, provisions.indexMonth()).month()));
            }
            factors.explain(months, problems);
        }
        return problems.exception();
    }

    private Line line(AdvancePart advance) {
        Factor factor = factors == null ? null : factors.at(advance.paid());
        BigDecimal gross = factor == null ? Money.ZERO : factor.readjustmentOf(advance.amount());
        return new Line(
                account.formula().id(),
                null,
                advance,
                factor,
                false,
                List.of(),
                advance.amount(),
                gross,
                new Delay.Untouched(gross));
    }

    private Line line(Work work) {
        Months.IndexMonth month = factors == null ? null : Months.of(work, provisions.indexMonth());
        Factor factor = factors == null || month == null ? null : factors.at(month.month());
        boolean standIn = month != null && month.standIn();
        List<Amortization.Direct> directs = direct.amortize(work);
        for (int i = 0; i < directs.size(); i++) {
            directs.set(i, deducted(directs.get(i), factor));
        }
        List<Amortization> amortizations = joined(directs, materials.amortize(work, factor));
        BigDecimal base = base(work, directs);
        BigDecimal gross = factor == null ? invoiced(work, base) : factor.readjustmentOf(base);
        Delay kept = factor == null || delay == null
                ? new Delay.Untouched(gross)
                : delay.test(work, base, factor, gross, standIn || factor.provisional());
        return new Line(account.formula().id(), work, null, factor, standIn, amortizations, base, gross, kept);
    }

    private static List<Amortization> joined(List<Amortization.Direct> directs, List<Amortization.Materials> others) {
        if (directs.size() == 1 && others.isEmpty()) {
            return List.of(directs.get(0));
        }
        List<Amortization> all = new ArrayList<>(directs);
        all.addAll(others);
        return List.copyOf(all);
    }

    private Line unreadjusted(Work work) {
        return new Line(
                account.formula().id(),
                work,
                null,
                null,
                false,
                List.of(),
                work.amount(),
                Money.ZERO,
                new Delay.Untouched(Money.ZERO));
    }

    private BigDecimal base(Work work, List<Amortization.Direct> amortizations) {
        return switch (provisions.advance()) {
            case IGNORE, DEDUCT -> work.amount();
            case NET, NET_AND_READJUSTED -> work.amount().subtract(Money.sum(amortizations, Amortization::amount));
            case FIXED_SHARE ->
                Money.of(amortizations.stream()
                        .filter(taken -> taken.advance().touches(work))
                        .map(Amortization.Direct::share)
                        .reduce(Fraction.ONE, Fraction::minus)
                        .times(work.amount()));
        };
    }

    private BigDecimal invoiced(Work work, BigDecimal base) {
        BigDecimal invoiced = work.invoiced();
        if (invoiced == null || provisions.readjustment() == Readjustment.NONE) {
            return Money.ZERO;
        }
        return work.amount().signum() == 0 ? invoiced : Money.of(Fraction.of(invoiced.multiply(base), work.amount()));
    }

    private Amortization.Direct deducted(Amortization.Direct taken, @Nullable Factor factor) {
        if (!deducts() || factors == null || factor == null || taken.amount().signum() == 0) {
            return taken;
        }
        AdvancePart advance = taken.advance();
        Factor paid = factors.at(advance.paid());
        if (paid.value().signum() == 0) {
            throw new InputException(
                    Problem.of(advance.advance().path(), MESSAGES.text("factor-rounds-to-zero", advance.paid())));
        }
        BigDecimal deduction = Money.of(
                factor.value().minus(paid.value()).times(taken.amount()).over(paid.value()));
        return new Amortization.Direct(
                advance, taken.toCertify(), taken.before(), taken.stated(), taken.amount(), paid, deduction);
    }
}
