package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.text.Messages;

/** Keeps what is left of an account's direct advances while its certificates go by, in order. */
final class DirectAdvances {
    private static final Messages MESSAGES = Messages.beside(DirectAdvances.class);

    private final Account account;
    private final List<Balance> balances = new ArrayList<>();

    DirectAdvances(Account account, List<AdvancePart> advances) {
        this.account = account;
        Iterator<Work> works = account.works().iterator();
        Work next = works.hasNext() ? works.next() : null;
        BigDecimal earlier = Money.ZERO;
        for (AdvancePart advance : advances) {
            while (next != null && !advance.touches(next)) {
                earlier = earlier.add(next.amount());
                next = works.hasNext() ? works.next() : null;
            }
            balances.add(new Balance(advance, earlier));
        }
    }

    /** Amortizes one certificate, with no deduction yet, in a list that the caller may change. */
    List<Amortization.Direct> amortize(Work work) {
        BigDecimal stated = work.statedAmortization();
        BigDecimal unplaced = stated == null ? Money.ZERO : stated;
        List<Amortization.Direct> taken = new ArrayList<>(balances.size());
        for (int i = 0; i < balances.size(); i++) {
            Balance balance = balances.get(i);
            if (balance.advance.touches(work) || unplaced.signum() != 0) {
                BigDecimal toCertify = balance.toCertify == null ? toCertify(balance) : balance.toCertify;
                balance.toCertify = toCertify;
                BigDecimal wanted = stated == null
                        ? Money.of(Fraction.of(balance.advance.amount().multiply(work.amount()), toCertify))
                        : unplaced;
                BigDecimal amount = wanted.min(balance.left);
                if (amount.signum() <= 0) {
                    // What is given back is at most what was amortized.
                    amount = amount.max(balance.left.subtract(balance.advance.amount()));
                }
                taken.add(new Amortization.Direct(
                        balance.advance, toCertify, balance.left, stated != null, amount, null, Money.ZERO));
                balance.left = balance.left.subtract(amount);
                unplaced = stated == null ? unplaced : unplaced.subtract(amount);
            }
        }
        if (stated != null && unplaced.signum() != 0) {
            throw new InputException(Problem.of(
                    work.certificate().path() + ".amortization",
                    MESSAGES.text("amortization-too-large", work.id(), stated, stated.subtract(unplaced))));
        }
        return taken;
    }

    private BigDecimal toCertify(Balance balance) {
        BigDecimal amount = account.amount();
        Advance advance = balance.advance.advance();
        if (amount == null) {
            throw new InputException(Problem.of(
                    advance.path(),
                    MESSAGES.text(
                            "advance-needs-amount",
                            advance.id(),
                            account.formula().id())));
        } else if (amount.compareTo(balance.certifiedEarlier) <= 0) {
            throw new InputException(Problem.of(
                    advance.path(),
                    MESSAGES.text("nothing-to-certify", advance.id(), balance.certifiedEarlier, amount)));
        }
        return amount.subtract(balance.certifiedEarlier);
    }

    List<AdvanceBalance> balances() {
        List<AdvanceBalance> left = new ArrayList<>(balances.size());
        balances.forEach(balance -> left.add(new AdvanceBalance(balance.advance, balance.left, null)));
        return left;
    }

    private static final class Balance {
        private final AdvancePart advance;
        private final BigDecimal certifiedEarlier;
        private BigDecimal left;

        /** Known from the first certificate that the advance touches; without one, its faults do not count. */
        private @Nullable BigDecimal toCertify;

        Balance(AdvancePart advance, BigDecimal certifiedEarlier) {
            this.advance = advance;
            this.certifiedEarlier = certifiedEarlier;
            left = advance.amount();
        }
    }
}
