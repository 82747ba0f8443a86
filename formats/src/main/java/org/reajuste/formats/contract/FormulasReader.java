package org.reajuste.formats.contract;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.reajuste.engine.formula.Component;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.TableRemark;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.formula.Expression;
import org.reajuste.formats.formula.PrintedFormula;
import org.reajuste.formats.tree.Field;
import org.reajuste.formats.tree.Literals;

/** Reads a contract's formulas. */
final class FormulasReader {
    static final List<String> KEYS =
            List.of("id", "amount", "work", "additional", "baseMonth", "fixed", "terms", "expression", "symbols");
    static final List<String> TERM_KEYS = List.of("symbol", "coefficient", "role", "index", "mix");
    private static final List<String> MIX_KEYS = List.of("index", "weight");
    private static final Role[] ROLES = Role.values();
    private static final Messages MESSAGES = Messages.beside(FormulasReader.class);

    private final Ids ids = new Ids();
    private final Consumer<TableRemark> repairs;
    private int count;

    private FormulasReader(Consumer<TableRemark> repairs) {
        this.repairs = repairs;
    }

    static List<Formula> read(Field formulas, Consumer<TableRemark> repairs) {
        return formulas.list(Limit.FORMULAS, new FormulasReader(repairs)::formula);
    }

    private Formula formula(Field field) {
        field.withKeys(KEYS);
        BigDecimal fixed = field.get("fixed").as(Literals::notNegative).orElse(BigDecimal.ZERO);
        List<Term> terms = List.of();
        if (field.has("expression")) {
            Expression expression = field.optional("expression", Expression::parse);
            if (field.has("terms")) {
                field.fault(MESSAGES.text("one-of-two", "terms", "expression"));
            } else if (expression != null) {
                PrintedFormula printed = expression.printed();
                expression
                        .repairs()
                        .forEach(what -> repairs.accept(
                                new TableRemark.Repaired(field.get("expression").place(), what)));
                if (printed.fixed().signum() != 0
                        && field.has("fixed")
                        && printed.fixed().compareTo(fixed) != 0) {
                    field.get("fixed").fault(MESSAGES.text("fixed-differs", fixed, printed.fixed()));
                }
                fixed = fixed.max(printed.fixed());
                terms = new SymbolsReader(expression, field).terms();
            }
        } else if (field.has("symbols")) {
            field.get("symbols").fault(MESSAGES.text("symbols-without-expression"));
        } else {
            terms = field.required("terms").list(Limit.TERMS, FormulasReader::term);
        }
        return new Formula(
                ids.of(field, "", ++count),
                field.optional("amount", Literals::positiveMoney),
                field.get("work").text().orElse(""),
                field.get("additional").flag(),
                field.optional("baseMonth", Literals::month),
                fixed,
                terms,
                field.path());
    }

    private static Term term(Field field) {
        field.withKeys(TERM_KEYS);
        List<Component> components = components(field);
        String symbol = field.optional("symbol", Literals::name);
        return new Term(
                symbol != null
                        ? symbol
                        : components.size() == 1 ? components.get(0).index() : field.path(),
                field.required("coefficient", Literals::notNegative, BigDecimal.ZERO),
                field.get("role").keyword(ROLES).orElse(null),
                components,
                field.has("mix"),
                field.path());
    }

    /** The {@code index} or the {@code mix} of a term; nothing where it has neither. */
    static List<Component> components(Field term) {
        if (!term.has("mix")) {
            String index = term.optional("index", Literals::name);
            return index == null ? List.of() : List.of(new Component(index, BigDecimal.ONE));
        } else if (term.has("index")) {
            term.fault(MESSAGES.text("one-of-two", "index", "mix"));
        }
        return mix(term.get("mix"));
    }

    static List<Component> mix(Field mix) {
        return mix.list(
                Limit.TERMS,
                line -> new Component(
                        line.withKeys(MIX_KEYS).required("index", Literals::name, ""),
                        line.required("weight", Literals::notNegative, BigDecimal.ZERO)));
    }
}
