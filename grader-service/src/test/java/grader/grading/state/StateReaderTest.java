package grader.grading.state;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Stepwise;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateReaderTest {
    private static String read(Stepwise.Places kind, String names, String line) {
        StateReader reader = new StateReader(new PlaceNames(kind, List.of(names.split(" ", -1))));
        try {
            return States.show(reader.line(Lexer.read(line).rest()));
        } catch (Fault fault) {
            return "unreadable";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            x = 1, a = [2, ?]                        § x = 1, a = [2, ?]
            x=1 a=[2 _]                              § x = 1, a = [2, ?]
            {x ↦ −1; A ↦ [|2; any|]}                 § x = -1, a = [2, ?]
            3. x: (-1) et a: [[1|2], []].            § x = -1, a = [[1, 2], []]
            line 4: x = vrai                         § x = true
            SET x (add x 1) : x = 2                  § x = 2
            SET (nth a 0) x -> a = [1], x = 1        § a = [1], x = 1
            after SET x 2, x = 2                     § x = 2
            - x = 2                                  § x = 2
            | SET x 2 | x = 2 | a = [1] |            § x = 2, a = [1]
            x = 1, x = 2                             § unreadable
            x = 1 or x = 2                           § unreadable
            x = 1 +, a = [2]                         § unreadable
            f = fun, a = [2]                         § a = [2]
            y = 1                                    § unreadable
            a = [1, x = 2                            § unreadable
            """)
    void readsVariables(String line, String state) {
        assertThat(read(Stepwise.Places.VARIABLES, "x a", line)).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            {(rx, 1), (r_y, 0)}                      § x = 1, y = 0
            m2 = {(rx, 1), (ry, rx)}                 § x = 1, y = x
            !x = 1, y = Ref 2                        § x = 1, y = 2
            x := !x + 1 : x = (), y = <fun>          § x = (), y = <fun>
            Let x = Ref 0 In : x = 0                 § x = 0
            x := 2 : x = 2                           § x = 2
            x := 2   x = 2                           § x = 2
            """)
    void readsWorlds(String line, String state) {
        assertThat(read(Stepwise.Places.REFERENCES, "x y", line)).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            [] [1, l1]                               § variables = [], results = [1, l1]
            remember 1 : ([4], [1; 2])               § variables = [4], results = [1, 2]
            l2: getvar 0  [4] | [4]                  § variables = [4], results = [4]
            add | 4 | 1 2                            § variables = [4], results = [1, 2]
            | add | | -1, 2 |                        § variables = [], results = [-1, 2]
            ε | 1 :: 2 :: ε                          § variables = [], results = [1, 2]
            - | true                                 § variables = [], results = [true]
            pc = 3, ζv = [], ζr = [1]                § variables = [], results = [1]
            define: vars = [1], résultats = ∅        § variables = [1], results = []
            r = [3]                                  § results = [3]
            | instruction | variables | results |    § unreadable
            |---|---|---|                            § unreadable
            remember 1                               § unreadable
            """)
    void readsStacks(String line, String state) {
        assertThat(read(Stepwise.Places.STACKS, "variables results", line)).isEqualTo(state);
    }
}
