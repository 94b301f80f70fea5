package genehull.sheet.ods;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenFormulaTest {
    /** The right-hand sides follow OpenDocument 1.2, part 2, sections 5.8 and 5.13. */
    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            A1+$B$2*c$3 -> [.A1]+[.$B$2]*[.C$3]
            SUM(A1:B2,C:C,$3:$4) -> SUM([.A1:.B2];[.C:.C];[.$3:.$4])
            'Gene-Hull'!$B$12+Offsets!A1:A9 -> [$'Gene-Hull'.$B$12]+[$Offsets.A1:.A9]
            'l''eau, "x"'!A1 -> [$'l''eau, "x"'.A1]
            IF(A1="A1,""B2""\",TRUE,FALSE()) -> IF([.A1]="A1,""B2""\";TRUE();FALSE())
            LOG10(1E5)+ATAN2(1.5E-3,2e3) -> LOG10(1E5)+ATAN2(1.5E-3;2e3)
            pe1Fore+keel.x1+x_A1 -> pe1Fore+keel.x1+x_A1
            INDEX({1,2;-3,"a;b"},1,2) -> INDEX({1;2|-3;"a;b"};1;2)
            SUM(A1:INDEX(B1:B9,2)) -> SUM([.A1]:INDEX([.B1:.B9];2))
            IFERROR(#N/A,5%) -> IFERROR(#N/A;5%)
            """)
    void translates(String excel, String open) {
        assertThat(OpenFormula.of(excel)).isEqualTo("of:=" + open);
    }
}
