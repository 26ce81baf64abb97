package grader.lang.ocaml.typing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Position;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScopeTest {
    private static Elaboration each(String text) {
        return Front.SCOPE.elaborateEach(text, Front.budget());
    }

    private static Type typeOf(Scope scope, String name) {
        return scope.value(name).orElseThrow().type();
    }

    @Test
    void aWeakVariableIsSettledApartByEachLaterText() {
        Scope prelude = Front.elaborate("let r = ref [] let get () = !r").scope();
        List<String> types = IntStream.range(0, 200)
                .parallel()
                .mapToObj(index -> prelude.elaborate(index % 2 == 0 ? "r := [1]" : "r := ['a']", Front.budget()))
                .map(text -> typeOf(text.scope(), "get").toString())
                .distinct()
                .toList();
        assertThat(types).containsExactly("unit -> int list", "unit -> char list");
        assertThat(typeOf(prelude, "r")).hasToString("'_weak1 list ref");
    }

    @Test
    void aRejectedPhraseLeavesNoTrace() {
        Elaboration text = each("let r = ref []\nlet a = r := [1]; 1 + true\nlet b = r := ['a']");
        assertThat(text.signature()).containsExactly("val r : char list ref", "val b : unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let f x = x + true",
                "let f x = (x +",
                "let rec f x =\nlet a = 1 + ) in\na",
                "let f x = let y = 1 in",
                "let f x = x;",
                "let f x = \"open",
                "let f x = `A",
                "let g = 1 and f = )"
            })
    void aBadPhraseCostsOnlyItselfAndItsUsers(String bad) {
        Elaboration text = each("let a = 1\nlet f = 0\n" + bad + "\nlet b = 2\nlet c = f\nlet d = a");
        assertThat(text.values()).extracting(Value::name).containsExactly("a", "b", "d");
        assertThat(text.rejected()).hasSize(2);
        assertThat(text.rejected().get(0).names()).contains("f");
        assertThat(text.rejected().get(1).cause())
                .isSameAs(text.rejected().get(0).cause());
        assertThat(text.scope().value("f")).isEmpty();
    }

    @Test
    void whatFollowsAnUnsupportedDeclarationIsNotCalledWrong() {
        Elaboration text = each("module M : sig val x : int end = struct\nlet x = 1\nend\nlet y = M.x\nlet z = 1");
        assertThat(text.values()).extracting(Value::name).containsExactly("z");
        assertThat(text.rejected()).hasSize(2).allMatch(phrase -> phrase.cause() instanceof Unsupported);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        let f x = x                   § int -> int           § true
        let f x = x                   § 'a -> 'a             § true
        let f x = x                   § 'a -> 'b             § false
        let f x = x + 0               § 'a -> 'a             § false
        let f = List.map (fun x -> x) § int list -> int list § true
        let f = List.map (fun x -> x) § 'a list -> 'a list   § false
        type t = int let f (x : t) = x § int -> t            § true
        """)
    void admitsOnlyWhatIsAtLeastAsGeneral(String program, String wanted, boolean admitted) {
        Scope scope = Front.elaborate(program).scope();
        assertThat(scope.admits(typeOf(scope, "f"), scope.type(wanted))).isEqualTo(admitted);
    }

    @Test
    void findsACommonInstance() {
        Scope scope = Front.SCOPE;
        assertThat(scope.common(scope.type("'a * int"), scope.type("bool * 'a")).orElseThrow())
                .hasToString("bool * int");
        assertThat(scope.common(scope.type("int"), scope.type("bool"))).isEmpty();
    }

    @Test
    void showsInsideDeclaredTypesButNotPrivateOnes() {
        Scope scope = Front.elaborate("type 'a t = A | B of 'a * 'a t | C type u = int t module M = Map.Make (String)")
                .scope();
        assertThat(((Type.Named) scope.type("u").expanded()).variants())
                .map(variant ->
                        variant.constructor().name() + variant.constructor().tag() + variant.arguments())
                .containsExactly("A0[]", "B0[int, int t]", "C1[]");
        assertThat(((Type.Named) scope.type("int ref")).fields())
                .containsExactly(new Type.Field("contents", true, scope.type("int")));
        Type.Named map = (Type.Named) scope.type("int M.t");
        assertThat(map.variants()).isEmpty();
        assertThat(map.declaration().origin()).isEqualTo("Map.Make.t");
    }

    @Test
    void readsWhatIsPastedButKeepsStrings() {
        Elaboration text = Front.elaborate("\uFEFFlet\u00A0ﬁn = fun (x : ’a) → x ≤ 2 ∗ 3, “é”, ‘c’\r\nlet s = \"→’\"");
        assertThat(text.signature().get(0)).isEqualTo("val fin : int -> bool * string * char");
        Expr string = ((Item.Let) text.items().get(1)).bound();
        String bytes = new String("→’".getBytes(UTF_8), StandardCharsets.ISO_8859_1);
        assertThat(string).isEqualTo(new Expr.Constant(new Literal.Str(bytes), new Position(2, 9)));
    }

    @Test
    void readsASessionOfTheToplevel() {
        String session =
                "#use \"a.ml\";;\n# let f x = x;;\nval f : 'a -> 'a = <fun>\n# f 1;;\n- : int = 1\n#trace f;;\n# f 'a';;";
        assertThat(Front.elaborate(session).result().orElseThrow()).hasToString("char");
    }
}
