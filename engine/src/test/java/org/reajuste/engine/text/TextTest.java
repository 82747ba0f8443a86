package org.reajuste.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.fraction;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.contract.Pricing;
import org.reajuste.engine.provision.AdvanceRule;

class TextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-1234567.8901|-1,234,567.8901|-1.234.567,8901",
                "-123.40|-123.40|-123,40",
                "1000|1,000|1.000",
                "123456|123,456|123.456",
                "0.00|0.00|0,00"
            })
    void aNotationKeepsEveryDigit(String plain, String point, String comma) {
        assertThat(Arrays.stream(Notation.values()).map(notation -> notation.format(decimal(plain))))
                .containsExactly(plain, point, comma);
    }

    @Test
    void figuresFollowTheNotationAndWordsDoNot() {
        assertThat(Text.concat(
                                Text.of(null),
                                "1.5 ",
                                List.of(decimal("1000.5"), fraction("1/4"), AdvanceRule.FIXED_SHARE))
                        .in(Language.ES, Notation.COMMA))
                .isEqualTo("1.5 1.000,5, 0,2500000000, fixed-share");
    }

    @Test
    void keywordsAreSpelledInLowerCase() {
        assertThat(Keyword.keys(Pricing.values())).containsExactly("unit-prices", "lump-sum", "fixed-price", "epc");
        assertThat(Keyword.parse(Pricing.values(), "lump-sum")).contains(Pricing.LUMP_SUM);
        assertThat(Keyword.parse(Pricing.values(), "LUMP_SUM")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"es-EC, ES", "en, EN", "pt-BR, EN"})
    void onlyASpanishLocaleGivesSpanish(String tag, Language language) {
        assertThat(Language.of(Locale.forLanguageTag(tag))).isEqualTo(language);
    }

    @Test
    void valuesThatAreShownAlikeAreEqualTexts() {
        assertThat(Text.of(12)).isEqualTo(Text.of("12")).hasSameHashCodeAs(Text.of("12"));
        assertThat(Text.of(Pricing.LUMP_SUM)).isEqualTo(Text.of("lump-sum")).hasSameHashCodeAs(Text.of("lump-sum"));
        assertThat(Text.of(decimal("1.50"))).isEqualTo(Text.of(decimal("1.50")));
    }

    @Test
    void valuesThatSomeNotationShowsApartAreDifferentTexts() {
        assertThat(Text.of(decimal("1.50"))).isNotEqualTo(Text.of("1.50")).isNotEqualTo(Text.of(decimal("1.5")));
        assertThat(Text.of("steel")).isNotEqualTo(Text.of("cement"));
    }

    @Test
    void joinedTextsAreEqualBySeparatorAndPartsInOrder() {
        Text joined = Text.join(", ", List.of("a", 1));
        Text same = Text.of(List.of(Text.of("a"), "1"));
        assertThat(joined)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .isNotEqualTo(Text.join("; ", List.of("a", 1)))
                .isNotEqualTo(Text.join(", ", List.of(1, "a")))
                .isNotEqualTo(Text.of("a"));
    }

    @Test
    void noTextIsToldFromABlankValue() {
        assertThat(Text.of(null))
                .isEqualTo(Text.EMPTY)
                .isNotEqualTo(Text.of(""))
                .hasToString("no text");
    }

    @Test
    void figuresThatAreShownAlikeAreEqual() {
        Text thousand = Text.of(new BigDecimal("1000"));
        assertThat(Text.of(new BigDecimal("1E+3"))).isEqualTo(thousand).hasSameHashCodeAs(thousand);
    }
}
