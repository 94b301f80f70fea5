package genehull.spreadsheet.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FormulaResultsTest {
    private static final Address A1 = Address.of("A1");

    private static Sheet holding(String name, double number) {
        Sheet sheet = new Sheet(name);
        sheet.number(A1, number, Style.PLAIN);
        return sheet;
    }

    @Test
    void aFormulaReadsSheetsThatHoldOnlyNumbersByTheirNamesAndByNamedCells() {
        Sheet named = holding("Named", 100);
        named.define("ballast", new Area(A1, A1));
        Sheet unread = holding("Points", 1000);
        Sheet sums = new Sheet("Sums");
        sums.formula(A1, "Plain!A1+'Skipper''s'!A1+ballast", Style.PLAIN);
        FormulaResults results = FormulaResults.of(
                List.of(holding("Plain", 1), holding("Skipper's", 10), named, unread, sums), List.of(), Format.XLSX);

        assertThat(results.numbers(sums, Area.column(A1, 2))).containsExactly(111, Double.NaN);
        assertThat(results.numbers(unread, Area.column(A1, 1))).containsExactly(1000);
    }
}
