package org.reajuste.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** What a user would otherwise recalculate: a row a certificate, with K and the amount as formulas and nothing else. */
final class Spreadsheet {
    private Spreadsheet() {}

    static Path write(Path file, int contracts) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet lines = book.createSheet("Lines");
            for (int number = 0; number < contracts; number++) {
                add(Workload.of(number, Workload.MONTHS), lines);
            }
            Sheet sheet = book.createSheet("I");
            List<List<BigDecimal>> indices = Workload.indices();
            for (int month = 0; month < Workload.HISTORY; month++) {
                Row row = sheet.createRow(month);
                for (int series = 0; series < Workload.SERIES; series++) {
                    row.createCell(series)
                            .setCellValue(indices.get(series).get(month).doubleValue());
                }
            }
            book.write(out);
        }
        return file;
    }

    private static void add(Workload contract, Sheet lines) {
        for (int certificate = 0; certificate < contract.cents().size(); certificate++) {
            Row row = lines.createRow(lines.getLastRowNum() + 1);
            int indexRow = contract.period(certificate) + 2;
            row.createCell(0)
                    .setCellValue(
                            Workload.money(contract.cents().get(certificate)).doubleValue());
            row.createCell(1)
                    .setCellFormula(IntStream.range(0, contract.series().size())
                            .mapToObj(term -> {
                                String column = "I!"
                                        + CellReference.convertNumToColString(
                                                contract.series().get(term));
                                return "ROUND(" + Workload.COEFFICIENTS.get(term) + "*" + column + indexRow + "/"
                                        + column + (contract.firstMonth() + 1) + ",3)";
                            })
                            .collect(Collectors.joining("+")));
            int at = row.getRowNum() + 1;
            row.createCell(2).setCellFormula("ROUND(A" + at + "*(B" + at + "-1),2)");
        }
    }
}
