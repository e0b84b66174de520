package mountaintour.application.service.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import org.junit.jupiter.api.Test;

class FingerprintsTest {
  @Test
  void theReleaseAndEveryOptionChangeIt() throws IOException {
    ReadOptions read = ReadOptions.DEFAULT;
    List<SolveOptions> options =
        new ArrayList<>(
            List.of(
                SolveOptions.DEFAULT,
                SolveOptions.DEFAULT.withByteOrderMark(true),
                SolveOptions.DEFAULT.withFormat("csv"),
                SolveOptions.DEFAULT.withQuestion(Question.builder().within(1).build()),
                SolveOptions.DEFAULT.withWorkLimit(1)));
    Stream.of(
            read.withFleet(true),
            read.withStrict(true),
            read.withQuestion(Question.FLEET.toBuilder().depot("A").build()),
            read.withQuestion(Question.FLEET.toBuilder().transferShare(5).build()),
            read.withSelection(Selection.builder().per("agency").build()),
            read.withFormat("csv"),
            read.withBase("csv"),
            read.withEncoding(StandardCharsets.UTF_16),
            read.withStart(Duration.ofHours(1)),
            read.withTransfer(Duration.ofHours(1)),
            read.withSelection(Selection.builder().route("1").route("2").build()),
            read.withSelection(Selection.builder().route("1, 2").build()),
            read.withSelection(Selection.builder().route("1").mode("2").build()),
            read.withEmptyRuns(EmptyRunOptions.NONE.withTours()),
            read.withEmptyRuns(EmptyRunOptions.NONE.withSpeed(5)),
            read.withSelection(Selection.builder().date(LocalDate.EPOCH).build()),
            read.withSelection(Selection.builder().week(LocalDate.EPOCH).build()),
            read.withEmptyRuns(runOf(1)),
            read.withEmptyRuns(runOf(2)))
        .forEach(other -> options.add(SolveOptions.DEFAULT.withRead(other)));
    List<String> prints = new ArrayList<>(List.of(of("1", SolveOptions.DEFAULT)));
    for (SolveOptions each : options) {
      prints.add(of("2", each));
    }

    assertThat(prints)
        .doesNotHaveDuplicates()
        .contains(of("2", SolveOptions.DEFAULT.withRead(read.withEmptyRuns(runOf(2)))));
  }

  @Test
  void aNewOptionMustBeAddedToFingerprintsAndToThisTest() {
    assertThat(SolveOptions.class.getRecordComponents()).hasSize(5);
    assertThat(ReadOptions.class.getRecordComponents()).hasSize(6);
  }

  private static EmptyRunOptions runOf(int minutes) {
    return EmptyRunOptions.NONE.withTable(
        List.of(new EmptyRunOptions.Row("A", "B", Duration.ofMinutes(minutes))));
  }

  private static String of(String release, SolveOptions options) throws IOException {
    return new Fingerprints(release, options, List.of()).of(InputStream.nullInputStream());
  }
}
