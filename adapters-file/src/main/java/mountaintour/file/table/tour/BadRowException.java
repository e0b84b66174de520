package mountaintour.file.table.tour;

/**
 * Thrown for a row of a table that cannot be read. The reader catches every {@link
 * IllegalArgumentException}, reports its message at the row's line, and goes on to the next row.
 */
public final class BadRowException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  public BadRowException(String format, Object... args) {
    super(format.formatted(args));
  }
}
