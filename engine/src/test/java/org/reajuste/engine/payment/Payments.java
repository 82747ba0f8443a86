package org.reajuste.engine.payment;

import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.Samples.row;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.billing.Adjustment;
import org.reajuste.engine.billing.Billing;
import org.reajuste.engine.billing.EntryLine;
import org.reajuste.engine.billing.Figures;
import org.reajuste.engine.billing.Parties;
import org.reajuste.engine.billing.PaymentAmounts;
import org.reajuste.engine.billing.PaymentCover;
import org.reajuste.engine.billing.PaymentEntry;
import org.reajuste.engine.billing.Retention;
import org.reajuste.engine.billing.Tax;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.settlement.Settlement;

/** Draws up the payments of a test contract, and keeps those that are closed as its file would. */
public final class Payments {
    static final LocalDate DAY = LocalDate.of(2024, 7, 10);
    static final PaymentCover COVER = cover("C-1");
    private final List<PaymentEntry> closed = new ArrayList<>();
    private final String changes;
    private List<Adjustment> adjustments = List.of();
    private Set<String> statesPaid = Set.of();
    private @Nullable Tax tax;
    private @Nullable Retention retention;

    /** Under the plain provisions, with these changes. */
    public Payments(String changes) {
        this.changes = changes;
    }

    static PaymentCover cover(String contract) {
        return new PaymentCover(
                contract, "", "xx", "", null, Parties.NONE, List.of(), null, null, true, null, "1", "1", List.of());
    }

    /** A line that gives its figures alone, with nothing amortized. */
    public static EntryLine bare(String id, String work, String readjustment) {
        return new EntryLine(
                id, new Figures(Money.of(decimal(work)), Money.ZERO, Money.of(decimal(readjustment))), null);
    }

    /** A closed payment that gives nothing but its lines. */
    public static PaymentEntry entry(int number, String period, EntryLine... lines) {
        return new PaymentEntry(
                number, month(period), null, false, false, PaymentAmounts.ZERO, null, List.of(lines), List.of(), null);
    }

    /** The amounts that are not zero, by name. */
    static String amountsOf(Payment payment) {
        return amountsOf(payment.amounts());
    }

    static String amountsOf(PaymentAmounts amounts) {
        return IntStream.range(0, PaymentAmounts.KEYS.size())
                .filter(at -> amounts.values().get(at).signum() != 0)
                .mapToObj(at ->
                        PaymentAmounts.KEYS.get(at) + "=" + amounts.values().get(at))
                .collect(Collectors.joining(" "));
    }

    /** Each line that differs: its id, the work, amortization and readjustment paid, and {@code new} or its reason. */
    public static List<String> differences(Payment payment) {
        return payment.differing().stream()
                .map(line -> row(
                        line.id(),
                        line.difference().work(),
                        line.difference().amortization(),
                        line.difference().readjustment(),
                        line.isNew() ? "new" : line.reason()))
                .toList();
    }

    Payments tax(String rate, Tax.Base base) {
        tax = new Tax(decimal(rate), base);
        return this;
    }

    Payments retention(String rate, @Nullable String cap) {
        retention = new Retention(decimal(rate), cap == null ? null : decimal(cap));
        return this;
    }

    /** In place of those stated so far. */
    Payments adjustments(Adjustment... stated) {
        adjustments = List.of(stated);
        return this;
    }

    Payments statesPaid(String... paths) {
        statesPaid = Set.of(paths);
        return this;
    }

    public Payments closed(PaymentEntry... entries) {
        closed.addAll(List.of(entries));
        return this;
    }

    /** Closes a payment, confirming whatever needs it. */
    Payments close(Payment payment) {
        closed.addAll(payment.closing(DAY, true));
        return this;
    }

    /** Closes the next payment. */
    public Payments close(Contracts contract) {
        return close(next(contract));
    }

    Billing billing() {
        return new Billing(Parties.NONE, List.of(), tax, retention, adjustments, closed, statesPaid);
    }

    /** The contract with all that is said here of its payments. */
    public Contract in(Contracts contract) {
        return contract.build().withBilling(billing());
    }

    public Payment next(Contracts contract) {
        return draw(in(contract), false);
    }

    Payment finalAccount(Contracts contract) {
        return draw(in(contract), true);
    }

    private Payment draw(Contract contract, boolean finalAccount) {
        PaymentPeriod period = PaymentPeriod.next(contract, null, finalAccount);
        return Payment.next(contract, period, settle(period.upTo(contract)), this::settle, COVER);
    }

    private Settlement settle(Contract contract) {
        return Contracts.settle(contract, provisions(changes));
    }
}
