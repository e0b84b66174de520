package mountaintour.cli;

import picocli.CommandLine.Command;

@Command(
    name = "solve",
    header = "Solve one input (the default command).",
    description = "Reads contest input, or a CSV or TSV timetable, and writes each case's result.",
    footer = {
      "  mountain-tour solve contest.in --format json -o routes.jsonl",
      "  mountain-tour solve ferries.csv --base Harbour --start 06:30 --transfer 10m",
      "  mountain-tour solve ferries.csv --format html -o route.html"
    })
final class SolveCommand extends SolveAction {}
