package org.reajuste.formats.contract;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Claim;
import org.reajuste.engine.contract.Item;
import org.reajuste.engine.contract.ScheduledWork;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.text.Keyword;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.tree.Field;
import org.reajuste.formats.tree.Literals;

/** Reads one contract's advances, schedule and certificates. */
final class PaymentsReader {
    static final List<String> ADVANCE_KEYS =
            List.of("id", "amount", "paid", "formula", "kind", "term", "index", "readjustmentPaid", "claimed");
    static final List<String> CERTIFICATE_KEYS = List.of(
            "id",
            "period",
            "from",
            "to",
            "corrects",
            "amount",
            "formula",
            "submitted",
            "paid",
            "amortization",
            "excused",
            "readjustable",
            "readjustmentPaid",
            "claimed",
            "items");
    private static final List<String> USUAL_KEYS = List.of("id", "period", "amount");
    private static final List<String> SCHEDULE_KEYS = List.of("period", "amount", "formula");
    private static final List<String> CLAIM_KEYS = List.of("factor", "readjustment");
    private static final List<String> ITEM_KEYS = List.of("item", "quantity", "unitPrice", "verifiedUnitPrice");
    private static final Messages MESSAGES = Messages.beside(PaymentsReader.class);
    /** Stands in for a month that could not be read, until the faults are thrown. */
    static final YearMonth UNREAD = YearMonth.of(Limit.FIRST_YEAR, 1);

    /** Advances and certificates both become lines, so they share their ids. */
    private final Ids ids = new Ids();

    private final Set<String> statesPaid = new HashSet<>();
    private int advances;
    private int certificates;

    private enum AdvanceKind implements Keyword {
        DIRECT,
        PROGRESS,
        MATERIALS
    }

    Ids ids() {
        return ids;
    }

    /** The paths of the rows read so far that state a {@code readjustmentPaid}. */
    Set<String> statesPaid() {
        return statesPaid;
    }

    Advance advance(Field field) {
        field.withKeys(ADVANCE_KEYS);
        String term = field.get("term").text().orElse(null);
        String index = field.get("index").text().orElse(null);
        AdvanceKind kind = field.get("kind").keyword(AdvanceKind.values()).orElse(AdvanceKind.DIRECT);
        boolean materials = kind == AdvanceKind.MATERIALS;
        if (materials == (term == null && index == null)) {
            field.fault(MESSAGES.text(materials ? "materials-need-term" : "direct-with-term"));
        }
        return new Advance(
                ids.of(field, "A", ++advances),
                field.required("amount", Literals::moneyNotNegative, Money.ZERO),
                field.required("paid", Literals::month, UNREAD),
                formula(field),
                materials ? new Advance.Materials(term, index) : null,
                paid(field),
                claim(field),
                field.path(),
                kind == AdvanceKind.PROGRESS);
    }

    static ScheduledWork scheduled(Field field) {
        field.withKeys(SCHEDULE_KEYS);
        return new ScheduledWork(
                field.required("period", Literals::month, UNREAD),
                field.required("amount", Literals::moneyNotNegative, Money.ZERO),
                formula(field),
                field.path());
    }

    Certificate certificate(Field field) {
        if (field.hasExactly(USUAL_KEYS)) {
            return usualCertificate(field);
        }
        field.withKeys(CERTIFICATE_KEYS);
        return new Certificate(
                ids.ofCertificate(field, ++certificates),
                covers(field),
                field.required("amount", Literals::money, Money.ZERO),
                formula(field),
                field.optional("submitted", Literals::date),
                field.optional("paid", Literals::date),
                field.optional("amortization", Literals::money),
                field.get("excused").flag(),
                paid(field),
                claim(field),
                field.get("items").list(PaymentsReader::item),
                field.path(),
                !field.has("readjustable") || field.get("readjustable").flag());
    }

    /** Most rows say no more than this, and a batch would look for a dozen absent keys in each. */
    private Certificate usualCertificate(Field field) {
        return new Certificate(
                ids.ofCertificate(field, ++certificates),
                new Certificate.Period(field.required("period", Literals::month, UNREAD)),
                field.required("amount", Literals::money, Money.ZERO),
                null,
                null,
                null,
                null,
                false,
                Money.ZERO,
                null,
                List.of(),
                field.path(),
                true);
    }

    private static Certificate.Covers covers(Field field) {
        boolean days = field.has("from") || field.has("to");
        if (field.has("corrects")) {
            // A correction may say when it was made; it is settled in the month of what it corrects all the same.
            field.get("period").as(Literals::month);
            return new Certificate.Correction(
                    field.get("corrects").as(Literals::name).orElse(""));
        } else if (!days) {
            return new Certificate.Period(field.required("period", Literals::month, UNREAD));
        } else if (field.has("period")) {
            field.fault(MESSAGES.text("one-of-two", "period", "from, to"));
        }
        LocalDate from = field.required("from", Literals::day, LocalDate.MIN);
        LocalDate to = field.required("to", Literals::day, LocalDate.MAX);
        if (from.isAfter(to)) {
            field.get("to").fault(MESSAGES.text("ends-before-start", to, from));
        }
        return new Certificate.Days(from, to);
    }

    private static @Nullable String formula(Field field) {
        return field.optional("formula", Literals::name);
    }

    private BigDecimal paid(Field field) {
        if (field.has("readjustmentPaid")) {
            statesPaid.add(field.path());
        }
        return field.get("readjustmentPaid").as(Literals::money).orElse(Money.ZERO);
    }

    private static @Nullable Claim claim(Field row) {
        Field field = row.get("claimed").withKeys(CLAIM_KEYS);
        if (!field.given()) {
            return null;
        }
        BigDecimal factor = field.optional("factor", Literals::number);
        BigDecimal readjustment = field.optional("readjustment", Literals::money);
        return factor == null && readjustment == null ? null : new Claim(factor, readjustment);
    }

    private static Item item(Field field) {
        field.withKeys(ITEM_KEYS);
        return new Item(
                field.get("item").text().orElse(""),
                field.required("quantity", Literals::number, BigDecimal.ZERO),
                field.required("unitPrice", Literals::notNegative, BigDecimal.ZERO),
                field.required("verifiedUnitPrice", Literals::notNegative, BigDecimal.ZERO));
    }
}
