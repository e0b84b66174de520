package mountaintour.cli.option;

import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Hides or removes the shared options that do not apply to a command, such as {@code --base} for
 * the {@code fleet} command. A hidden option is missing from the help, but is still accepted
 * because scripts may pass it. A removed option causes an "unknown option" error.
 */
public final class OptionFilter implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec command) {
    switch (command.name()) {
      case "mountain-tour", "solve", "verify" -> {
        hide(command, "--per", "--once", "--depot", "--all-dates", "--shift", "--save", "--fixed");
        hide(command, "--objective", "--route-change", "--keep-blocks");
      }
      case "fleet" -> hide(command, "--base", "--start");
      case "inspect" -> {
        // These are accepted, so that a user can replace the word fleet by inspect in a command.
        hide(command, "--start", "--transfer", "--empty-runs", "--once", "--depot");
        hide(command, "--shift", "--save", "--fixed", "--work-limit");
        hide(command, "--objective", "--route-change", "--keep-blocks");
      }
      case "validate" -> refuse(command, "--work-limit");
      case "blocks" -> {
        hide(command, "--once", "--all-dates"); // the command implies both
        refuse(command, "--input-format", "--columns", "--layout", "--sheet", "--skip-bad-rows");
        refuse(command, "--where", "--date", "--week", "--base", "--start");
        refuse(command, "--shift", "--save", "--fixed", "--work-limit", "--keep-blocks");
      }
      default -> {}
    }
    return command;
  }

  private static void hide(CommandSpec command, String... names) {
    for (String name : names) {
      OptionSpec option = command.findOption(name);
      command.remove(option).addOption(option.toBuilder().hidden(true).build());
    }
  }

  private static void refuse(CommandSpec command, String... names) {
    for (String name : names) {
      command.remove(command.findOption(name));
    }
  }
}
