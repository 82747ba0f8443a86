package org.reajuste.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.settlement.Ledger;
import org.reajuste.engine.settlement.Settlement;
import org.reajuste.engine.text.Text;
import org.reajuste.rules.Brief;
import org.reajuste.rules.Hearing;
import org.reajuste.rules.Rulebook;

/**
 * Takes a contract through the rules and the kernel.
 *
 * @param fired told the names of the rules that fired for each contract
 */
record Court(Rulebook rulebook, Consumer<Set<String>> fired) {
    private static final int OBSTACLES_SHOWN = 3;

    Ruling check(Contract contract, Options options) {
        Regime regime = rulebook.regimeOf(contract);
        Indices indices = options.indicesOf(contract);
        Problems obstacles = new Problems();
        Ledger ledger = obstacles.attempt(() -> Ledger.of(contract)).orElseGet(() -> new Ledger(List.of()));
        boolean hasIndices =
                !contract.indices().isEmpty() || !options.indices().series().isEmpty();
        try (Hearing hearing = rulebook.hear(new Brief(contract, ledger, indices, regime, false))) {
            Optional<Settlement> settlement = Optional.empty();
            Text obstacle = obstacles.count() == 0 ? null : obstacle(obstacles.exception());
            if (obstacle == null
                    && !contract.certificates().isEmpty()
                    && (hasIndices || !hearing.provisions().readsIndices())) {
                try {
                    settlement = Optional.of(Settlement.of(contract, ledger, hearing.provisions(), indices));
                } catch (InputException e) {
                    obstacle = obstacle(e);
                }
            }
            return told(
                    hearing,
                    settlement.isPresent() ? hearing.conclude(settlement.get()) : hearing.concludeUnsettled(obstacle));
        }
    }

    /** Why a contract cannot be settled, in a few sentences. A limit is no finding: it refuses the input. */
    private static Text obstacle(InputException faults) {
        if (faults.pastLimit()) {
            throw faults;
        }
        return Text.join(
                " ",
                faults.problems().stream()
                        .limit(OBSTACLES_SHOWN)
                        .map(Problem::message)
                        .toList());
    }

    Statement calculate(Contract contract, Options options) {
        Problems problems = new Problems();
        Optional<Regime> regime = problems.attempt(() -> rulebook.regimeOf(contract));
        Optional<Ledger> ledger = problems.attempt(() -> Ledger.of(contract));
        if (ledger.isEmpty() && regime.isPresent() && !options.force()) {
            refuseIfUnlawful(check(contract, options));
        }
        problems.throwIfAny();
        Brief brief =
                new Brief(contract, ledger.orElseThrow(), options.indicesOf(contract), regime.orElseThrow(), false);
        try (Hearing hearing = rulebook.hear(brief)) {
            if (!options.force() && !hearing.compliant()) {
                refuseIfUnlawful(check(contract, options));
            }
            Settlement settlement = Settlement.of(contract, brief.ledger(), hearing.provisions(), brief.indices());
            Ruling ruling = told(hearing, hearing.conclude(settlement));
            if (!options.force()) {
                refuseIfUnlawful(ruling);
            }
            return new Statement(ruling, settlement, options.asOf());
        }
    }

    private static void refuseIfUnlawful(Ruling ruling) {
        if (!ruling.compliant()) {
            throw new RefusedException(ruling);
        }
    }

    private Ruling told(Hearing hearing, Ruling ruling) {
        fired.accept(hearing.fired());
        return ruling;
    }
}
