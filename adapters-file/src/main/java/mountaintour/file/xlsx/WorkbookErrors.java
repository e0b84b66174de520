package mountaintour.file.xlsx;

import mountaintour.application.InputException;
import mountaintour.file.zip.ZipReadException;

/** Creates the errors that tell a user why a workbook cannot be read. */
final class WorkbookErrors {
  private WorkbookErrors() {}

  /**
   * Returns the error for a damaged workbook. The message omits the XML parser's technical details,
   * which would mean nothing to a user.
   *
   * @param line the number of the row where the damage was found, or 0 if there is none
   */
  static InputException damaged(long line) {
    return new InputException(
        line,
        "the workbook is cut short or damaged, or is not an .xlsx file. Try saving it again.");
  }

  static InputException unsupportedFormat(String what) {
    return new InputException(0, "this is " + what + ". Save it as .xlsx, without a password.");
  }

  static InputException fromZipError(ZipReadException failure) {
    return switch (failure.kind()) {
      case NOT_A_ZIP, CUT_SHORT, DAMAGED -> damaged(0);
      case ENCRYPTED, UNKNOWN_METHOD ->
          new InputException(0, failure.getMessage() + ". Try saving the workbook again.");
      case PAST_LIMIT ->
          new InputException(0, "the workbook is too large: " + failure.getMessage());
    };
  }
}
