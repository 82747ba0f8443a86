package org.reajuste.engine.budget;

import java.math.BigDecimal;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Messages;

/**
 * What a user adds to a budget.
 *
 * @param nonPrincipal the index of the non-principal term; empty where it is not known
 * @param absorbInKept whether a group given by symbol may leave out its smallest indices, as the program's own do
 * @param language in which overheads and profit are named
 */
public record Wishes(Markups markups, String nonPrincipal, boolean absorbInKept, Language language) {
    private static final Messages MESSAGES = Messages.beside(Wishes.class);

    String overheadName() {
        return MESSAGES.text("overhead", percent(markups.overhead())).in(language);
    }

    String profitName() {
        return MESSAGES.text(markups.profitOnOverhead() ? "profit" : "profit.direct", percent(markups.profit()))
                .in(language);
    }

    private static BigDecimal percent(BigDecimal share) {
        return share.movePointRight(2);
    }
}
