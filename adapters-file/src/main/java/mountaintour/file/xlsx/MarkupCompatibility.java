package mountaintour.file.xlsx;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Decides which elements of a workbook's XML file to read, following ECMA-376 Part 3. Standard
 * elements are read, and a spreadsheet program's own extensions are skipped. Where the file offers
 * several alternative versions of the same content, only one version is read.
 */
final class MarkupCompatibility {
  private static final String NAMESPACE =
      "http://schemas.openxmlformats.org/markup-compatibility/2006";
  private static final Set<String> STANDARD_NAMESPACES =
      Set.of(
          "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
          "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
          "http://purl.oclc.org/ooxml/spreadsheetml/main",
          "http://purl.oclc.org/ooxml/officeDocument/relationships");

  private final XMLStreamReader parser;
  private final String rootNamespace;
  // Extension elements whose content is read nevertheless. The name * matches any element.
  private final Set<Name> wrappers = new HashSet<>();
  // The depths at which a branch of an AlternateContent element has been chosen.
  private final BitSet branchTakenAtDepth = new BitSet();

  private record Name(String namespace, String local) {}

  /** The way in which an XML element is to be handled. */
  enum Treatment {
    READ,
    /**
     * Ignore the element's own tags, but read its content as if it stood in the element's place.
     */
    UNWRAP,
    SKIP
  }

  /** Creates an instance for the document of {@code parser}, which must be at the root element. */
  MarkupCompatibility(XMLStreamReader parser) {
    this.parser = parser;
    rootNamespace = Objects.requireNonNullElse(parser.getNamespaceURI(), "");
    recordWrappers();
  }

  boolean understands(@Nullable String namespace) {
    return namespace == null
        || namespace.isEmpty()
        || namespace.equals(rootNamespace)
        || STANDARD_NAMESPACES.contains(namespace);
  }

  /**
   * Returns how to handle the element that the XML parser has just reached: read it, skip it, or
   * read only its children.
   *
   * @param depth the nesting depth of the element
   */
  Treatment treatment(int depth) {
    recordWrappers();
    String namespace = parser.getNamespaceURI();
    if (understands(namespace)) {
      return Treatment.READ;
    }
    boolean readsContent =
        NAMESPACE.equals(namespace)
            ? shouldEnter(depth)
            : wrappers.contains(new Name(namespace, parser.getLocalName()))
                || wrappers.contains(new Name(namespace, "*"));
    return readsContent ? Treatment.UNWRAP : Treatment.SKIP;
  }

  /**
   * Returns whether to read the content of the current XML element. An {@code AlternateContent}
   * element offers several versions of the same content. This method accepts that element, and then
   * only the first version that uses nothing but standard .xlsx markup.
   */
  private boolean shouldEnter(int depth) {
    if (parser.getLocalName().equals("AlternateContent")) {
      branchTakenAtDepth.clear(depth + 1);
      return true;
    }
    if (branchTakenAtDepth.get(depth)) {
      return false;
    }
    // The Fallback element has no Requires attribute, so it always qualifies.
    List<String> prefixes = splitAtWhitespace(parser.getAttributeValue(null, "Requires"));
    boolean isKnown =
        STANDARD_NAMESPACES.containsAll(prefixes.stream().map(this::namespaceOf).toList());
    branchTakenAtDepth.set(depth, isKnown);
    return isKnown;
  }

  private void recordWrappers() {
    for (String name : splitAtWhitespace(parser.getAttributeValue(NAMESPACE, "ProcessContent"))) {
      int colon = name.indexOf(':');
      if (colon > 0) {
        wrappers.add(new Name(namespaceOf(name.substring(0, colon)), name.substring(colon + 1)));
      }
    }
  }

  private String namespaceOf(String prefix) {
    return Objects.requireNonNullElse(parser.getNamespaceURI(prefix), "");
  }

  private static List<String> splitAtWhitespace(@Nullable String list) {
    return list == null ? List.of() : List.of(list.strip().split("\\s+"));
  }
}
