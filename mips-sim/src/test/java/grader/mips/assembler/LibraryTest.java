package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LibraryTest {
    private static final Unit CALLER = new Unit(
            "caller",
            ".extern e 4\n.data\nw: .word 7, f, main\n.text\nmain: la $a0, w\nla $a1, main\nlw $a2, e\njal f\nb main",
            Set.of(),
            Set.of("f"));
    private static final List<String> DATA =
            List.of("", ".extern x 8\n", ".data\n.byte 1\n", ".data\n.space 65536\n", ".data\n.word f, 2, 3\n");

    @Test
    void linksAsTheAssemblerDoesWhateverCameBefore() {
        Random random = new Random(1);
        for (Dialect dialect : Dialect.values()) {
            Library library = new Library(List.of(CALLER), dialect);
            for (int i = 0; i < 100; i++) {
                String text = DATA.get(random.nextInt(DATA.size())) + ".text\n" + "nop\n".repeat(random.nextInt(3))
                        + "f: " + "nop\n".repeat(random.nextInt(3)) + "jr $ra";
                Unit first = new Unit("first", text, Set.of("f"), Set.of());
                Executable expected = Assembler.link(List.of(first, CALLER), Map.of(), dialect);
                assertThat(library.linkBehind(first)).usingRecursiveComparison().isEqualTo(expected);
            }
        }
    }
}
