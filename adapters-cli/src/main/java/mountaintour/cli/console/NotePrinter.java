package mountaintour.cli.console;

import java.util.function.Consumer;
import mountaintour.application.Note;

/** Prints the notes of one input, and knows whether a warning among them fails the run. */
public final class NotePrinter implements Consumer<Note> {
  private final StandardStreams streams;
  private final String file;
  private final boolean failOnWarning;
  private boolean hasWarned;

  public NotePrinter(StandardStreams streams, String file, boolean failOnWarning) {
    this.streams = streams;
    this.file = file;
    this.failOnWarning = failOnWarning;
  }

  @Override
  public void accept(Note note) {
    hasWarned |= note.isWarning();
    streams.err().println(note.in(StandardStreams.displayName(file)));
  }

  public boolean shouldFailRun() {
    return failOnWarning && hasWarned;
  }
}
