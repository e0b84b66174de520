package mountaintour.file.job;

import static mountaintour.application.JobRecord.Status.CHECK_FAILED;
import static mountaintour.application.JobRecord.Status.ERROR;
import static mountaintour.application.JobRecord.Status.FAILED;
import static mountaintour.application.JobRecord.Status.SKIPPED;
import static mountaintour.application.JobRecord.Status.SOLVED;
import static mountaintour.file.Run.ANSWERS;
import static mountaintour.file.Run.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.file.gtfs.Feeds;
import mountaintour.file.job.log.JobLog;
import org.junit.jupiter.api.Test;

class BatchTest extends BatchFixture {
  @Test
  void resultsMirrorTheFolderAndComeInNaturalOrder() throws IOException {
    for (String name :
        List.of("10.in", "2.IN", "a b/é.in", ".hidden/3.in", ".4.in", "notes.txt", "out/5.in")) {
      write("in/" + name, SAMPLE);
    }
    write("in/t.tsv", TABLE.replace(',', '\t'));
    output = "in/out";

    assertThat(run()).containsOnly(SOLVED);

    assertThat(records)
        .extracting(record -> record.input().substring(root.toString().length()))
        .containsExactly("/in/2.IN", "/in/10.in", "/in/a b/é.in", "/in/t.tsv");
    assertThat(read("in/out/a b/é.out")).isEqualTo(ANSWERS);
    assertThat(read("in/out/t.out")).isEqualTo("7 h\n");
  }

  @Test
  void aListNamesFilesAndAMissingOneStopsNoOther() throws IOException {
    Path list =
        write(
            "list",
            "\ufeff"
                + root.resolve("gone.in")
                + "\r\n\r\n"
                + '"'
                + write("x.dat", SAMPLE)
                + "\"\r\n");
    inputs = List.of("@" + list);

    assertThat(run()).containsExactly(ERROR, SOLVED);
    assertThat(read("out/x.out")).isEqualTo(ANSWERS);
  }

  @Test
  void aFileThatTurnsBadLeavesNoResult() throws IOException {
    write("in/1.in", SAMPLE);
    run();
    write("in/1.in", SAMPLE.replace("3 0 24", "3 0 x"));

    assertThat(run()).containsExactly(FAILED);

    assertThat(root.resolve("out").toFile().list()).containsExactly(JobLog.FILE_NAME);
    assertThat(read("out/" + JobLog.FILE_NAME))
        .contains("\"version\":1", "\"status\":\"failed\"", "1.in:8: case 2");
  }

  @Test
  void twoInputsNeverShareAResult() throws IOException {
    write("a/1.in", SAMPLE);
    write("b/1.csv", TABLE);
    write("b/2.in", SAMPLE);
    write("b/2.csv", TABLE);
    inputs = List.of("a", "b");

    assertThat(run()).containsExactly(SOLVED, SOLVED, FAILED, FAILED);
    assertThat(read("out/a/1.out") + read("out/b/1.out")).isEqualTo(ANSWERS + "7 h\n");
  }

  @Test
  void theUsersFilesAreNeverOverwritten() throws IOException {
    write("in/1.in", SAMPLE);
    write("in/1.out", "mine");
    write("in/2.csv", TABLE);
    output = "in";
    assertThat(run()).containsExactly(FAILED, SOLVED);
    options = options.withFormat("csv");
    assertThat(run()).containsExactly(SOLVED, FAILED);

    assertThat(read("in/1.out")).isEqualTo("mine");
    assertThat(read("in/2.csv")).isEqualTo(TABLE);
  }

  @Test
  void filesInTheOutputFolderThatNoBatchWroteAreKept() throws IOException {
    write("in/1.in", SAMPLE);
    write("in/2.in", "bad");
    write("out/1.out", "one");
    write("out/2.out", "two");

    assertThat(run()).containsExactly(SOLVED, FAILED);

    assertThat(read("out/1.out.bak") + read("out/2.out.bak")).isEqualTo("onetwo");
    assertThat(root.resolve("out/2.out")).doesNotExist();
  }

  @Test
  void linksLetNoResultOverwriteAnswersOrAnotherResult() throws IOException {
    write("in/1.in", SAMPLE);
    write("in/a/2.in", SAMPLE);
    write("in/b/2.in", SAMPLE);
    Files.createSymbolicLink(root.resolve("in/1.ans"), write("out/1.out", "expected"));
    Files.createSymbolicLink(root.resolve("out/b"), Files.createDirectory(root.resolve("out/a")));

    assertThat(run()).containsExactly(FAILED, SOLVED, FAILED);
    assertThat(read("in/1.ans") + read("out/a/2.out")).isEqualTo("expected" + ANSWERS);
  }

  @Test
  void aResultThatMovesLeavesNoOldOneButOtherFormatsStay() throws IOException {
    write("in/a/1.in", SAMPLE);
    inputs = List.of("in/a");
    options = options.withFormat("csv");
    run();
    options = options.withFormat("text");
    run();
    inputs = List.of("in");

    run();

    assertThat(root.resolve("out").toFile().list()).containsOnly("1.csv", "a", JobLog.FILE_NAME);
  }

  @Test
  void resumeSkipsOnlyWhatIsUnchangedAndStillThere() throws IOException {
    for (int i = 1; i <= 4; i++) {
      write("in/" + i + ".in", SAMPLE);
    }
    run();
    write("in/2.in", SAMPLE.replace("2 1 5", "2 1 6"));
    Files.delete(root.resolve("out/3.out"));
    write("out/4.out", "damaged");
    write("out/" + JobLog.FILE_NAME, read("out/" + JobLog.FILE_NAME) + "{\"version\":1,\"inp");

    assertThat(run(Flag.RESUME)).containsExactly(SKIPPED, SOLVED, SOLVED, SOLVED);
    assertThat(run(Flag.RESUME)).containsOnly(SKIPPED);
    options = options.withRead(ReadOptions.DEFAULT.withBase("2"));
    assertThat(run(Flag.RESUME)).containsOnly(SOLVED);
  }

  @Test
  void aLogOfAnEarlierReleaseIsKeptAndItsResultsAreKnownButRedone() throws IOException {
    write("in/1.in", SAMPLE);
    write("out/1.out", ANSWERS);
    try (InputStream stored = BatchTest.class.getResourceAsStream("/stored/batch-log-1.jsonl")) {
      Files.copy(stored, root.resolve("out/" + JobLog.FILE_NAME));
    }

    String before = read("out/" + JobLog.FILE_NAME);

    assertThat(run(Flag.RESUME)).containsExactly(SOLVED);
    write("in/1.in", "bad");
    run();
    assertThat(read("out/" + JobLog.FILE_NAME)).startsWith(before);
    assertThat(root.resolve("out").toFile().list()).containsOnly(JobLog.FILE_NAME);
  }

  @Test
  void aLogFromALaterReleaseIsLeftAlone() throws IOException {
    write("in/1.in", SAMPLE);
    write("out/" + JobLog.FILE_NAME, "{\"version\":2}\n");

    assertThatIOException().isThrownBy(this::run).withMessageContaining("later release");
  }

  @Test
  void checkComparesTokensAndShowsTheFirstDifference() throws IOException {
    for (int i = 1; i <= 4; i++) {
      write("in/" + i + ".in", SAMPLE);
    }
    write("in/1.ans", "\ufeff" + ANSWERS.replace("\n", " \r\n"));
    write("in/2.out", ANSWERS.strip());
    write("in/3.ans", ANSWERS.replace("192", "191"));
    options = options.withFormat("json");

    assertThat(run(Flag.CHECK)).containsExactly(SOLVED, SOLVED, CHECK_FAILED, CHECK_FAILED);
    assertThat(records.get(2).error()).endsWith("expected 'Case #2: 191', got 'Case #2: 192'");
    assertThat(records.get(3).error()).contains("no expected answers");
  }

  @Test
  void checkNeverTakesItsOwnResultForTheExpectedOne() throws IOException {
    write("in/1.in", SAMPLE);
    output = "in";
    run();

    assertThat(run(Flag.CHECK, Flag.RESUME)).containsExactly(CHECK_FAILED);
  }

  @Test
  void aResultThatCannotBeWrittenIsAnErrorAndLeavesNothing() throws IOException {
    write("in/a/1.in", SAMPLE);
    write("out/a", "a file where the folder should be");

    assertThat(run()).containsExactly(ERROR);
    assertThat(root.resolve("out").toFile().list()).containsOnly("a", JobLog.FILE_NAME);
  }

  @Test
  void aListThatIsAFolderIsNamed() {
    inputs = List.of("@" + root);

    assertThatIOException()
        .isThrownBy(this::run)
        .withMessageStartingWith(root + ": this is a folder");
  }

  @Test
  void foldersThatAllLinkToEachOtherAreEachEnteredOnce() throws IOException {
    for (int folder = 0; folder < 20; folder++) {
      write("in/" + folder + "/1.in", SAMPLE);
      for (int other = 0; other < 20; other++) {
        Files.createSymbolicLink(
            root.resolve("in/" + folder + "/to" + other), Path.of("../" + other));
      }
    }

    assertThat(run()).hasSize(20).containsOnly(SOLVED);
    assertThat(read("out/19/1.out")).isEqualTo(ANSWERS);
  }

  @Test
  void feedsAreTakenWhenNamedOrAskedForAndTheirNotesAreLogged() throws IOException {
    write("in/1.in", SAMPLE);
    Files.write(root.resolve("in/1.zip"), new Feeds().zip());
    new Feeds().writeTo(root.resolve("in/city"));
    assertThat(run()).containsExactly(SOLVED);

    output = "fleets";
    options = options.withRead(ReadOptions.DEFAULT.withFormat("gtfs").withFleet(true));
    assertThat(run()).containsExactly(SOLVED, SOLVED);
    assertThat(read("fleets/city.out")).isEqualTo("1 vehicle\n");

    inputs = List.of("in/city");
    assertThat(run(Flag.RESUME)).containsExactly(SKIPPED);
    assertThat(records.get(0).notes()).contains("the day with the most tours");
    assertThat(read("fleets/" + JobLog.FILE_NAME)).contains("note: read 2031-03-03");
  }
}
