package mountaintour.file.xlsx;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A cell's number format, which determines how its number is displayed. A format may have several
 * sections, each for a different range of numbers.
 */
final class CellFormat {
  static final CellFormat GENERAL = always(DisplayType.PLAIN);

  private final List<FormatSection> sections;
  // Applies to a number that no section displays. A format with a time in any section is for times.
  private final DisplayType defaultDisplay;

  private CellFormat(List<FormatSection> sections, DisplayType defaultDisplay) {
    this.sections = sections;
    this.defaultDisplay = defaultDisplay;
  }

  static CellFormat parse(String code) {
    List<FormatSection> sections = FormatSection.parseAll(code);
    Stream<DisplayType> displays = sections.stream().map(FormatSection::display);
    Optional<DisplayType> temporal = displays.filter(type -> type != DisplayType.PLAIN).findFirst();
    return new CellFormat(sections, temporal.orElse(DisplayType.PLAIN));
  }

  /**
   * Returns the built-in format with the given ID, whose code a workbook does not store (ECMA-376
   * Part 1, 18.8.30). IDs 27 to 36 and 50 to 58 are East Asian formats, and IDs from 71 are Thai.
   */
  static CellFormat builtIn(int id) {
    return always(
        switch (id) {
          case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> DisplayType.TIME;
          case 46, 79 -> DisplayType.DURATION;
          case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36 -> DisplayType.DATE;
          case 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 -> DisplayType.DATE;
          case 34, 35, 52, 53, 55, 56 -> DisplayType.DATE_OR_TIME;
          case 22, 77 -> DisplayType.DATE_AND_TIME;
          default -> DisplayType.PLAIN;
        });
  }

  private static CellFormat always(DisplayType display) {
    return new CellFormat(List.of(), display);
  }

  /**
   * Returns whether {@code number} is a plain number, a time, a date and so on in this format.
   * There is an answer even if the format hides the number.
   */
  DisplayType display(double number) {
    return sectionFor(number)
        .filter(
            section -> section.showsValue() && (number != 0 || defaultDisplay == DisplayType.PLAIN))
        .map(FormatSection::display)
        .orElse(defaultDisplay);
  }

  /**
   * Returns the text that this format displays in place of a zero, which may be the empty string.
   * Returns an empty result if the zero itself is displayed.
   *
   * @param sheetHidesZeros whether the sheet is set to hide zeros, which a format with its own
   *     section for zero overrides
   */
  Optional<String> zeroReplacement(boolean sheetHidesZeros) {
    Optional<FormatSection> section = sectionFor(0);
    boolean hasOwnSection =
        sections.size() > 2 || section.flatMap(FormatSection::condition).isPresent();
    if (sheetHidesZeros && !hasOwnSection) {
      return Optional.of("");
    }
    return section.filter(found -> !found.showsZero()).map(FormatSection::literal);
  }

  private Optional<FormatSection> sectionFor(double number) {
    for (FormatSection section : sections) {
      if (section.condition().filter(condition -> condition.test(number)).isPresent()) {
        return Optional.of(section);
      }
    }
    for (int position = 0; position < sections.size(); position++) {
      if (sections.get(position).condition().isEmpty() && appliesByPosition(position, number)) {
        return Optional.of(sections.get(position));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether the format's section at {@code position} applies to {@code number}. Sections
   * without a condition are for positive numbers, negative numbers and zero, in that order, and the
   * last section takes all remaining numbers.
   */
  private boolean appliesByPosition(int position, double number) {
    if (position == Math.min(sections.size() - 1, 2)) {
      return true;
    }
    return position == 0 ? number > 0 || (number == 0 && sections.size() == 2) : number < 0;
  }
}
