package mountaintour.file.table.advice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ValueKind;

/** The options that are worth trying on a table, the likeliest first. */
final class SuggestionGenerator {
  private static final String BLANK = "COLUMN";
  private static final int MOST_COLUMNS_TRIED = 3;

  static final SuggestedOptions DOTTED = dotted(SuggestedOptions.NONE);

  private final ColumnMapping mapping;
  private final RoleGuesser clues;

  /** Takes the header that was found, or the row that came nearest to one. */
  SuggestionGenerator(ColumnMapping mapping) {
    this.mapping = mapping;
    clues = new RoleGuesser(mapping);
  }

  /** Within one group the cells cannot choose, so each that reads is offered. */
  List<List<SuggestedOptions>> groups() {
    List<List<SuggestedOptions>> groups = new ArrayList<>(List.of(List.of(SuggestedOptions.NONE)));
    if (mapping.layout() == Layout.TOURS) {
      if (!mapping.missingRoles().isEmpty()) {
        groups.add(List.of(naming(clues.roles(), "the columns are what their cells suggest")));
        pairColumns().forEach(column -> groups.add(List.of(bothCampsIn(column))));
      }
      calls().forEach(amendment -> groups.add(List.of(amendment)));
      groups.add(grids());
      Integer days = clues.roles().get(Role.DAYS);
      if (days != null) {
        groups.add(
            grids().stream()
                .map(grid -> grid.withColumns(Map.of(Role.DAYS.label(), name(days)), ""))
                .toList());
      }
    }
    return groups.stream()
        .map(group -> group.stream().map(this::withDottedTimes).toList())
        .toList();
  }

  /** A date to choose, in case the table has several. */
  Optional<LocalDate> firstDate() {
    return mapping.sample().stream()
        .flatMap(row -> row.cells().stream())
        .filter(ValueKind.DATE::matches)
        .flatMap(cell -> ParsedDate.parse(cell).stream())
        .filter(date -> date.dotted() || date.candidates().count() == 1)
        .flatMap(ParsedDate::candidates)
        .findFirst();
  }

  /**
   * What to fill in. Columns that the cells suggest are given only beside some that they do not.
   */
  String form() {
    Map<Role, Integer> suggested = clues.roles();
    List<Role> open = missingBeside(suggested);
    if (open.isEmpty()) {
      suggested = Map.of();
      open = missingBeside(suggested);
    }
    Map<Role, String> names = names(suggested);
    open.forEach(role -> names.put(role, BLANK));
    StringJoiner text = new StringJoiner("; ");
    text.add(
        "name the columns, as in "
            + amendment(names, "").columnsOption()
            + " with a heading or a number for each "
            + BLANK);
    if (open.contains(Role.ARRIVAL)) {
      text.add("for a duration, write duration=, minutes= or hours= in place of arrival=");
    }
    if (open.contains(Role.FROM)) {
      text.add("for both camps in one cell, write from-to=");
      text.add("for a table without a row for each tour, see --layout");
    }
    return text.toString();
  }

  private List<Role> missingBeside(Map<Role, Integer> suggested) {
    return mapping.missingRoles().stream()
        .filter(need -> need.stream().noneMatch(suggested::containsKey))
        .map(need -> need.get(0))
        .toList();
  }

  /**
   * A heading such as {@code route} may be taken for the tours' names, though another column has
   * them.
   */
  private List<SuggestedOptions> calls() {
    SuggestedOptions plain =
        SuggestedOptions.NONE.withLayout(Layout.CALLS, "each row is a call at a stop");
    ColumnMapping calls = mapping.withLayout(Layout.CALLS);
    return Stream.concat(
            Stream.of(plain),
            calls
                .unmappedColumns()
                .limit(calls.has(Role.STOP) ? MOST_COLUMNS_TRIED : 0)
                .mapToObj(
                    column ->
                        plain.withColumns(
                            Map.of(Role.NAME.label(), name(column)),
                            mapping.describe(column) + " names its tour")))
        .toList();
  }

  /** The column may have been taken for the tours' names, as {@code Route} is. */
  private List<Integer> pairColumns() {
    return IntStream.concat(mapping.unmappedColumns(), IntStream.of(mapping.columnOf(Role.NAME)))
        .limit(RoleGuesser.MAX_COLUMNS)
        .filter(
            column ->
                mapping.values(column).holdsMostly(ValueKind.CAMP_PAIR)
                    && !mapping.values(column).holdsMostly(ValueKind.DAYS))
        .limit(MOST_COLUMNS_TRIED)
        .boxed()
        .toList();
  }

  private SuggestedOptions bothCampsIn(int column) {
    Map<Role, Integer> roles = new EnumMap<>(Map.of(Role.FROM_TO, column));
    roles.putAll(clues.roles());
    roles.keySet().removeAll(Set.of(Role.FROM, Role.TO));
    return naming(roles, mapping.describe(column) + " names both camps");
  }

  /**
   * Any table with two columns of times reads as a grid. So it must show no camps of its own and,
   * unless it has more such columns, hardly anything else.
   */
  private List<SuggestedOptions> grids() {
    if ((mapping.has(Role.FROM) && mapping.has(Role.TO)) || !clues.findCampPairs().isEmpty()) {
      return List.of();
    }
    int times = columnsOfTimes();
    int wordColumns = clues.findColumns(SuggestionGenerator::holdsWords).size();
    boolean namesStops = mapping.withLayout(Layout.STOPS_DOWN).has(Role.STOP);
    boolean namesTours = mapping.withLayout(Layout.STOPS_ACROSS).has(Role.NAME);
    List<SuggestedOptions> grids = new ArrayList<>();
    if ((times > 2 || wordColumns == 0) && (namesTours || !namesStops)) {
      grids.add(
          SuggestedOptions.NONE.withLayout(
              Layout.STOPS_ACROSS, "the table has a column for each stop"));
    }
    if (namesStops || (!namesTours && wordColumns < 2 && (times > 2 || mapping.isHeadless()))) {
      grids.add(
          SuggestedOptions.NONE.withLayout(Layout.STOPS_DOWN, "the table has a row for each stop"));
    }
    return grids;
  }

  private int columnsOfTimes() {
    ValueKind time = mapping.hasTimes() ? ValueKind.TIME : ValueKind.DOTTED_TIME;
    return (int)
        IntStream.range(0, mapping.headerRow().cells().size())
            .limit(RoleGuesser.MAX_COLUMNS)
            .mapToObj(mapping::values)
            .filter(cells -> cells.holdsMostlyCallTimes(time) || clues.holdsDigitTimes(cells))
            .count();
  }

  private static boolean holdsWords(ColumnValues cells) {
    return cells.holdsMostly(ValueKind.TEXT)
        && cells.values().size() > 1
        && !cells.surelyHoldsDays()
        && !cells.holdsMostlyCallTimes(ValueKind.TIME);
  }

  private SuggestedOptions withDottedTimes(SuggestedOptions amendment) {
    boolean onlyNumbers =
        !mapping.hasTimes()
            && !mapping.overrides().hasDottedTimes()
            && IntStream.range(0, mapping.headerRow().cells().size())
                .noneMatch(column -> clues.holdsDigitTimes(mapping.values(column)));
    return onlyNumbers ? dotted(amendment) : amendment;
  }

  private static SuggestedOptions dotted(SuggestedOptions amendment) {
    return amendment.withColumns(
        Map.of("times", "h.mm"), "6, 6.05 and 6.3 mean 06:00, 06:05 and 06:30");
  }

  private SuggestedOptions naming(Map<Role, Integer> roles, String premise) {
    return amendment(names(roles), premise);
  }

  private static SuggestedOptions amendment(Map<Role, String> names, String premise) {
    Map<String, String> columns = new LinkedHashMap<>();
    names.forEach((role, name) -> columns.put(role.label(), name));
    return SuggestedOptions.NONE.withColumns(columns, premise);
  }

  private Map<Role, String> names(Map<Role, Integer> roles) {
    Map<Role, String> names = new EnumMap<>(Role.class);
    roles.forEach((role, column) -> names.put(role, name(column)));
    return names;
  }

  /**
   * The heading, if it needs no quotes in a shell and is the first of its name; else the number.
   */
  private String name(int column) {
    String text = mapping.heading(column).text();
    boolean plain =
        text.matches("[\\p{L}_]{1,40}")
            && !text.equalsIgnoreCase("none")
            && mapping.headerRow().cells().indexOf(text) == column;
    return plain ? text : String.valueOf(column + 1);
  }
}
