package org.reajuste.formats.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.text.Language;

class PrintedFormulaTest {
    private static String read(String text) {
        PrintedFormula formula = PrintedFormula.parse(text);
        return formula.fixed()
                + formula.monomials().stream()
                        .map(monomial -> " " + monomial.coefficient() + monomial.symbol()
                                + (monomial.mix() == null
                                        ? ""
                                        : monomial.parts().stream()
                                                        .map(PrintedFormula.Part::weight)
                                                        .toList()
                                                + monomial.mix().key()))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pr=Po(0.129 B1/Bo + 0.861 P1/Po + 0.010 X1/Xo) | 0 0.129B 0.861P 0.010X
            Pr=Po(0,29B1/B0+0,71C1/C0). | 0 0.29B 0.71C
            K= 0.218*(Mr / Mo) + 0.682*(Mr / Mo) + 0.100*(MOr / MOo) | 0 0.218M 0.682M 0.100MO
            K = 0.887 Jr/Jo + 0.113 (0.743Pr+0.257Mr)/(0.743Po+0.257Mo) | 0 0.887J 0.113PM[0.743, 0.257]ratio-of-averages
            0.5 [(0.7Pr+0.3Mr)/(0.3Mo+0.7Po)] + 0.5 | 0.5 0.5PM[0.7, 0.3]ratio-of-averages
            0.4 + 0.6 (70% A1/A0 + 30% B1/B0) | 0.4 0.6AB[0.70, 0.30]average-of-ratios
            P = P0 * I / I0 | 0 1I
            P = P0 * P1 / P0 | 0 1P
            P = (I / I0) x P0 | 0 1I
            P = P₀ × (0.3 + (1 − 0.3) × I / I₀) | 0.3 0.7I
            A = V (If/Ii - 1) | 0 1I
            Pn = 15 % + 35%·Lₙ/Lₒ + 50% x X_1/X_0 | 0.15 0.35L 0.50X
            0.5xA1/A0 + 0.5 X / X0 | 0 0.5A 0.5X
            (ICC(t)/ICC(0)) * 0.9 + 0.1 | 0.1 0.9ICC
            0.1 + 0.9 (0.2 + 0.8 A1/Aº) | 0.28 0.72A
            """)
    void reads(String text, String expected) {
        assertThat(read(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5 B1/Bo + 0.5 Co/C1 | position 17, "Co/C1": the ratio Co/C1 is inverted
            0.5 B1/Bo + 0.5 C1/Do | position 17, "C1/Do": the two symbols of C1/Do differ
            P = P0 * I0 / I | inverted
            0.5 B1/B1 + 0.5 | B1/B1 differ
            0.5 B1/Bo 0.5 C1/Co | position 11, "0.5 C1/Co": a + is missing
            Po(0.5 B1/Bo + 0.5 C1/Co | position 3
            0.5 B1/Bo + | At the end
            1.5 B1/Bo - 0.5 C1/Co | cannot be subtracted
            (0.7Pr+0.3Mr)/(0.6Po+0.4Mo) | 0.7 above and 0.6 below
            a B1/Bo + b C1/Co | not a term
            1/3 A1/A0 | no exact decimal
            K = 1 | no ratio
            0.5 B1/Bo + ... | no part of a formula
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 300)
    void readsBackWhatIsPrinted(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> printed = new ArrayList<>();
        StringBuilder expected = new StringBuilder("0");
        for (int terms = 1 + random.nextInt(10); terms > 0; terms--) {
            BigDecimal coefficient = BigDecimal.valueOf(1 + random.nextInt(999), 3);
            String symbol = pick(random, "B", "P", "X", "MO", "GGU", "Ñ", "M2");
            String ratio = symbol
                    + pick(random, "1", "r", "₁", "_t")
                    + pick(random, "/", " / ")
                    + symbol
                    + pick(random, "o", "0", "₀");
            printed.add(coefficient.toString().replace(".", pick(random, ".", ","))
                    + pick(random, "", " ", "*", " × ", "·", " x ")
                    + pick(random, ratio, "(" + ratio + ")"));
            expected.append(' ').append(coefficient).append(symbol);
        }
        String sum = String.join(pick(random, "+", " + ", "\n+ ", " +\r\n"), printed);
        assertThat(read(pick(random, sum, "K = " + sum, "Pr=Po(" + sum + ")"))).isEqualTo(expected.toString());
    }

    @Property(seed = "1", tries = 2000)
    void givesAFormulaOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        String text = Stream.generate(() -> pick(
                        random, "0.5", "0", "1", ",", "B1", "Bo", "B1/Bo", "/", "(", ")", "+", "-", "*", "x", "=", "%",
                        " ", "_", "😀", "ͺ"))
                .limit(random.nextInt(12))
                .collect(Collectors.joining());
        try {
            assertThat(PrintedFormula.parse(text).monomials()).isNotEmpty();
        } catch (InputException e) {
            assertThat(e.problems())
                    .allSatisfy(
                            problem -> assertThat(problem.describe(Language.ES)).contains("posición"));
        }
    }

    private static String pick(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }
}
