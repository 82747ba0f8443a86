package org.reajuste.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.text.Language;

class BudgetTest {
    private static Budget.PricedItem item(String id, String quantity, String unitPrice) {
        return new Budget.PricedItem(id, decimal(quantity), decimal(unitPrice));
    }

    private static Budget.AnalysisLine line(String item, String resource) {
        return new Budget.AnalysisLine(item, Budgets.resource(resource));
    }

    private static List<String> costs(Budget budget) {
        return budget.resources().stream()
                .map(each -> row(each.name(), each.cost()))
                .toList();
    }

    @Test
    void addsEachResourceUpOverItsItems() {
        Budget budget = Budget.of(
                List.of(item("wall", "10", "7"), item("slab", "3", "20")),
                List.of(
                        line("wall", "cement 2"),
                        line("slab", "cement 8"),
                        line("wall", "brick 5"),
                        line("slab", "steel 12")),
                Markups.NONE);
        assertThat(costs(budget)).containsExactly("cement 44", "brick 50", "steel 36");
        assertThat(budget.findings()).isEmpty();
    }

    /** The lines make 20.01 as a sum and 20.02 one by one; with 20 % and 10 % on top, 26.41 and 26.43. */
    @ParameterizedTest
    @CsvSource({"20.01, 0", "20.02, 0", "26.41, 0", "26.43, 0", "20.00, 1", "26.42, 1"})
    void aUnitPriceMayRoundEachLineAndIncludeMarkups(String unitPrice, int findings) {
        assertThat(Budget.of(
                                List.of(item("wall", "1", unitPrice)),
                                List.of(line("wall", "cement 10.005"), line("wall", "brick 10.005")),
                                Budgets.markups("0.2", "0.1", true, ""))
                        .findings())
                .hasSize(findings);
    }

    @Test
    void reportsWhatDoesNotMatch() {
        Budget budget = Budget.of(
                List.of(item("wall", "10", "3.00"), item("slab", "1", "9.00")),
                List.of(line("wall", "cement 2"), line("roof", "tile 4")),
                Markups.NONE);
        assertThat(costs(budget)).containsExactly("cement 20");
        assertThat(Budgets.findings(budget.findings()))
                .containsExactly("WARNING budget.analysis-sum", "WARNING budget.no-analysis", "WARNING budget.no-item");
        assertThat(budget.findings().get(0).message().in(Language.EN))
                .contains("\"wall\" adds up to 2.00, and its unit price is 3.00");
        assertThat(budget.findings().get(2).message().in(Language.ES)).contains("«roof»");
        assertThat(budget.findings()).allMatch(finding -> finding.citation().evidence() == Evidence.PRACTICE);
    }

    @Test
    void aResourceCanBePutUnderASymbol() {
        assertThat(Budgets.resource("mason 5 wage=2").under("B"))
                .isEqualTo(Budgets.resource("mason 5 wage=2 symbol=B"));
    }
}
