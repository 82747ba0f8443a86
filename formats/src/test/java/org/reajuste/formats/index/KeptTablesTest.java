package org.reajuste.formats.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.budget.Budget;
import org.reajuste.engine.budget.Markups;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.TableRemark;
import org.reajuste.formats.budget.BudgetTables;
import org.reajuste.formats.budget.PriceTable;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.table.TableOptions;

/** Index files, budgets and prices as users keep them. */
class KeptTablesTest {
    private static List<Series> read(String csv) {
        return IndexFile.read(Source.of("indices.csv", csv), TableOptions.DEFAULT)
                .series();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "index,month,value\nCemento; tipo I,2021-03,100.5\n",
                "index,month,value\nCemento|a|b,2021-03,100.5\n",
                "index,month,value\nCemento\tgris,2021-03,100.5\n",
                "Lima, 15 de marzo de 2021\nObra, tramo 2, 2021\nindex;month;value\nCemento, gris;2021-03;100,5\n",
                "Mes,Cemento\n03/15/2021,100.5\n04/01/2021,101\n",
                "index,03/01/2021,04/15/2021,05/01/2021\nCemento,100.5,101,102\n"
            })
    void marchIsRead(String csv) {
        assertThat(read(csv).get(0).months().get(YearMonth.of(2021, 3)).get(0).value())
                .isEqualByComparingTo("100.5");
    }

    @Test
    void aColumnThatNeedsBothOrdersIsRefused() {
        assertThatThrownBy(() -> read("Mes,Cemento\n03/15/2021,100.5\n15/04/2021,101\n"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void pricesMayHaveTheirMonthsAcross() {
        Source source = Source.of("prices.csv", ";;2021;\nArtículo;Peso;Ene;Feb\nCemento;1;7,5;8\n");
        assertThat(PriceTable.read(source, TableOptions.DEFAULT))
                .extracting(price -> price.month() + " " + price.price())
                .containsExactly("2021-01 7.5", "2021-02 8");
    }

    @Test
    void aBudgetsTotalsAreCheckedAndNotCounted() {
        List<TableRemark> remarks = new ArrayList<>();
        Source source = Source.of(
                "budget.csv",
                "Recurso,Costo\n,(USD)\nCemento,150000\nAcero,50000\nSubtotal materiales,200000\nPeón,100\nCosto directo,200101\n");
        Budget budget = BudgetTables.read(
                source, Optional.empty(), Markups.NONE, TableOptions.DEFAULT.withRemarks(remarks::add));
        assertThat(budget.resources()).hasSize(3);
        assertThat(remarks).extracting(remark -> remark.place().line()).containsExactly(7);
    }
}
