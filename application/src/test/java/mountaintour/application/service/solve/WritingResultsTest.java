package mountaintour.application.service.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.InOrder;

class WritingResultsTest {
  private final SolutionWriter.Sink sink = mock(SolutionWriter.Sink.class);
  private final List<Note> notes = new ArrayList<>();
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private SolutionWriter writer;

  @BeforeEach
  void aWriterOfEveryKindOfAnswer() throws IOException {
    writer = Ports.writerTo(sink);
    when(writer.writesFleets()).thenReturn(true);
    when(writer.writesShifts()).thenReturn(true);
  }

  @Test
  void aFleetGoesToTheSinksMethodForFleets() throws Exception {
    solve(SolveOptions.DEFAULT.withQuestion(Question.FLEET), Ports.missedByAMinute());

    verify(sink).writeFleet(any(), argThat(fleet -> fleet.vehicles() == 2));
    verify(sink, never()).write(any(), any());
  }

  @Test
  void aShiftedFleetGoesToTheSinksMethodForShifts() throws Exception {
    solve(SolveOptions.DEFAULT.withQuestion(Ports.withShifts()), Ports.missedByAMinute());

    verify(sink).writeShiftedFleet(any(), argThat(shifted -> shifted.fleet().vehicles() == 1));
    verify(sink, never()).writeFleet(any(), any());
    assertThat(notes).isEmpty();
  }

  @Test
  void aFormatIsRefusedIfItCannotShowTheAnswer() {
    SolveOptions options = SolveOptions.DEFAULT.withQuestion(Ports.withShifts());

    when(writer.writesShifts()).thenReturn(false);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(options))
        .withMessage("the format 'text' cannot show shifted tours");
    when(writer.writesFleets()).thenReturn(false);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(options))
        .withMessage("the format 'text' cannot show a fleet");
  }

  @Test
  void aSearchThatIsCutShortGetsANote() throws Exception {
    solve(SolveOptions.DEFAULT, Ports.needingASearch());
    assertThat(notes).isEmpty();

    solve(SolveOptions.DEFAULT.withWorkLimit(0), Ports.needingASearch());
    assertThat(notes).containsExactly(new Note(0, "case 1 reached --work-limit"));
  }

  @Test
  void aByteOrderMarkComesOnceAndOnlyBeforeContent() throws Exception {
    ArgumentCaptor<OutputStream> stream = ArgumentCaptor.forClass(OutputStream.class);
    solve(SolveOptions.DEFAULT.withByteOrderMark(true), Ports.sample(1, 4));
    verify(writer).open(stream.capture());

    stream.getValue().write(new byte[0]);
    assertThat(output.size()).isZero();
    stream.getValue().write('a');
    stream.getValue().write("bc".getBytes(UTF_8));
    assertThat(output.toString(UTF_8)).isEqualTo("\ufeffabc");
  }

  @Test
  void anAnswerIsFlushedBeforeWaitingForMoreInput() throws Exception {
    TimetableReader reader = mock(TimetableReader.class);
    doAnswer(
            call -> {
              call.<TimetableReader.Listener>getArgument(2).found(Ports.sample(1, 4));
              return call.<InputStream>getArgument(0).read(new byte[1], 0, 1);
            })
        .when(reader)
        .read(any(), any(), any());
    InputStream pipe = mock(InputStream.class);
    when(pipe.available()).thenThrow(new IOException("a pipe cannot tell"));
    when(pipe.read(any(), anyInt(), anyInt())).thenReturn(-1);

    UseCases.solve(Map.of("contest", reader), Map.of("text", writer))
        .solve(pipe, output, SolveOptions.DEFAULT, problem -> {});

    InOrder order = inOrder(sink, pipe);
    order.verify(sink).write(any(), any());
    order.verify(sink).flush();
    order.verify(pipe).read(any(), anyInt(), anyInt());
  }

  private void solve(SolveOptions options, TimetableReader.Draft... drafts) throws Exception {
    UseCases.solve(Map.of("contest", Ports.readerOf(List.of(drafts))), Map.of("text", writer))
        .solve(InputStream.nullInputStream(), output, options, problem -> {}, notes::add);
  }
}
