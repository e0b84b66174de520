package mountaintour.application.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.JobRecord;
import mountaintour.application.port.out.JobStore;
import org.junit.jupiter.api.Test;

/**
 * Tests the behaviour that a batch relies on in every {@link JobStore}. Extend this class to test
 * your own store. Each test must start with an empty store.
 */
public abstract class JobStoreContract {
  private static final JobRecord SOLVED =
      new JobRecord("1.in", JobRecord.Status.SOLVED, 2, Duration.ofMillis(5), "", "print");
  private static final JobRecord FAILED =
      new JobRecord("1.in", JobRecord.Status.FAILED, 0, Duration.ZERO, "bad", "");

  /**
   * Returns the store to test. It may be called several times in one test, and must then give
   * access to the same data.
   */
  protected abstract JobStore store();

  /**
   * Stores an input for the test.
   *
   * @param name the file name of the input, such as {@code 1.in}
   * @param content the text of the input
   * @return the argument with which {@link JobStore#open} finds this input
   */
  protected abstract String addInput(String name, String content) throws IOException;

  /** Returns the value to pass to {@link JobStore#open} as the output. */
  protected abstract String output();

  /**
   * Returns the text of the result that a user would find under a name such as {@code 1.out}, or
   * empty if there is no such result.
   */
  protected abstract Optional<String> result(String name) throws IOException;

  @Test
  void findsEachInputOnceInNaturalOrder() throws IOException {
    String ten = addInput("10.in", "ten");
    try (JobStore.Batch batch = open(ten, addInput("2.in", "two"), ten)) {
      List<String> contents = new ArrayList<>();
      for (JobStore.Job job : batch.jobs()) {
        try (InputStream input = job.openInput()) {
          contents.add(new String(input.readAllBytes(), UTF_8));
        }
      }
      assertThat(contents).containsExactly("two", "ten");
    }
  }

  @Test
  void aResultAppearsOnlyWhenPublished() throws Exception {
    try (JobStore.Batch batch = open(addInput("1.in", ""))) {
      JobStore.Job job = answer(batch, "whole");
      assertThat(result("1.out")).isEmpty();
      job.publish(SOLVED);
      assertThat(result("1.out")).contains("whole");
    }
  }

  @Test
  void anUnpublishedResultLeavesTheOldOne() throws Exception {
    String input = published("old");
    try (JobStore.Batch batch = open(input)) {
      answer(batch, "new");
    }
    assertThat(result("1.out")).contains("old");
  }

  @Test
  void theLastRunIsRememberedAlsoAfterASkip() throws Exception {
    String input = published("kept");
    for (int run = 0; run < 2; run++) {
      try (JobStore.Batch batch = open(input)) {
        assertThat(batch.jobs().get(0).lastRun()).contains(SOLVED);
        batch.jobs().get(0).skip(SOLVED);
      }
    }
    assertThat(result("1.out")).contains("kept");
  }

  @Test
  void aFailureLeavesNoResultNewOrOld() throws Exception {
    String input = published("old");
    try (JobStore.Batch batch = open(input)) {
      answer(batch, "half").fail(FAILED);
    }
    assertThat(result("1.out")).isEmpty();
    try (JobStore.Batch batch = open(input)) {
      assertThat(batch.jobs().get(0).lastRun()).isEmpty();
    }
  }

  @Test
  void anOutputServesOneBatchAtATime() throws IOException {
    String input = addInput("1.in", "");
    try (JobStore.Batch first = open(input)) {
      assertThat(first.jobs()).hasSize(1);
      assertThatIOException().isThrownBy(() -> open(input));
    }
    open(input).close();
  }

  private String published(String result) throws Exception {
    String input = addInput("1.in", "");
    try (JobStore.Batch batch = open(input)) {
      answer(batch, result).publish(SOLVED);
    }
    return input;
  }

  private JobStore.Batch open(String... inputs) throws IOException {
    return store().open(List.of(inputs), Set.of("in"), output(), "out");
  }

  private static JobStore.Job answer(JobStore.Batch batch, String text) throws IOException {
    JobStore.Job job = batch.jobs().get(0);
    try (OutputStream result = job.newResult()) {
      result.write(text.getBytes(UTF_8));
    }
    return job;
  }
}
