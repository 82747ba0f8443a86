package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Refusals.problemsOf;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.billing.Billing;
import org.reajuste.engine.billing.EntryLine;
import org.reajuste.engine.billing.Figures;
import org.reajuste.engine.billing.PaymentAmounts;
import org.reajuste.engine.billing.PaymentEntry;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.ScheduledWork;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.number.Money;

class LedgerTest {
    private static Formula part(String id, @Nullable String amount, boolean additional) {
        return new Formula(
                id,
                amount == null ? null : decimal(amount),
                "",
                additional,
                null,
                BigDecimal.ZERO,
                List.of(Contracts.term("1", id)),
                id);
    }

    private static Contracts several() {
        return new Contracts()
                .formula(part("A", "1000.00", false))
                .formula(part("B", "2000.00", false))
                .formula(part("C", "500.00", true))
                .index("A", "100 110")
                .index("B", "100 120");
    }

    private static List<Work> works(Contracts contract) {
        return Ledger.of(contract.build()).accounts().get(0).works();
    }

    @Test
    void linesGoByPeriodAndThenAsWritten() {
        assertThat(Contracts.rising()
                        .work("2024-03", "1")
                        .work("2024-02", "1")
                        .work("2024-03", "1")
                        .lines(""))
                .extracting(line -> row(line.id(), line.period(), line.path()))
                .containsExactly("2 2024-02 certificates[1]", "1 2024-03 certificates[0]", "3 2024-03 certificates[2]");
    }

    @Test
    void correctionsAreAddedToTheirCertificate() {
        List<Work> works = works(Contracts.rising()
                .work(Certificates.correction("c", "b", "50")
                        .amortization("5")
                        .readjustmentPaid("1")
                        .item("1", "2", "5"))
                .work(Certificates.of("a", "2024-02", "1000")
                        .amortization("100")
                        .readjustmentPaid("10")
                        .item("2", "1", "2")
                        .formula("1"))
                .work(Certificates.correction("b", "a", "-200").formula("1")));
        assertThat(works)
                .extracting(work -> row(
                        work.id(),
                        work.part(),
                        work.amount(),
                        work.statedAmortization(),
                        work.readjustmentPaid(),
                        work.invoiced()))
                .containsExactly("a - 850.00 105.00 11.00 5.00");
        assertThat(works.get(0).corrections()).extracting(Certificate::id).containsExactly("c", "b");
    }

    @Test
    void aRunOfDaysIsSplitByDaysAndTheLastPartTakesTheOddCents() {
        // 1 + 29 + 1 days of a leap year.
        assertThat(works(Contracts.rising()
                        .work(Certificates.days("a", "2024-01-31", "2024-03-01", "90")
                                .amortization("31")
                                .readjustmentPaid("10")
                                .item("62", "1", "2"))
                        .work(Certificates.correction("b", "a", "10"))))
                .extracting(work -> row(
                        work.id(),
                        work.period(),
                        work.amount(),
                        work.statedAmortization(),
                        work.readjustmentPaid(),
                        work.invoiced()))
                .containsExactly(
                        "a/2024-01 2024-01 3.23 1.00 0.32 2.00",
                        "a/2024-02 2024-02 93.55 29.00 9.35 58.00",
                        "a/2024-03 2024-03 3.22 1.00 0.33 2.00");
    }

    @Test
    void aPartKnowsItsDaysAndStatesNothingNew() {
        List<Work> works = works(Contracts.rising().work(Certificates.days("a", "2024-02-20", "2024-03-20", "300")));
        assertThat(works)
                .extracting(Work::part)
                .containsExactly(new Work.Part(10, 30, decimal("300.00")), new Work.Part(20, 30, decimal("300.00")));
        assertThat(works)
                .extracting(work -> row(work.statedAmortization(), work.invoiced()))
                .containsOnly("- -");
    }

    @Test
    void correctionsThatCannotBePlacedAreRefused() {
        assertRefused(
                () -> works(Contracts.rising()
                        .work(Certificates.of("V-1", "2024-02", "1"))
                        .work(Certificates.correction("fix", "V1", "1"))),
                "certificates[1].corrects",
                "«V1». El más parecido: V-1",
                "\"V1\". The nearest: V-1");
        assertRefused(
                () -> works(Contracts.rising().work(Certificates.correction("a", "a", "1"))),
                "certificates[0].corrects",
                "«a» no llega",
                "\"a\" never reaches");
        assertRefused(
                () -> works(several()
                        .work(Certificates.of("a", "2024-02", "1").formula("A"))
                        .work(Certificates.correction("b", "a", "1").formula("B"))),
                "certificates[1].corrects",
                "«b» corrige a «a»",
                "\"b\" corrects \"a\"");
        assertRefused(
                () -> works(Contracts.rising()
                        .work("2024-02", "1")
                        .work(Certificates.correction("b", "1", "1").amortization("1"))
                        .work(Certificates.correction("c", "1", "1").amortization("0"))),
                "certificates[1].amortization",
                "pero «1» no",
                "but \"1\" does not");
    }

    @Test
    void eachFormulaIsSettledApartWithItsPartOfTheAdvance() {
        Settlement settlement = several()
                .advance(new Advance("X", decimal("100.00"), Contracts.BASE, null, null, decimal("10.00"), null, "x"))
                .work(Certificates.of("b", "2024-02", "1000").formula("B"))
                .work(Certificates.of("a", "2024-02", "300").formula("A"))
                .scheduled(new ScheduledWork(Contracts.BASE, decimal("7.00"), "B", "s"))
                .settle("advance=net-and-readjusted");
        assertThat(settlement.lines())
                .extracting(line -> row(line.formula(), line.id(), line.base(), line.gross(), line.paid()))
                .containsExactly(
                        "A X/A 33.33 0.00 3.33",
                        "A a 290.00 29.00 0.00",
                        "B X/B 66.67 0.00 6.67",
                        "B b 966.66 193.33 0.00");
        assertThat(settlement.accounts())
                .extracting(each -> row(
                        each.account().amount(),
                        each.account().certified(),
                        each.account().scheduled(),
                        each.baseMonth()))
                .containsExactly("1000.00 300.00 0.00 2024-01", "2000.00 1000.00 7.00 2024-01", "500.00 0.00 0.00 -");
    }

    @Test
    void anAdvanceThatNamesItsFormulaIsNotSplit() {
        assertThat(Ledger.of(several()
                                .advance(new Advance(
                                        "X", BigDecimal.TEN, Contracts.BASE, "C", null, Money.ZERO, null, "x"))
                                .build())
                        .accounts())
                .extracting(account -> account.advances().size())
                .containsExactly(0, 0, 1);
    }

    @Test
    void aLoneFormulaTakesTheContractsAmountBeforeItsOwn() {
        Contracts contract = new Contracts().formula(part("A", "700.00", false));
        assertThat(Ledger.of(contract.build()).accounts().get(0).amount()).isEqualTo("10000.00");
        assertThat(Ledger.of(contract.amount(null).build()).accounts().get(0).amount())
                .isEqualTo("700.00");
    }

    @Test
    void rowsWithoutTheirFormulaAreRefused() {
        assertRefused(
                () -> works(several().work("2024-02", "1")),
                "certificates[0]",
                "cuál corresponde: A, B, C",
                "which in formula: A, B, C");
        assertRefused(
                () -> works(Contracts.rising()
                        .work(Certificates.of("1", "2024-02", "1").formula("Z"))),
                "certificates[0].formula",
                "«Z». Las fórmulas son: 1",
                "\"Z\". The formulas are: 1");
        assertThat(problemsOf(() -> works(several().scheduled("2024-02", "1").materials("2024-01", "1", "A", null))))
                .extracting(Problem::path)
                .containsExactly("schedule", "advances[0]");
    }

    @ParameterizedTest
    @CsvSource({", false", "5, true", "0, false"})
    void anAdvanceWithNothingToSplitItByIsRefused(@Nullable String amount, boolean additional) {
        assertRefused(
                () -> works(new Contracts()
                        .formula(part("A", amount, additional))
                        .formula(part("B", amount, additional))
                        .advance("2024-01", "1")),
                "advances[0]",
                "repartir el anticipo «A1»",
                "split the advance \"A1\"");
    }

    @Test
    void splittingStopsAtTheLimitOfLines() {
        Contracts byMonth = Contracts.rising();
        Contracts byFormula = new Contracts();
        IntStream.range(0, 60).forEach(i -> byMonth.work(Certificates.days("c" + i, "1900-01-01", "2199-12-31", "1")));
        IntStream.range(0, 1000)
                .forEach(i -> byFormula.formula(part("f" + i, "1", false)).advance("2024-01", "1"));
        assertRefused(() -> works(byMonth), "certificates[55]", "200000 líneas", "200000 lines");
        assertRefused(() -> works(byFormula), "advances[200]", "200000 líneas", "200000 lines");
    }

    @ParameterizedTest
    @CsvSource({"ignore, 1000, 90.02", "net, 1000, 67.52", "net, 0, 90.02"})
    void invoicesAreRoundedItemByItemAndScaledByTheBase(String advance, String amount, String gross) {
        // 100.005 → 100.01, 0.005 → 0.01 and −10.
        Settlement settlement = new Contracts()
                .advance("2024-01", "2500")
                .scheduled("2024-01", "5000")
                .work(Certificates.of("1", "2024-02", amount)
                        .item("1", "1", "101.005")
                        .item("0.5", "1", "1.01")
                        .item("5", "4", "2"))
                .work("2024-03", "100")
                .settle("method=invoices delay=cumulative-cap advance=" + advance);
        assertThat(settlement.lines())
                .extracting(line -> row(line.gross(), line.withheld()))
                .containsExactly(gross + " 0.00", "0.00 0.00");
        assertThat(settlement.factorOf(settlement.lines().get(0))).isEmpty();
    }

    @Test
    void workThatIsNotReadjustedGoesByPeriodToo() {
        Contracts contract = Contracts.rising()
                .work(Certificates.of("late", "2024-03", "1").unreadjusted())
                .work(Certificates.of("early", "2024-02", "1").unreadjusted());
        assertThat(Ledger.of(contract.build()).accounts().get(0).unreadjusted())
                .extracting(Work::id)
                .containsExactly("early", "late");
    }

    @Test
    void theCertificatesOfSomeWorkComeWithTheirCorrectionsAsWritten() {
        Contract contract = Contracts.rising()
                .work(Certificates.correction("fix-feb", "feb", "1"))
                .work(Certificates.of("mar", "2024-03", "1"))
                .work(Certificates.of("outside", "2024-02", "1").unreadjusted())
                .work(Certificates.correction("fix-mar", "mar", "1"))
                .work(Certificates.of("feb", "2024-02", "1"))
                .build();
        assertThat(Ledger.certificatesWith(contract, work -> work.period().equals(month("2024-02"))))
                .extracting(Certificate::id)
                .containsExactly("fix-feb", "outside", "feb");
    }

    @Test
    void advancesTimesCertificatesMayReachAMillionButNotPassIt() {
        Contracts contract = Contracts.rising();
        IntStream.range(0, 1000).forEach(i -> contract.advance("2024-01", "1").work("2024-02", "1"));
        assertThat(works(contract)).hasSize(1000);
        assertRefused(
                () -> works(contract.work("2024-02", "1")),
                "advances",
                "1000000 amortizaciones",
                "1000000 amortizations");
    }

    @Test
    void whatAClosedPaymentHoldsOfALineCountsAsPaid() {
        BigDecimal none = Money.ZERO;
        BigDecimal work = decimal("1000.00");
        BigDecimal held = decimal("80.00");
        BigDecimal due = decimal("1080.00");
        PaymentEntry closed = new PaymentEntry(
                1,
                month("2024-02"),
                null,
                false,
                false,
                new PaymentAmounts(work, none, held, none, none, none, none, due, none, none, due),
                null,
                List.of(new EntryLine("1", new Figures(work, none, held), null)),
                List.of(),
                null);
        Contract contract = Contracts.rising()
                .work("2024-02", "1000")
                .work("2024-03", "1000")
                .build()
                .withBilling(Billing.NONE.withClosed(List.of(closed)));
        assertThat(Ledger.of(contract).accounts().get(0).works())
                .extracting(each -> row(each.id(), each.readjustmentPaid()))
                .containsExactly("1 80.00", "2 0.00");
    }
}
