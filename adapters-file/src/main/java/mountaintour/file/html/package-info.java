/**
 * Writes routes and fleets as one HTML page that needs no scripts and no network. Start at {@code
 * HtmlPageSink}, which creates a {@code RouteSection} or {@code FleetSection} for each case.
 *
 * <p>The view classes in the subpackages work out what to show. The Mustache templates among the
 * resources lay it out and escape all text. The templates read the views' members by reflection, so
 * a member that looks unused may be needed, and renaming one means changing the templates too.
 */
@NullMarked
package mountaintour.file.html;

import org.jspecify.annotations.NullMarked;
