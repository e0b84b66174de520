package mountaintour.cli.option;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Keeps the flags that a command does not use out of its help. They stay accepted, since scripts
 * may pass them.
 */
public final class Hide {
  private Hide() {}

  /** For a command that finds only fleets. */
  public static final class RouteOnly implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return hide(command, Set.of(RouteFlags.class));
    }
  }

  /** For a command that finds only routes. */
  public static final class FleetOnly implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return hide(command, Set.of(FleetFlags.class, AllDatesFlag.class, ShiftFlags.class));
    }
  }

  /** For the command that gives a feed block ids. It refuses the flags that it cannot obey. */
  public static final class NotForBlocks implements IModelTransformer {
    private static final List<String> REFUSED =
        List.of(
            "--base",
            "--start",
            "--input-format",
            "--columns",
            "--layout",
            "--sheet",
            "--skip-bad-rows",
            "--date",
            "--week",
            "--shift",
            "--save",
            "--fixed");
    private static final List<String> IMPLIED = List.of("--once", "--all-dates");

    @Override
    public CommandSpec transform(CommandSpec command) {
      REFUSED.forEach(name -> command.remove(command.findOption(name)));
      IMPLIED.forEach(name -> hide(command, command.findOption(name)));
      return command;
    }
  }

  private static void hide(CommandSpec command, OptionSpec option) {
    command.remove(option).addOption(option.toBuilder().hidden(true).build());
  }

  private static CommandSpec hide(CommandSpec command, Set<Class<?>> owners) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.userObject() instanceof Field field
          && owners.contains(field.getDeclaringClass())) {
        hide(command, option);
      }
    }
    return command;
  }
}
