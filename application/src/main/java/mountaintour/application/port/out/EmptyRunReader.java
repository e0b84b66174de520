package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;

/** Reads a table of empty runs, whose rows can be passed to {@link EmptyRunOptions#withTable}. */
public interface EmptyRunReader {
  /**
   * Returns the rows of the table in {@code input}. Does not close the stream.
   *
   * @param options the options for reading, of which only the encoding is used
   * @throws IOException if the input cannot be read
   * @throws InputException if the table is malformed
   */
  List<EmptyRunOptions.Row> read(InputStream input, ReadOptions options)
      throws IOException, InputException;

  /**
   * Reads like {@link #read(InputStream, ReadOptions)}, and also passes notes, such as which
   * columns were not read, to {@code notes}. The default implementation reports no notes.
   */
  default List<EmptyRunOptions.Row> read(
      InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException {
    return read(input, options);
  }
}
