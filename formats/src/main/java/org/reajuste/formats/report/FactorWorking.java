package org.reajuste.formats.report;

import static org.reajuste.formats.report.Words.headers;
import static org.reajuste.formats.report.Words.say;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.index.IndexValue;
import org.reajuste.engine.index.Reading;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.settlement.Factor;
import org.reajuste.engine.settlement.Settlement;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.document.Block;

/** How a factor comes from its indices, and where each index comes from. */
final class FactorWorking {
    private FactorWorking() {}

    static List<Block> of(Factor factor, Settlement settlement, Text name) {
        List<Block.GridRow> rows = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        List<Block.GridRow> origins = new ArrayList<>();
        if (factor.fixed().signum() != 0) {
            rows.add(Block.GridRow.of(say("fixed"), factor.fixed(), null, null, null, null, null, factor.fixed()));
        }
        for (Factor.TermValue term : factor.terms()) {
            rows.addAll(rows(term, settlement.provisions()));
            for (Factor.IndexPair pair : term.indices()) {
                origins(pair.base(), seen, origins);
                origins(pair.current(), seen, origins);
            }
        }
        BigDecimal value = settlement.shown(factor.value());
        if (factor.sum().shown().compareTo(value) != 0) {
            rows.add(Block.GridRow.of(say("sum"), null, null, null, null, null, null, factor.sum()));
        }
        rows.add(Block.GridRow.of(name, null, factor.floored() ? say("floored") : null, null, null, null, null, value)
                .toned(Block.Tone.STRONG));
        List<Text> headers = List.of(
                say("term"),
                say("coefficient"),
                say("index"),
                say("weight"),
                say("base.month", factor.baseMonth()),
                Text.of(factor.month()),
                say("ratio"),
                say("product"));
        return List.of(
                new Block.Grid(headers, rows).withoutEmptyColumns(),
                new Block.Grid(headers("index", "month", "value", "origin"), origins));
    }

    private static List<Block.GridRow> rows(Factor.TermValue value, Provisions provisions) {
        Term term = value.term();
        if (!term.mixed()) {
            Factor.IndexPair pair = value.indices().get(0);
            return List.of(Block.GridRow.of(
                    term.symbol(),
                    term.coefficient(),
                    pair.base().series(),
                    null,
                    pair.base().value(),
                    pair.current().value(),
                    value.ratio(),
                    value.product()));
        }
        Factor.Averages averages = value.averages();
        List<Block.GridRow> rows = new ArrayList<>();
        rows.add(Block.GridRow.of(
                term.symbol(),
                term.coefficient(),
                say(averages == null ? "mix.ratios" : "mix.averages"),
                null,
                averages == null ? null : averages.base(),
                averages == null ? null : averages.current(),
                value.ratio(),
                value.product()));
        for (Factor.IndexPair pair : value.indices()) {
            Fraction ratio = averages == null
                    ? provisions
                            .ratioRounding()
                            .apply(pair.current().value().over(pair.base().value()))
                    : null;
            rows.add(Block.GridRow.of(
                            null,
                            null,
                            pair.base().series(),
                            pair.share(),
                            pair.base().value(),
                            pair.current().value(),
                            ratio,
                            null)
                    .toned(Block.Tone.QUIET));
        }
        return rows;
    }

    static void origins(Reading reading, Set<String> seen, List<Block.GridRow> rows) {
        if (seen.add(reading.series() + "\n" + reading.month())) {
            rows.add(Block.GridRow.of(reading.series(), reading.month(), reading.value(), origin(reading)));
            reading.operands().forEach(operand -> origins(operand, seen, rows));
        }
    }

    static Text origin(Reading reading) {
        IndexValue version = reading.version();
        if (version == null) {
            List<Text> parts = reading.operands().stream()
                    .map(operand -> Text.concat(operand.series(), " (", operand.month(), ")"))
                    .toList();
            return parts.size() > 2
                    ? Text.concat(parts.get(0), " × ", parts.get(1), " / ", parts.get(2))
                    : Text.join(reading.operation() == Derivation.Operation.DIVIDE ? " / " : " × ", parts);
        }
        List<Text> parts = new ArrayList<>(List.of(Text.of(version.origin())));
        if (version.published() != null) {
            parts.add(say("published", version.published()));
        }
        if (reading.versions().size() > 1) {
            parts.add(say(
                    "version",
                    reading.versions().indexOf(version) + 1,
                    reading.versions().size()));
        }
        if (version.provisional()) {
            parts.add(say("status.provisional"));
        }
        return Text.of(parts);
    }
}
