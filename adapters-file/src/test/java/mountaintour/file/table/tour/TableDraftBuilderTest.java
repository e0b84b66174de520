package mountaintour.file.table.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.file.rows.Row;
import org.junit.jupiter.api.Test;

class TableDraftBuilderTest {
  @Test
  void anErrorInALaterSheetDoesNotNameTheFirstSheet() throws Exception {
    TourParser may = tableWithTourFrom("A");
    TourParser june = tableWithTourFrom(" ");
    TableDraftBuilder builder = new TableDraftBuilder(List.of(may, june), ReadOptions.DEFAULT);
    builder.add(may, 0, "");
    builder.endTable("sheet 'May'", Map.of());

    assertThatThrownBy(() -> builder.add(june, 0, ""))
        .isInstanceOf(InputException.class)
        .hasMessage("a camp has no name");
  }

  @Test
  void theFinishedDraftKnowsTheSheetOfEachRow() throws Exception {
    TourParser may = tableWithTourFrom("A");
    TourParser june = tableWithTourFrom("B");
    TableDraftBuilder builder = new TableDraftBuilder(List.of(may, june), ReadOptions.DEFAULT);
    builder.add(may, 0, "");
    builder.endTable("sheet 'May'", Map.of());
    builder.add(june, 0, "");
    builder.endTable("sheet 'June'", Map.of());

    TimetableDraft draft = builder.finish();

    assertThat(draft.problemAt(0, "late").message()).isEqualTo("sheet 'May': late");
    assertThat(draft.problemAt(1, "late").message()).isEqualTo("sheet 'June': late");
  }

  private static TourParser tableWithTourFrom(String camp) throws InputException {
    UniformRows rows = SampleTable.tours("departure", Selection.builder()).rows;
    rows.add(new Row(2, List.of(camp, "A", "1h", "8:00")));
    return new TourParser(rows, Selection.DEFAULT);
  }
}
