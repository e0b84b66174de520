package mountaintour.file.xlsx;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mountaintour.file.rows.CellKind;

/**
 * A cell's number format, which determines how the cell's number is displayed. A format may have
 * several sections, separated by semicolons. For example, {@code [<1]h:mm;0} displays numbers below
 * 1 as times, and all others as integers.
 */
final class CellFormat {
  static final CellFormat GENERAL = always(DisplayType.PLAIN);

  private final List<FormatSection> sections; // for numbers
  private final String textSuffix;
  // The display type of a number that the format hides. If any section is for dates or times, the
  // hidden number counts as a date or a time too.
  private final DisplayType defaultDisplay;

  private CellFormat(List<FormatSection> sections, String textSuffix, DisplayType defaultDisplay) {
    this.sections = sections;
    this.textSuffix = textSuffix;
    this.defaultDisplay = defaultDisplay;
  }

  static CellFormat parse(String code) {
    List<FormatSection> sections = FormatSection.parseAll(code);
    Predicate<FormatSection> isForText = section -> section.fields().equals("@");
    String textSuffix =
        sections.stream().filter(isForText).map(FormatSection::timeSuffix).findFirst().orElse("");
    sections.removeIf(isForText);
    Stream<DisplayType> displays = sections.stream().map(FormatSection::display);
    Optional<DisplayType> temporal = displays.filter(type -> type != DisplayType.PLAIN).findFirst();
    return new CellFormat(sections, textSuffix, temporal.orElse(DisplayType.PLAIN));
  }

  /**
   * Returns the built-in number format with the given ID. A workbook refers to these formats by ID
   * alone, because the standard defines them (ECMA-376 Part 1, 18.8.30).
   */
  static CellFormat builtIn(int id) {
    // IDs 27 to 36 and 50 to 58 are East Asian formats, and IDs from 71 are Thai.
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
    return new CellFormat(List.of(), "", display);
  }

  /**
   * Returns whether this format treats {@code number} as a plain number, a time, a date or some
   * other kind of value. This works even if the format displays nothing for the number. For
   * example, {@code h:mm;;} hides a zero, but the zero still counts as a time.
   */
  DisplayType displayType(double number) {
    return sectionFor(number)
        .filter(
            section -> section.showsValue() && (number != 0 || defaultDisplay == DisplayType.PLAIN))
        .map(FormatSection::display)
        .orElse(defaultDisplay);
  }

  /**
   * Returns the text that this format displays in place of a zero. The text is a word such as
   * "pass", or the empty string if the zero is hidden. Returns {@code Optional.empty()} if zero is
   * displayed like any other number.
   *
   * @param sheetHidesZeros whether the sheet is set to hide zeros. This setting is ignored if the
   *     format has its own rule for displaying zero.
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

  /**
   * Returns {@code cell} with any {@code AM}, {@code PM} or {@code +1} that this format displays
   * beside it as fixed text. For example, {@code h:mm" PM"} shows 06:30 as 6:30 PM, which is 18:30.
   *
   * @param number the number that the cell stores
   */
  Cell addTimeSuffix(Cell cell, double number) {
    String suffix = sectionFor(number).map(FormatSection::timeSuffix).orElse("");
    if (suffix.isEmpty() || cell.kind() == CellKind.TEXT || cell.display() == DisplayType.BLANK) {
      return cell;
    }
    // A format for a time of day does not show the whole days in the number.
    boolean isTime = cell.display() == DisplayType.TIME;
    String shown = isTime ? Cell.formatTime(cell.seconds() % SECONDS_PER_DAY) : cell.text();
    // The 12-hour clock has no 18:30 PM or 00:30 AM, but their meaning is clear.
    return Cell.ofText(
        (shown + suffix)
            .replaceFirst("(?<!:)\\b((?:1[3-9]|2\\d):[\\d:]+) PM", "$1")
            .replaceFirst("(?<!:)\\b00(:[\\d:]+ [AP]M)", "12$1"));
  }

  /**
   * Returns a text cell as the spreadsheet shows it. For example, the format {@code @" PM"} shows
   * the stored text {@code 6:05} as {@code 6:05 PM}.
   */
  Cell toTextCell(String text) {
    return Cell.ofText(textSuffix.isEmpty() ? text : text + textSuffix);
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
   * Returns whether the given section of this format is the one that displays {@code number}.
   * Semicolons divide a format into sections. Three sections are for positive numbers, negative
   * numbers and zero. With two sections, the first also covers zero. A single section covers every
   * number.
   *
   * @param position the index of the section, from 0
   */
  private boolean appliesByPosition(int position, double number) {
    if (position == Math.min(sections.size() - 1, 2)) {
      return true;
    }
    return position == 0 ? number > 0 || (number == 0 && sections.size() == 2) : number < 0;
  }
}
