/**
 * Timetables from Excel workbooks. A workbook is a zip of XML files, which its standard (ECMA-376)
 * calls parts. Start at {@code XlsxReader}: {@code Workbook} finds the parts, {@code StoredRows}
 * reads a sheet's, {@code CellValues} writes each number as its {@code NumberFormat} means it,
 * {@code SheetRows} settles merged cells and unseen days, and {@code file.table} does the rest.
 */
@NullMarked
package mountaintour.file.xlsx;

import org.jspecify.annotations.NullMarked;
