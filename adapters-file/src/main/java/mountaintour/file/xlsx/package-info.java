/**
 * Reads timetables from Excel workbooks. A workbook is a zip of XML files, which its standard
 * (ECMA-376) calls parts.
 *
 * <p>Start at {@code XlsxReader}. {@code Workbook} finds the parts, and {@code SheetSelector}
 * chooses the sheets. {@code SheetParser} reads a sheet's cells, and {@code CellConverter} turns
 * each number into text according to its {@code CellFormat}. {@code SheetRows} resolves merged
 * cells and hidden dates, and passes the rows to {@code file.table}.
 *
 * <p>Three libraries were tried in place of this package, on 21 sample workbooks. Apache POI 5.5.1
 * read 16 of them correctly, excel-streaming-reader 5.2.0 read 17, and fastexcel-reader 0.20.2 read
 * 13. The first two also add 20 MB and take four times as long to start.
 */
@NullMarked
package mountaintour.file.xlsx;

import org.jspecify.annotations.NullMarked;
