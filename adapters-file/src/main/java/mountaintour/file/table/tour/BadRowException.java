package mountaintour.file.table.tour;

/**
 * Thrown when a row of a table is invalid. The table reader handles this exception like any other
 * {@link IllegalArgumentException}: it reports the message with the row's line number, and goes on
 * to the next row.
 */
public final class BadRowException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  public BadRowException(String format, Object... args) {
    super(format.formatted(args));
  }
}
