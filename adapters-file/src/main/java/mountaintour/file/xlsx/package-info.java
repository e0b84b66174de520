/**
 * Reads timetables from Excel workbooks. A workbook is a zip of XML files, which its standard
 * (ECMA-376) calls parts.
 *
 * <p>Start at {@code XlsxReader}. {@code Workbook} finds the parts, and {@code SheetSelector}
 * chooses the sheets. {@code SheetParser} reads a sheet's cells, and {@code CellConverter} turns
 * each number into text according to its {@code CellFormat}. {@code SheetRows} resolves merged
 * cells and hidden dates, and passes the rows to {@code file.table}.
 *
 * <h2>Why there is no spreadsheet library</h2>
 *
 * <p>This package reads the XML itself, with the Aalto parser. The drawback is that the format's
 * rules must be written here. However, a timetable needs only a small part of the format: the list
 * of sheets, the strings, the number formats, the cells and the merged ranges. Markup that a
 * program adds to the standard is skipped. Where an {@code mc:AlternateContent} element offers
 * several branches, only the standard branch is read.
 *
 * <p>Three libraries were tried in place of this package, on 21 sample workbooks. Apache POI 5.5.1
 * read 16 of them correctly, excel-streaming-reader 5.2.0 read 17, and fastexcel-reader 0.20.2 read
 * 13. The first two also add 20 MB and take four times as long to start. With POI, reading a small
 * workbook takes over half a second longer. The third library adds only 0.6 MB, Aalto included, but
 * it does not report merged cells, and it refuses some valid workbooks.
 *
 * <p>Aalto adds 0.55 MB. The JDK's own XML parser would add nothing, but it takes one and a half
 * times as long to parse a large sheet.
 */
@NullMarked
package mountaintour.file.xlsx;

import org.jspecify.annotations.NullMarked;
