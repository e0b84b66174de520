package mountaintour.file.table.advice;

import static mountaintour.file.table.header.Layout.STOPS_ACROSS;
import static mountaintour.file.table.header.Layout.STOPS_DOWN;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.FROM_TO;
import static mountaintour.file.table.header.Role.HOURS;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;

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
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ValueKind;

/**
 * Lists the command-line options that are worth trying on a rejected table, likeliest first.
 *
 * @param mapping the columns recognised in the table's header or, if no header was found, in the
 *     row that looked most like a header
 */
record SuggestionGenerator(ColumnMapping mapping, RoleGuesser guesser) {
  private static final int MAX_COLUMNS_TRIED = 3;
  private static final int UNKNOWN_COLUMN = -1;

  /**
   * Returns the suggestions in groups, with the likeliest group first. The suggestions within a
   * group are variants of one idea, in order of preference.
   */
  List<List<SuggestedOptions>> groups() {
    List<List<SuggestedOptions>> groups = new ArrayList<>(List.of(List.of(SuggestedOptions.NONE)));
    if (mapping.layout().hasColumnsForTourEnds()) {
      Map<Role, Integer> guessed = guesser.guessRoles();
      if (!mapping.missingRoles().isEmpty()) {
        List<SuggestedOptions> named =
            new ArrayList<>(List.of(naming(guessed, "the columns are what their cells suggest")));
        for (int column : findFromToColumns().toArray()) {
          named.addAll(List.of(bothCampsIn(column, guessed), bothCampsIn(column, Map.of())));
        }
        groups.add(named);
      }
      groups.add(callLayouts());
      List<SuggestedOptions> grids = gridLayouts();
      if (guessed.containsKey(DAYS)) {
        Map<String, String> days = Map.of(DAYS.label(), nameOf(guessed.get(DAYS)));
        grids.addAll(grids.stream().map(grid -> grid.withColumns(days, "")).toList());
      }
      groups.add(grids);
    }
    groups.replaceAll(group -> group.stream().flatMap(this::withTimeFormats).toList());
    return groups;
  }

  /**
   * Returns the {@code --columns} options that an error about a single cell may mention, such as
   * one that gives the unit of durations. The caller tries each, to show how the table would then
   * be read.
   */
  List<SuggestedOptions> offeredByErrors() {
    List<SuggestedOptions> offers = new ArrayList<>();
    for (Role role : mapping.roles()) {
      Optional<Integer> rival = mapping.findConflictingColumn(role);
      rival.ifPresent(other -> offers.add(naming(Map.of(role, mapping.columnOf(role)), "")));
      rival.ifPresent(other -> offers.add(naming(Map.of(role, other), "")));
    }
    if (mapping.has(DURATION)
        && !mapping.isSpecified(DURATION)
        && mapping.unit(DURATION).isEmpty()) {
      for (Role unit : List.of(MINUTES, HOURS)) {
        offers.add(naming(Map.of(unit, mapping.columnOf(DURATION)), ""));
      }
    }
    for (String role : List.of("arrival", "duration", "stop")) {
      offers.add(SuggestedOptions.NONE.withColumns(Map.of(role, "none"), ""));
    }
    return mapping.layout().hasColumnsForTourEnds() ? offers : List.of();
  }

  /**
   * Returns the first unambiguous date in the table. If the table covers several dates, this one
   * can be suggested as the value of {@code --date}.
   */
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
   * Returns advice that shows a {@code --columns} option with blanks for the user to fill in.
   * Columns that could be guessed are filled in already.
   */
  String columnsTemplate() {
    Map<Role, Integer> columns = new EnumMap<>(guesser.guessRoles());
    // A guess that leaves no blank has already been tried and has failed, so do not show it.
    if (missingRolesGiven(columns).isEmpty()) {
      columns.clear();
    }
    List<Role> blanks = missingRolesGiven(columns);
    blanks.forEach(role -> columns.put(role, UNKNOWN_COLUMN));
    String option = naming(columns, "").columnsOption();
    StringJoiner text = new StringJoiner(" ");
    text.add("Name the columns, as in " + option + " with a heading or a number for each COLUMN.");
    if (blanks.contains(ARRIVAL)) {
      text.add(
          "For a duration, replace arrival= with duration=, minutes= or hours= in that option.");
    }
    if (blanks.contains(FROM) && blanks.contains(TO)) {
      text.add("If one cell has both camps, write from-to= in place of from= and to=.");
      text.add("If the table does not have a row for each tour, see --layout");
    }
    return text.toString();
  }

  private List<Role> missingRolesGiven(Map<Role, Integer> guessed) {
    return mapping.missingRoles().stream()
        .filter(alternatives -> alternatives.stream().noneMatch(guessed::containsKey))
        .map(alternatives -> alternatives.get(0))
        .toList();
  }

  /**
   * Returns suggestions to use {@code --layout calls}, which reads each row as one stop of a tour.
   * The first suggestion is that option alone. The others add a {@code --columns} option that says
   * which column names the tours.
   */
  private List<SuggestedOptions> callLayouts() {
    SuggestedOptions plain =
        SuggestedOptions.ofLayout(Layout.CALLS, "each row is a call at a stop");
    List<SuggestedOptions> suggestions = new ArrayList<>(List.of(plain));
    // A column such as "route" may have been taken for the tours' names, although many tours share
    // each of its values.
    ColumnMapping calls = mapping.withLayout(Layout.CALLS);
    for (int column :
        calls.unmappedColumns().limit(calls.has(STOP) ? MAX_COLUMNS_TRIED : 0).toArray()) {
      String premise = mapping.describe(column) + " names its tour";
      suggestions.add(plain.withColumns(Map.of(NAME.label(), nameOf(column)), premise));
    }
    return suggestions;
  }

  /** Finds the columns whose cells name both camps of a tour, as in {@code Alder - Birch}. */
  private IntStream findFromToColumns() {
    // Such a column is often headed "Route", and so may have been taken for the tours' names.
    return IntStream.concat(mapping.unmappedColumns(), IntStream.of(mapping.columnOf(NAME)))
        .limit(RoleGuesser.MAX_COLUMNS)
        .filter(column -> mapping.values(column).holdsMostly(ValueKind.CAMP_PAIR))
        .filter(column -> !mapping.values(column).holdsMostly(ValueKind.DAYS))
        .limit(MAX_COLUMNS_TRIED);
  }

  private SuggestedOptions bothCampsIn(int column, Map<Role, Integer> guessed) {
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    roles.putAll(guessed);
    roles.keySet().removeAll(Set.of(FROM, TO));
    roles.put(FROM_TO, column);
    return naming(roles, mapping.describe(column) + " names both camps");
  }

  /**
   * Returns suggestions to read the table as a grid of times, with stops on one axis and tours on
   * the other. A heading such as {@code Train} or {@code Stop} shows which way round the grid is.
   */
  private List<SuggestedOptions> gridLayouts() {
    boolean namesStops = mapping.withLayout(STOPS_DOWN).has(STOP);
    boolean namesTours = mapping.withLayout(STOPS_ACROSS).has(NAME);
    List<SuggestedOptions> grids = new ArrayList<>();
    // Two columns that share only one word, such as X for "does not stop", do not hold camps.
    boolean hasCamps =
        guesser.findCampPairs().stream()
            .map(pair -> mapping.values(pair.get(0)).values())
            .anyMatch(names -> names.stream().filter(ValueKind.TEXT::matches).count() > 1);
    if (hasCamps
        || (mapping.has(FROM) && mapping.has(TO))
        || mapping.heading(ARRIVAL).namesOnlyATime()) {
      return grids;
    }
    if (namesTours || !namesStops) {
      grids.add(SuggestedOptions.ofLayout(STOPS_ACROSS, "the table has a column for each stop"));
    }
    if (namesStops || !namesTours) {
      grids.add(SuggestedOptions.ofLayout(STOPS_DOWN, "the table has a row for each stop"));
    }
    return grids;
  }

  /** Returns {@code suggestion} with each way of writing times that the table may use. */
  private Stream<SuggestedOptions> withTimeFormats(SuggestedOptions suggestion) {
    // A leading zero shows that numbers such as 0605 are clock times.
    Stream<String> cells = mapping.sample().stream().flatMap(row -> row.cells().stream());
    boolean isClock = mapping.hasTimes() || cells.anyMatch(cell -> cell.matches("0\\d[0-5]\\d"));
    return Stream.concat(
        Stream.of(suggestion), isClock ? Stream.empty() : suggestion.withNumericTimes().stream());
  }

  private SuggestedOptions naming(Map<Role, Integer> columns, String premise) {
    Map<String, String> names = new LinkedHashMap<>();
    columns.forEach(
        (role, i) -> names.put(role.label(), i == UNKNOWN_COLUMN ? "COLUMN" : nameOf(i)));
    return SuggestedOptions.NONE.withColumns(names, premise);
  }

  /**
   * Returns the text by which to refer to a column in the {@code --columns} option. This is
   * normally the column's heading. The column's number is used instead if the heading is ambiguous,
   * or would need quotes in a shell.
   */
  private String nameOf(int column) {
    String text = mapping.heading(column).text();
    boolean usable =
        text.matches("[\\p{L}_]{1,40}")
            && !text.equalsIgnoreCase("none")
            && mapping.headerRow().cells().indexOf(text) == column;
    return usable ? text : String.valueOf(column + 1);
  }
}
