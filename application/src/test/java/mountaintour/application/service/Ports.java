package mountaintour.application.service;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Question;
import mountaintour.application.ShiftOptions;
import mountaintour.application.Unit;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Mock ports and drafts that deliver real timetables. */
public final class Ports {
  private Ports() {}

  /** A reader that finds these drafts, whatever the input. */
  public static TimetableReader readerOf(List<TimetableReader.Draft> drafts) throws Exception {
    TimetableReader reader = mock(TimetableReader.class);
    doAnswer(
            call -> {
              for (TimetableReader.Draft draft : drafts) {
                call.<TimetableReader.Listener>getArgument(2).found(draft);
              }
              return null;
            })
        .when(reader)
        .read(any(), any(), any());
    return reader;
  }

  public static SolutionWriter writerTo(SolutionWriter.Sink sink) throws IOException {
    SolutionWriter writer = mock(SolutionWriter.class);
    when(writer.extension()).thenReturn("out");
    when(writer.open(any())).thenReturn(sink);
    return writer;
  }

  /** The contest's first sample, which claims to have {@code tours} tours. */
  public static TimetableReader.Draft sample(int number, int tours) throws InputException {
    Timetable timetable =
        Timetable.builder(24)
            .tour(0, 1, 1, 5)
            .tour(0, 1, 0, 3)
            .tour(1, 0, 4, 4)
            .tour(1, 0, 6, 3)
            .build();
    TimetableReader.Draft draft = mock(TimetableReader.Draft.class);
    when(draft.tours()).thenReturn(tours);
    when(draft.build()).thenReturn(new Case(number, timetable, Unit.HOUR, Names.numbered()));
    return draft;
  }

  public static TimetableReader.Draft withoutRoute(int line) throws InputException {
    TimetableReader.Draft draft = mock(TimetableReader.Draft.class);
    when(draft.build()).thenThrow(new InputException(line, "no route"));
    return draft;
  }

  /** Returns a reader that makes the given calls to its listener, whatever the input. */
  public static TimetableReader readerThat(ThrowingConsumer<TimetableReader.Listener> script)
      throws Exception {
    TimetableReader reader = mock(TimetableReader.class);
    doAnswer(
            call -> {
              script.accept(call.getArgument(2));
              return null;
            })
        .when(reader)
        .read(any(), any(), any());
    return reader;
  }

  /** Returns a draft of case 1, with the given timetable. */
  public static TimetableReader.Draft draftOf(Timetable timetable, Unit unit)
      throws InputException {
    TimetableReader.Draft draft = mock(TimetableReader.Draft.class);
    when(draft.build()).thenReturn(new Case(1, timetable, unit, Names.numbered()));
    return draft;
  }

  /** Returns a case that needs two vehicles, or one if a tour is shifted by a minute. */
  public static TimetableReader.Draft missedByAMinute() throws InputException {
    return draftOf(
        Timetable.builder(86_400).tour(0, 1, 28_800, 3660).tour(1, 0, 32_400, 3600).build(),
        Unit.SECOND);
  }

  /** Returns a question for a fleet whose tours may be shifted by up to two minutes. */
  public static Question withShifts() {
    return Question.builder().fleet(true).shift(ShiftOptions.upTo(Duration.ofMinutes(2))).build();
  }

  /** Returns a case whose route cannot be proven optimal with a work limit of 0. */
  public static TimetableReader.Draft needingASearch() throws InputException {
    int[][] loops = {{0, 1, 2, 3}, {1, 2}, {1, 2}, {1, 3}, {1, 3}, {2}, {3}};
    Timetable.Builder builder = Timetable.builder(24);
    for (int loop = 0; loop < loops.length; loop++) {
      int[] camps = loops[loop];
      for (int i = 0; i < camps.length; i++) {
        builder.tour(camps[i], camps[(i + 1) % camps.length], loop + 1, 240);
      }
    }
    return draftOf(builder.build(), Unit.HOUR);
  }
}
