package grader.archive;

import static grader.archive.Archives.tarGz;
import static grader.archive.Archives.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import grader.exam.AnswerFile;
import grader.lang.source.Text;
import grader.text.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentsTest {
    @TempDir
    Path folder;

    private static Map<String, String> read(byte[] archive) {
        return describe(Contents.of("class", archive).files());
    }

    private static Map<String, String> describe(List<AnswerFile> files) {
        return files.stream()
                .collect(toMap(
                        AnswerFile::name, file -> file.problem().map(Text::en).orElse(file.text())));
    }

    @Test
    void opensArchivesInsideArchivesWhateverTheirNames() {
        assertThat(read(tarGz("./a/work.dat", zip("x\\é.s", "one", "more.tgz", tarGz("y.s", "two")))))
                .containsOnly(entry("a/work.dat/x/é.s", "one"), entry("a/work.dat/more.tgz/y.s", "two"));
    }

    @Test
    void readsNamesInCodePage437AndDecomposed() {
        assertThat(read(Archives.zipIn(Charset.forName("IBM437"), "Zoé/réponse.s", "x")))
                .containsOnlyKeys("Zoé/réponse.s");
        assertThat(read(zip("Zoe\u0301.s", "x"))).containsOnlyKeys("Zoé.s");
        assertThat(read(tarGz("Zoe\u0301.s", "x", "é".repeat(80), "y"))).containsOnlyKeys("Zoé.s", "é".repeat(80));
    }

    @Test
    void setsLitterAside() {
        Contents contents = Contents.of(
                "c", zip("a.s", "x", "__MACOSX/._a.s", "", "b/.DS_Store", "", "b/a.s~", "", "Thumbs.db", ""));
        assertThat(describe(contents.files())).containsOnlyKeys("a.s");
        assertThat(contents.litter()).hasSize(4);
    }

    @Test
    void refusesEntriesThatClimbOut() {
        Contents contents = Contents.of(
                "c",
                zip(
                        "../a.s",
                        "x",
                        "/etc/b.s",
                        "x",
                        "c/..\\..\\d.s",
                        "x",
                        "C:\\e.s",
                        "x",
                        "ok.zip",
                        zip("../f.s", "x")));
        assertThat(describe(contents.outside()).values()).hasSize(4).allMatch(reason -> reason.contains("climbs out"));
        assertThat(describe(contents.files()))
                .hasEntrySatisfying(
                        "ok.zip/../f.s", reason -> assertThat(reason).contains("climbs out"));
    }

    @Test
    void followsNoLink() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            ZipArchiveEntry link = new ZipArchiveEntry("a.s");
            link.setUnixMode(0b1010_000_111_111_111);
            out.putArchiveEntry(link);
            out.write("b.s".getBytes(UTF_8));
            out.closeArchiveEntry();
        }
        ByteArrayOutputStream tar = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(tar)) {
            out.putArchiveEntry(new TarArchiveEntry("a.s", TarConstants.LF_SYMLINK));
            out.closeArchiveEntry();
        }
        Files.createSymbolicLink(folder.resolve("a.s"), Files.writeString(folder.resolve("b.s"), "secret"));
        for (Map<String, String> files : List.of(
                read(zip.toByteArray()),
                read(tar.toByteArray()),
                describe(Contents.of(folder, Set.of()).files()))) {
            assertThat(files.get("a.s")).contains("link");
        }
    }

    @Test
    void anInnerArchivePastALimitCostsOnlyItself() {
        Object[] many = IntStream.range(0, 5001)
                .boxed()
                .flatMap(i -> Stream.of("f" + i, ""))
                .toArray();
        Object[] wordy = IntStream.range(0, 9)
                .boxed()
                .flatMap(i -> Stream.of("f" + i, "a".repeat(1 << 20)))
                .toArray();
        byte[] deep = zip("3.zip", zip("4.zip", zip("5.zip", zip("a.s", "x"))));
        assertThat(read(zip(
                        "many.zip",
                        zip(many),
                        "wordy.tgz",
                        tarGz(wordy),
                        "2.zip",
                        deep,
                        "cut.zip",
                        Arrays.copyOf(deep, 50),
                        "ok.s",
                        "x")))
                .hasSize(5)
                .containsEntry("ok.s", "x")
                .containsEntry("many.zip", "it holds more than 5000 files")
                .containsEntry("wordy.tgz", "it holds more than 8 MB of text")
                .containsEntry("2.zip/3.zip/4.zip/5.zip", "archives are opened only 4 deep")
                .hasEntrySatisfying("cut.zip", reason -> assertThat(reason).contains("damaged"));
    }

    @Test
    void refusesAnArchiveByTheSizeThatItDeclares() {
        TarArchiveEntry huge = new TarArchiveEntry("a.s");
        huge.setSize(5L << 30);
        byte[] header = new byte[1024];
        huge.writeEntryHeader(header);
        assertThatThrownBy(() -> read(header))
                .isInstanceOf(BadInput.class)
                .hasMessage("class: it unpacks to more than 4096 MB");
    }

    @Test
    void damageNeverChangesAnAnswerUnnoticed() {
        String answer = "force: jr $ra # " + "abcdefghij".repeat(5);
        Random random = new Random(6);
        for (byte[] archive : List.of(zip("a.s", answer), tarGz("a.s", answer))) {
            int refused = 0;
            for (int i = 0; i < 400; i++) {
                byte[] damaged = archive.clone();
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
                try {
                    assertThat(Contents.of("c", damaged).files())
                            .allMatch(file ->
                                    file.problem().isPresent() || file.text().equals(answer));
                } catch (BadInput explained) {
                    refused++;
                }
            }
            assertThat(refused).isPositive();
        }
    }

    @Test
    void namesWhatIsNoText() {
        assertThat(read(zip(
                                "a.pdf",
                                "%PDF-1.7" + "x".repeat(2 << 20),
                                "b.docx",
                                zip("word/document.xml", "x"),
                                "c.rar",
                                "Rar!\32\7"))
                        .values())
                .satisfiesExactlyInAnyOrder(
                        reason -> assertThat(reason).contains("PDF"),
                        reason -> assertThat(reason).contains("Office"),
                        reason -> assertThat(reason).contains("use zip"));
    }
}
