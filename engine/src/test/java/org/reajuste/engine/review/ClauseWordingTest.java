package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.provision.Provision;

class ClauseWordingTest {
    @ParameterizedTest
    @CsvSource({
        "ROUNDING_RATIO, none, Cada cociente de índices no se redondeará.",
        "ROUNDING_TERM, 1, Cada término se calculará con un decimal.",
        "ROUNDING_FACTOR, 3, El factor de reajuste se calculará con 3 decimales.",
        "EVERY_MONTHS, 1, Los precios se reajustarán mensualmente.",
        "EVERY_MONTHS, 10, Los precios se reajustarán cada 10 meses.",
        "FROZEN_MONTHS, 0, El reajuste rige sin período de carencia.",
        "FROZEN_MONTHS, 1, No habrá reajuste durante el primer mes.",
        "FROZEN_MONTHS, 12, No habrá reajuste durante los primeros 12 meses."
    })
    void aNumberIsWordedForNoneOneOrMany(Provision provision, String value, String wording) {
        assertThat(ClauseWording.of(provision, value)).isEqualTo(wording);
    }

    @ParameterizedTest
    @CsvSource({
        "budget, del mes del presupuesto",
        "bidClosing-30d, vigentes 30 días antes de la fecha de cierre de las ofertas",
        "budget-1d, vigentes un día antes de la fecha del presupuesto",
        "signed+1d, vigentes un día después de la fecha de firma del contrato",
        "signed+15d, vigentes 15 días después de la fecha de firma del contrato",
        "bidClosing-1m, del mes anterior al mes de cierre de las ofertas",
        "budget-2m, de 2 meses antes del mes del presupuesto",
        "signed+1m, del mes siguiente al mes de la firma del contrato",
        "budget+3m, de 3 meses después del mes del presupuesto",
        "budget-10d-1m, del mes anterior al mes que corre 10 días antes de la fecha del presupuesto"
    })
    void aMonthIsWordedByItsDateAndItsShift(String rule, String when) {
        assertThat(ClauseWording.of(Provision.BASE_MONTH, rule))
                .isEqualTo("Los índices base, de subíndice 0, serán los " + when + ".");
    }

    @Test
    void withoutAJurisdictionTheCommonWordsServe() {
        assertThat(ClauseWording.of(Provision.ADVANCE, "fixed-share"))
                .isEqualTo("De cada certificado se excluirá del reajuste un porcentaje fijo, igual al del anticipo.");
    }

    @Test
    void aJurisdictionsOwnWordsAreUsedInLowerCase() {
        assertThat(ClauseWording.of(Provision.ADVANCE, "fixed-share", Reviews.WORDS))
                .isEqualTo("De cada planilla se excluirá del reajuste un porcentaje fijo, igual al del adelanto.");
        assertThat(ClauseWording.of(Provision.INDEX_MONTH, "paid", Reviews.WORDS))
                .isEqualTo("Los índices de reajuste, de subíndice 1, serán los del mes de pago de cada planilla.");
    }
}
