package org.reajuste.formats.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.input.InputException;
import org.reajuste.formats.source.Source;

class ContractFileTest {
    private static final String CONTRACT = """
            jurisdiction: ec
            title: Píntag
            formulas:
            - terms:
              - {symbol: B, coefficient: 0.100000000000000000000000000001, index: 03}
            certificates:
            - {id: 01, period: 2021-03, amount: "1e3"}
            """;

    private static Contract read(String text) {
        return ContractFile.read(Source.of("c.yaml", text)).contract();
    }

    @Test
    void readsNumbersAsWritten() {
        Contract contract = read(CONTRACT);
        assertThat(contract.formulas().get(0).terms().get(0).coefficient())
                .isEqualTo("0.100000000000000000000000000001");
        assertThat(contract.certificates().get(0).amount()).isEqualTo("1000.00");
        assertThat(contract.certificates().get(0).id()).isEqualTo("01");
        assertThat(contract.heading().jurisdiction()).isEqualTo("EC");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void readsEveryEncodingAndLineEnd(String charset, boolean mark) {
        for (String end : List.of("\r\n", "\r")) {
            byte[] bytes = ((mark ? "\uFEFF" : "") + CONTRACT.replace("\n", end)).getBytes(Charset.forName(charset));
            assertThat(ContractFile.read(Source.of("c.yaml", bytes)).contract()).isEqualTo(read(CONTRACT));
        }
    }

    @Test
    void readsJsonFlowStyleAndMergeKeys() {
        assertThat(read("{\n\t\"jurisdiction\": \"PE\", \"amount\": 10.10}")
                        .heading()
                        .amount())
                .isEqualTo("10.10");
        assertThat(read("{jurisdiction: PE, amount: 10.10}").heading().amount()).isEqualTo("10.10");
        assertThat(read("jurisdiction: PE\ncertificates:\n- &a {id: a, period: 2021-01, amount: 5}\n- {<<: *a, id: b}")
                        .certificates())
                .extracting(Certificate::id, Certificate::amount)
                .containsExactly(tuple("a", new BigDecimal("5.00")), tuple("b", new BigDecimal("5.00")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            jurisdiction: PE | c.yaml:2: The key "jurisdiction" is a duplicate
            amount: 150.000 | write 150000
            amount: 1.005e0 | more than two decimals
            amount: 1.234,50 | is not a number
            amount: 0 | must be above zero
            format: 2 | reads format 1
            currency: dollars | is not a currency
            kind: obra | Use one of: works, consultancy
            dates: 2021-01 | Keys with their values are expected
            formulas: [{terms: [{symbol: A, coefficient: 0,5}]}] | A comma cut off "5"
            formulas: [{terms: [{symbol: A, coefficient: 1, index: a, mix: []}]}] | either index or mix
            certificates: [{id: a, period: 2021-01, amount: 1}, {id: a, period: 2021-02, amount: 1}] | certificates[1].id: The id "a" is a duplicate
            certificates: [{from: 2021-02-01, to: 2021-01-31, amount: 1}] | before it starts
            certificates: [{amount: 1}] | The key period is missing
            certificates: [~] | The key amount is missing
            advances: [{amount: 1, paid: 2021-01, term: A}] | Add kind: materials
            schedule: [{period: 2021-01, amount: -1}] | is negative
            clauses: {rounding: {terms: 3}} | Did you mean rounding.term?
            clauses: {delay: late} | Use one of: ignore
            indices: {3: {2021-01: 1}, '03': {}} | duplicate names of one series
            indices: {a: {2021-01: 1, 2021-1: 2}} | The month 2021-01 is a duplicate
            indices: {a: {link: [b], at: 2021-01}} | exactly two series
            title: a: b | c.yaml:2: The YAML is malformed at column 9
            title: *none | has no anchor
            """)
    void refuses(String line, String message) {
        assertThatThrownBy(() -> read("jurisdiction: EC\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesEmptyAndBrokenFiles() {
        assertThatThrownBy(() -> read("# nothing\n")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> read("a: 1\n---\nb: 2")).hasMessageContaining("c.yaml:3: A second document");
        assertThatThrownBy(() -> read("{\"jurisdiction\":\n\"EC\""))
                .hasMessageContaining("c.yaml:2: The JSON is malformed");
    }
}
