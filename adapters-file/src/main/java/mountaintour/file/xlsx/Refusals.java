package mountaintour.file.xlsx;

import mountaintour.application.InputException;
import mountaintour.file.rows.CsvRowReader;
import mountaintour.file.zip.ZipReadException;

/** What a user is told of a workbook that cannot be read. */
final class Refusals {
  private Refusals() {}

  /** A parser's own words would mean nothing to a user. */
  static InputException damaged(long line) {
    return new InputException(
        line, "the workbook is cut short or damaged, or is no .xlsx file; try saving it again");
  }

  static InputException otherFormat(String what) {
    return new InputException(0, "this is " + what + "; save it as .xlsx, without a password");
  }

  static InputException pastLimit(long line, String excess) {
    return new InputException(line, excess + ", which is the limit");
  }

  static InputException cellTooLong(long line) {
    return pastLimit(line, "a cell has more than " + CsvRowReader.MAX_CELL_LENGTH + " characters");
  }

  static InputException of(ZipReadException failure) {
    return switch (failure.kind()) {
      case NOT_A_ZIP, CUT_SHORT, DAMAGED -> damaged(0);
      case ENCRYPTED, UNKNOWN_METHOD ->
          new InputException(0, failure.getMessage() + "; try saving the workbook again");
      case PAST_LIMIT ->
          new InputException(0, "the workbook is too large: " + failure.getMessage());
    };
  }
}
