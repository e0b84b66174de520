package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SelectionTest {
  private static final LocalDate DAY = LocalDate.of(2031, 3, 24);

  @ParameterizedTest
  @EnumSource(Selection.Choice.class)
  void aSelectionHasOnlyTheChoiceThatWasMade(Selection.Choice choice) {
    Selection selection = choosing(choice);

    assertThat(Stream.of(Selection.Choice.values()).filter(selection::has)).containsExactly(choice);
    assertThat(selection)
        .isEqualTo(choosing(choice))
        .hasSameHashCodeAs(choosing(choice))
        .isNotEqualTo(Selection.DEFAULT)
        .doesNotHaveToString(Selection.DEFAULT.toString());
  }

  @Test
  void routesAddUpButSheetsReplaceEachOther() {
    Selection selection =
        Selection.builder()
            .route("1")
            .route("2")
            .sheet("Old")
            .sheets(List.of("Out", "Back"))
            .build();

    assertThat(selection.routes()).containsExactly("1", "2");
    assertThat(selection.sheets()).containsExactly("Out", "Back");
    assertThat(selection.sheet()).hasValue("Out");
    assertThat(Selection.DEFAULT.sheet()).isEmpty();
  }

  @Test
  void aSelectionNeverChangesOnceItIsBuilt() {
    Selection.Builder builder = Selection.builder().mode("bus");
    Selection built = builder.build();
    builder.mode("ferry").column("from", "1").date(DAY);

    assertThat(built).isEqualTo(Selection.builder().mode("bus").build());
    assertThat(built.modes()).isUnmodifiable();
    assertThat(built.columns()).isUnmodifiable();
  }

  @Test
  void allDatesCannotBeCombinedWithADateOrAWeek() {
    assertThatIllegalArgumentException()
        .isThrownBy(Selection.builder().allDates(true).date(DAY)::build)
        .withMessageContaining("--date");
    assertThatIllegalArgumentException()
        .isThrownBy(Selection.builder().allDates(true).week(DAY)::build)
        .withMessageContaining("--week");
  }

  @Test
  void aNegativeDistanceIsRejected() {
    assertThatIllegalArgumentException().isThrownBy(() -> Selection.builder().within(-1));
  }

  private static Selection choosing(Selection.Choice choice) {
    Selection.Builder builder = Selection.builder();
    return (switch (choice) {
          case COLUMNS -> builder.column("from", "Origin");
          case SHEET -> builder.sheet("Summer");
          case DATE -> builder.date(DAY);
          case WEEK -> builder.week(DAY);
          case ROUTE -> builder.route("7");
          case MODE -> builder.mode("bus");
          case WITHIN -> builder.within(0);
          case LAYOUT -> builder.layout("calls");
          case PER -> builder.per("agency");
          case WHERE -> builder.where("line", "7");
          case SKIP_BAD_ROWS -> builder.skipBadRows(true);
          case ALL_DATES -> builder.allDates(true);
        })
        .build();
  }
}
