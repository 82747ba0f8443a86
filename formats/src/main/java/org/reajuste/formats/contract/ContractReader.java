package org.reajuste.formats.contract;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.contract.Heading;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.contract.Pricing;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.TableRemark;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.tree.Field;
import org.reajuste.formats.tree.Literals;

/** Reads a contract's heading and clauses, and gathers its other parts. What it returns after a fault is discarded. */
final class ContractReader {
    static final List<String> KEYS = List.of(
            "format",
            "id",
            "title",
            "jurisdiction",
            "regime",
            "kind",
            "pricing",
            "currency",
            "amount",
            "dates",
            "baseMonth",
            "durationMonths",
            "durationDays",
            "area",
            "formulas",
            "advances",
            "schedule",
            "certificates",
            "clauses",
            "indices",
            "savedIndices",
            "parties",
            "signers",
            "tax",
            "retention",
            "adjustments",
            "payments",
            "$schema");
    private static final List<String> DATE_KEYS = List.of("call", "bidClosing", "budget", "signed", "start");
    private static final Messages MESSAGES = Messages.beside(ContractReader.class);
    private static final Pattern CURRENCY = Pattern.compile("[A-Za-z]{3}");
    private static final int MOST_MONTHS = 12 * (Limit.LAST_YEAR - Limit.FIRST_YEAR + 1);
    private static final int MOST_DAYS = 366 * (Limit.LAST_YEAR - Limit.FIRST_YEAR + 1);

    private ContractReader() {}

    static Contract read(Field root) {
        root.withKeys(KEYS);
        root.get("format")
                .text()
                .filter(format -> !format.equals("1"))
                .ifPresent(format -> root.get("format").fault(MESSAGES.text("unknown-format", format)));
        PaymentsReader payments = new PaymentsReader();
        List<TableRemark> repairs = new ArrayList<>();
        return new Contract(
                heading(root),
                root.optional("baseMonth", Literals::month),
                FormulasReader.read(root.get("formulas"), repairs::add),
                root.get("advances").list(Limit.CERTIFICATES, payments::advance),
                root.get("schedule").list(Limit.LINES, PaymentsReader::scheduled),
                root.get("certificates").list(Limit.CERTIFICATES, payments::certificate),
                clauses(root.get("clauses")),
                SeriesReader.read(root.get("indices")),
                root.get("savedIndices").list(SeriesReader::saved),
                repairs,
                BillingReader.read(root, payments));
    }

    private static Heading heading(Field root) {
        Field dates = root.get("dates").withKeys(DATE_KEYS);
        String currency = root.get("currency").text().orElse("");
        if (!currency.isEmpty() && !CURRENCY.matcher(currency).matches()) {
            root.get("currency").fault(MESSAGES.text("bad-currency", currency));
        }
        return new Heading(
                root.get("id").text().orElse(""),
                root.get("title").text().orElse(""),
                root.required("jurisdiction", Literals::name, "").toUpperCase(Locale.ROOT),
                root.get("regime").text().orElse(""),
                root.get("kind").keyword(Kind.values()).orElse(Kind.WORKS),
                root.get("pricing").keyword(Pricing.values()).orElse(Pricing.UNIT_PRICES),
                currency.toUpperCase(Locale.ROOT),
                root.optional("amount", Literals::positiveMoney),
                new Dates(
                        dates.optional("bidClosing", Literals::date),
                        dates.optional("budget", Literals::date),
                        dates.optional("signed", Literals::date),
                        dates.optional("call", Literals::date),
                        dates.optional("start", Literals::date)),
                root.get("durationMonths")
                        .as(text -> Literals.whole(text, 1, MOST_MONTHS))
                        .orElse(null),
                root.get("area").text().orElse(""),
                root.get("durationDays")
                        .as(text -> Literals.whole(text, 1, MOST_DAYS))
                        .orElse(null));
    }

    private static Map<Provision, String> clauses(Field field) {
        Map<Provision, String> clauses = new EnumMap<>(Provision.class);
        for (Field entry : field.entries()) {
            if (entry.key().equals("rounding")) {
                entry.entries().forEach(rounding -> clause("rounding." + rounding.key(), rounding, clauses));
            } else {
                clause(entry.key(), entry, clauses);
            }
        }
        return clauses;
    }

    private static void clause(String key, Field field, Map<Provision, String> clauses) {
        Provision provision = Provision.named(key).orElse(null);
        if (provision == null) {
            field.fault(Provision.unknown(key));
            return;
        }
        field.text().ifPresent(written -> {
            Optional<String> value = provision.canonical(written);
            if (value.isEmpty()) {
                field.fault(provision.refusal(written));
            } else if (clauses.put(provision, value.get()) != null) {
                field.fault(MESSAGES.text("repeated-clause", key));
            }
        });
    }
}
