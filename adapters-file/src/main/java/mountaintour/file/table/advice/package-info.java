/**
 * Finds command-line options that would make a rejected table readable. Start at {@code
 * OptionAdvisor}. It takes ideas from {@code SuggestionGenerator}, and tries each on the table's
 * first lines before offering it to the user.
 */
@NullMarked
package mountaintour.file.table.advice;

import org.jspecify.annotations.NullMarked;
