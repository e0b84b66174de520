package mountaintour.file.gtfs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.file.MountainTour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FeedCopierTest {
  private static final String HEADER = "route_id,service_id,trip_id";
  private static final AssignBlocksUseCase.Request REPLACE =
      new AssignBlocksUseCase.Request(ReadOptions.DEFAULT, Question.FLEET, /* replace= */ true);

  @TempDir Path folder;

  /** In each, [old|new] stands for what changes. */
  static Stream<String> savedFiles() {
    return Stream.of(
        HEADER + "[|,block_id]\nF,WK,out[|,1]\nF,WK,back[|,1]\n",
        "\ufeff" + HEADER + "[|,block_id]\r\n\r\nF,WK,out[|,1]\r\n,,\r\nF,WK,back[|,1]",
        "\n" + HEADER + "[|,block_id]\rF,WK,out[|,1]\rF, WK, back [|,1]\r",
        HEADER
            + ",\"trip_headsign\"[|,block_id]\nF,WK,\"out\",\"Île, \"\"the\"\"\nend\" [|,1]\nF,WK,back[|,,1]\n",
        HEADER + ",block_id,shape_id\nF,WK,out,\"[old|1]\",s\nF,WK,back[|,1]\n",
        "\ufeffBlock_ID," + HEADER + "\n[|1],F,WK,out\n[ 7 |1],F,WK,back",
        HEADER + "[|,block_id]\nF,WK,out[|,1],,\nF,WK,back[|,1]\nF,WK,back[|,1]\n",
        HEADER
            + ",trip_headsign[|,block_id]\nF,WK,out,"
            + "\u0a2c".repeat(70_000)
            + "[|,1]\nF,WK,back,\u2c0a[|,1]\n");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("savedFiles")
  void onlyTheBlockColumnChangesHoweverTheFileWasSaved(String file) throws Exception {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      Charset charset = Charset.forName(encoding);
      String marked =
          encoding.equals("UTF-32LE") && !file.startsWith("\ufeff") ? "\ufeff" + file : file;
      String change = "\\[(.*?)\\|(.*?)]";

      assertThat(copied(marked.replaceAll(change, "$1").getBytes(charset), REPLACE))
          .as(encoding)
          .isEqualTo(marked.replaceAll(change, "$2").getBytes(charset));
    }
  }

  @Test
  void undecodableBytesAreKeptWhetherOrNotTheCodePageIsNamed() throws Exception {
    String file = HEADER + ",trip_headsign%s\nF,WK,out,\u00cele\u0081%s\nF,WK,back,%2$s\n";
    AssignBlocksUseCase.Request named =
        new AssignBlocksUseCase.Request(
            ReadOptions.DEFAULT.withEncoding(Charset.forName("windows-1252")),
            Question.FLEET,
            /* replace= */ false);

    for (AssignBlocksUseCase.Request request : List.of(REPLACE, named)) {
      assertThat(copied(file.formatted("", "").getBytes(ISO_8859_1), request))
          .isEqualTo(file.formatted(",block_id", ",1").getBytes(ISO_8859_1));
    }
  }

  @Test
  void aRowWhoseBlockMayBeAnotherColumnsCellIsRefusedAndNothingIsWritten() {
    byte[] file =
        (HEADER + ",trip_headsign,block_id\nF,WK,out,,\nF,WK,back,Pier, north,\n").getBytes(UTF_8);

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> copied(file, REPLACE))
        .satisfies(
            e ->
                assertThat(e.problems().get(0).in("f"))
                    .startsWith("f:3: trips.txt: the row has more cells"));
    assertThat(folder.toFile().list()).containsExactly("feed");
  }

  @Test
  void everyOtherFileOfAZipStaysUnderItsNameAndInItsPlace() throws Exception {
    byte[] zip =
        new Feeds()
            .with("shapes.txt", "shape_id", "\"s\" ")
            .with("old/trips.txt", HEADER)
            .zip("city/");
    Map<String, byte[]> before = CopiedFeed.unzip(zip);
    Map<String, byte[]> after =
        CopiedFeed.of(zip, ReadOptions.DEFAULT, Question.FLEET, /* replace= */ false).files();

    assertThat(after.keySet()).containsExactlyElementsOf(before.keySet());
    assertThat(before.keySet())
        .filteredOn(name -> !Arrays.equals(before.get(name), after.get(name)))
        .containsExactly("city/trips.txt");
  }

  @Test
  void aFolderIsCopiedWholeButForHiddenFoldersAndAnEarlierCopy() throws Exception {
    Path feed =
        new Feeds().with("shapes.txt", "shape_id").with("trips.txt.bak", "old").writeTo(folder);
    Files.writeString(Files.createDirectory(feed.resolve("docs")).resolve("licence"), "free");
    Files.writeString(Files.createDirectory(feed.resolve(".git")).resolve("HEAD"), "main");
    Path copy = Files.writeString(feed.resolve("copy.zip"), "earlier");

    MountainTour.create().assignBlocks(feed, copy, REPLACE, note -> {});

    assertThat(CopiedFeed.unzip(Files.readAllBytes(copy)))
        .hasSize(8)
        .containsKeys("shapes.txt", "docs/licence")
        .containsEntry("trips.txt.bak", "old\r\n".getBytes(UTF_8));
  }

  private byte[] copied(byte[] trips, AssignBlocksUseCase.Request request)
      throws IOException, InputException {
    Path feed = new Feeds().writeTo(folder.resolve("feed"));
    Files.write(feed.resolve("trips.txt"), trips);
    MountainTour.create().assignBlocks(feed, folder.resolve("copy.zip"), request, note -> {});
    return CopiedFeed.unzip(Files.readAllBytes(folder.resolve("copy.zip"))).get("trips.txt");
  }
}
