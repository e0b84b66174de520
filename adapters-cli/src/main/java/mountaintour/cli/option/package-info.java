/**
 * The command-line options that several commands share. {@code InputOptions}, {@code
 * PlanningOptions} and {@code OutputOptions} declare the options and convert them to the
 * application's types; start there. {@code OptionFilter} hides or removes the options that a
 * command does not use.
 *
 * <p>Each option with a list of choices needs a distinct {@code paramLabel}, because the completion
 * script stores the list under that label.
 */
@NullMarked
package mountaintour.cli.option;

import org.jspecify.annotations.NullMarked;
