package mountaintour.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dagger.Component;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.UseCases;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plug-ins that copy their options with a constructor that takes no {@link Question}, and then call
 * a built-in reader. The copy has no depots or turn rules.
 */
@SuppressWarnings("deprecation") // such plug-ins use the deprecated accessors
class DelegatingPlugInTest {
  private static final Map<String, String> INPUTS =
      Map.of(
          "csv", "from,to,departure,arrival\n1,1,08:00,09:00\n1,1,10:00,11:00\n",
          "contest", "1\n1\n1 8 1\n1 10 1\n");
  private static final Question WITH_RULES =
      Question.FLEET.toBuilder().depot("1").transferShare(200).build();

  @Component(modules = FormatsModule.class)
  interface BuiltIn {
    Map<String, TimetableReader> readers();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "contest"})
  void theDepotsAndTurnRulesStillApply(String format) throws Exception {
    Timetable timetable = read(format, WITH_RULES, DelegatingPlugInTest::copy);

    assertThat(timetable.depots()).containsExactly(0);
    assertThat(timetable).isEqualTo(read(format, WITH_RULES, options -> options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "contest"})
  void aValueThatThePlugInChangedIsKept(String format) throws Exception {
    Duration transfer = Duration.ofHours(3);
    Question changed = WITH_RULES.toBuilder().transfer(transfer).build();

    assertThat(read(format, WITH_RULES, options -> copy(options).withTransfer(transfer)))
        .isEqualTo(read(format, changed, options -> options));
  }

  @Test
  void contestInputGetsTheRulesEvenFromTheShortestConstructor() throws Exception {
    Question question = WITH_RULES.toBuilder().emptyRuns(EmptyRunOptions.NONE.withTours()).build();
    UnaryOperator<ReadOptions> shortCopy =
        o -> new ReadOptions(o.format(), o.encoding(), o.base(), o.start(), o.transfer(), false);

    Timetable timetable = read("contest", question, shortCopy);

    assertThat(timetable.depots()).containsExactly(0);
    assertThat(timetable.allowsEmptyRuns()).isTrue();
  }

  private static ReadOptions copy(ReadOptions options) {
    return new ReadOptions(
        options.format(),
        options.encoding(),
        options.base(),
        options.start(),
        options.transfer(),
        options.strict(),
        options.selection(),
        options.emptyRuns(),
        options.fleet(),
        options.fileName());
  }

  private static Timetable read(String format, Question question, UnaryOperator<ReadOptions> change)
      throws Exception {
    TimetableReader builtIn =
        Objects.requireNonNull(DaggerDelegatingPlugInTest_BuiltIn.create().readers().get(format));
    TimetableReader plugIn =
        new TimetableReader() {
          @Override
          public Set<String> extensions() {
            return Set.of();
          }

          @Override
          public void read(InputStream input, ReadOptions options, Listener listener)
              throws IOException, InputException {
            builtIn.read(input, change.apply(options), listener);
          }
        };
    byte[] bytes = Objects.requireNonNull(INPUTS.get(format)).getBytes(UTF_8);
    ReadOptions options = ReadOptions.DEFAULT.withFormat("mine");
    return UseCases.read(Map.of("mine", plugIn))
        .read(new ByteArrayInputStream(bytes), options, question, note -> {})
        .get(0)
        .timetable();
  }
}
