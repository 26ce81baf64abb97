package grader.lang.ocaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.machine.Data;
import grader.lang.ocaml.machine.Outcome;
import grader.lang.ocaml.machine.Raise;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToplevelTest {
    private static final OcamlLanguage OCAML = new OcamlLanguage();

    @Test
    void eachRunOfAScriptHasItsOwnState() {
        String counter = "let n = ref 0 let next () = incr n; print_string \"é\"; !n, Random.int 1000";
        Script script = new Script(Toplevel.library().elaborate(counter, budget()));
        List<List<Long>> results = IntStream.range(0, 50)
                .parallel()
                .mapToObj(run -> secondCall(script))
                .distinct()
                .toList();
        assertThat(results)
                .singleElement()
                .satisfies(pair -> assertThat(pair.get(0)).isEqualTo(2));
    }

    private static List<Long> secondCall(Script script) {
        Toplevel toplevel = new Toplevel();
        toplevel.run(script, budget());
        Data next = toplevel.value("next").orElseThrow();
        toplevel.apply(next, List.of(Data.UNIT), budget());
        Data pair = valueOf(toplevel.apply(next, List.of(Data.UNIT), budget()));
        assertThat(toplevel.takeOutput()).isEqualTo("éé");
        return pair.fields().stream().map(Data::asInt).toList();
    }

    @Test
    void aHostFunctionIsCalledAndMayRaise() {
        Toplevel toplevel = new Toplevel();
        toplevel.load("let safely f l = List.map (fun x -> try f x with Not_found -> -1) l", budget());
        Data half = Data.function(1, arguments -> {
            if (arguments.get(0).asInt() % 2 != 0) {
                throw new Raise(Data.construct(Constructor.NOT_FOUND, List.of()));
            }
            return Data.of(arguments.get(0).asInt() / 2);
        });
        List<Data> arguments = List.of(half, Data.list(List.of(Data.of(8), Data.of(3))));
        Data result = valueOf(toplevel.apply(toplevel.value("safely").orElseThrow(), arguments, budget()));
        assertThat(Toplevel.show(result, toplevel.scope().type("int list"))).isEqualTo("[4; -1]");
    }

    @Test
    void anExceptionOfTheLibraryIsPlacedAtItsCall() {
        Outcome outcome = new Toplevel().load("let f l =\n  List.hd l\nlet x = try f [] + 1 with Exit -> 0", budget());
        assertThat(outcome).isInstanceOfSatisfying(Outcome.Raised.class, raised -> {
            assertThat(Toplevel.showException(raised.exception())).isEqualTo("Failure \"hd\"");
            assertThat(raised.at().line()).isEqualTo(2);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"List.take", "Scanf.scanf", "open_in", "Stdlib.open_in", "String.get_int8", "Sys.time"})
    void aRealNameThatIsMissingIsUnsupported(String name) {
        assertThatThrownBy(() -> OCAML.parse("let f = " + name)).isInstanceOf(Unsupported.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"List.lenght", "Lst.map", "cast__", "Raw__.freeze", "y"})
    void anyOtherIsUndefined(String name) {
        assertThatThrownBy(OCAML.parse("let f = " + name)::checkScope).isInstanceOf(Fault.class);
    }

    @Test
    void anIllTypedProgramIsStillClosed() {
        Program program = OCAML.parse("1 + true");
        program.checkScope();
        assertThat(program.typing(budget()).orElseThrow().error()).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            [1; 1 + 1]                         § 1 :: [2;]
            Some (-1), 'a', ()                 § (Some(-1),'a',())
            [| 0.5 *. 3.; 1e20 |]              § [|1.50; 1e+20|]
            "a  b" ^ "\\"'"                    § "a  b\\"'"
            type r = { b : int; a : bool };; { a = true; b = 1 } § {a=true; b=1}
            ref (Some (1, 2))                  § ref (Some (1, 2))
            succ                               § <fun>
            Either.Left [Ok 1]                 § - : t = Either.Left [Ok 1]
            """)
    void aValueIsReadHoweverItIsWritten(String program, String prediction) {
        assertThat(OCAML.parse(program).observe(Strategy.VALUE, Limits.GRADING).ending())
                .isEqualTo(new Behaviour.Returns(OCAML.readValue(Lexer.read(prediction))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 + 1", "succ 1", "[1, 2", "1 :: 2", "\"a", "12x"})
    void anExpressionIsNoValue(String prediction) {
        assertThatThrownBy(() -> OCAML.readValue(Lexer.read(prediction))).isInstanceOf(Fault.class);
    }

    private static Data valueOf(Outcome outcome) {
        return ((Outcome.Returned) outcome).value();
    }

    private static Budget budget() {
        return new Budget(Limits.GRADING);
    }
}
