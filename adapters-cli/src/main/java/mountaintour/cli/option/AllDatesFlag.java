package mountaintour.cli.option;

import picocli.CommandLine.Option;

/** The one choice of what to read that is only for a fleet. */
final class AllDatesFlag {
  @Option(names = "--all-dates", description = "A fleet for each kind of day in a feed.")
  boolean isGiven;
}
