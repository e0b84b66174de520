package mountaintour.file.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;
import mountaintour.file.xlsx.MarkupCompatibility.Treatment;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * A forward-only cursor over the elements of one XML file in a workbook. The cursor streams the
 * file, so it uses little memory, and it skips a spreadsheet program's own extensions to the
 * standard.
 *
 * <p>Elements are identified by name without their namespace. This lets the same code read both
 * variants of the .xlsx standard, Strict and Transitional, which have different namespaces.
 */
final class XmlCursor implements Closeable {
  private static final int MAX_DEPTH = 100;
  // The parser buffers a whole tag or text. This allows for the longest cell at four bytes a
  // character.
  private static final int MAX_BYTES_PER_EVENT = 4 * RowLimits.MAX_CELL_LENGTH;

  // A workbook uses this escape for a character that XML cannot hold or would alter.
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final LimitedInputStream input;
  private final XMLStreamReader parser;
  private final MarkupCompatibility markup;
  // Unlike depth, this also counts the elements that are unwrapped or skipped.
  private int parserDepth;
  private final BitSet unwrappedDepths = new BitSet();
  private final StringBuilder textBuffer = new StringBuilder();
  private int depth;
  private long line;

  /**
   * Creates a cursor over the XML file in the stream {@code part}. The cursor starts at the root
   * element, which has depth 1.
   */
  XmlCursor(InputStream part) throws IOException, InputException {
    input = new LimitedInputStream(part);
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      parser = factory.createXMLStreamReader(input);
    } catch (XMLStreamException e) {
      throw explainFailure();
    }
    while (parserDepth == 0) {
      nextRawEvent();
    }
    depth = 1;
    markup = new MarkupCompatibility(parser);
  }

  /**
   * Sets the spreadsheet row number to include in any error that this cursor throws from now on.
   */
  void setLine(long line) {
    this.line = line;
  }

  int depth() {
    return depth;
  }

  String name() {
    return parser.getLocalName();
  }

  /**
   * Moves to the next element inside an enclosing element, however deeply the next element is
   * nested.
   *
   * @param parentDepth the depth of the enclosing element, where the root has depth 1
   * @return false if the enclosing element ends first
   */
  boolean nextWithin(int parentDepth) throws IOException, InputException {
    while (depth >= parentDepth) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves to the next element called {@code name} inside an enclosing element.
   *
   * @param parentDepth the depth of the enclosing element, where the root has depth 1
   * @return false if the enclosing element ends first
   */
  boolean nextWithin(int parentDepth, String name) throws IOException, InputException {
    while (nextWithin(parentDepth)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the value of the current element's attribute {@code name}, or the empty string if the
   * element has no such attribute.
   */
  String attribute(String name) {
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      if (parser.getAttributeLocalName(i).equals(name)
          && markup.understands(parser.getAttributeNamespace(i))) {
        return parser.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean booleanAttribute(String name) {
    String value = attribute(name).strip();
    return value.equals("1") || value.equals("true");
  }

  int intAttribute(String name, int defaultValue) throws InputException {
    String value = attribute(name).strip();
    try {
      return value.isEmpty() ? defaultValue : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw WorkbookErrors.damaged(line);
    }
  }

  /** Returns whether an attribute that gives a width or a height is present and zero. */
  boolean isZeroAttribute(String name) {
    String value = attribute(name);
    return value.startsWith("0") && value.matches("[0.]+");
  }

  /** Reads the text inside the current element, and moves to the end of the element. */
  String readText() throws IOException, InputException {
    textBuffer.setLength(0);
    appendText();
    return unescape(textBuffer.toString());
  }

  /**
   * Reads the plain text of the current string element, and moves to the end of that element. Text
   * that is stored in several pieces with different fonts is joined.
   */
  String readRichText() throws IOException, InputException {
    textBuffer.setLength(0);
    for (int stringDepth = depth; nextWithin(stringDepth); ) {
      if (name().equals("t")) {
        appendText();
      } else if (name().equals("rPh")) { // a pronunciation guide, which is not part of the text
        skipElement();
        depth--; // advance() has counted the skipped element
      }
    }
    return unescape(textBuffer.toString());
  }

  private void appendText() throws IOException, InputException {
    for (int elementDepth = depth; depth >= elementDepth; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        if (textBuffer.length() + parser.getTextLength() > RowLimits.MAX_CELL_LENGTH) {
          throw new InputException(line, RowLimits.CELL_TOO_LONG);
        }
        textBuffer.append(
            parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
    }
  }

  /**
   * Replaces each escape such as {@code _x000D_} in {@code text} with the character that it stands
   * for.
   */
  static String unescape(String text) {
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XmlCursor::decodeEscape) : text;
  }

  private static String decodeEscape(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  /**
   * Moves to the next XML event and returns its type, such as {@code START_ELEMENT}. Skips the
   * markup that a spreadsheet program has added as an extension to the .xlsx standard.
   */
  private int advance() throws IOException, InputException {
    while (true) {
      int event = nextRawEvent();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Treatment treatment = markup.treatment(parserDepth);
        unwrappedDepths.set(parserDepth, treatment == Treatment.UNWRAP);
        if (treatment == Treatment.READ) {
          depth++;
          return event;
        } else if (treatment == Treatment.SKIP) {
          skipElement();
        }
      } else if (event != XMLStreamConstants.END_ELEMENT) {
        return event;
      } else if (!unwrappedDepths.get(parserDepth + 1)) {
        depth--;
        return event;
      }
    }
  }

  private void skipElement() throws IOException, InputException {
    for (int elementDepth = parserDepth; parserDepth >= elementDepth; ) {
      nextRawEvent();
    }
  }

  private int nextRawEvent() throws IOException, InputException {
    input.remainingBytes = MAX_BYTES_PER_EVENT;
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException e) {
      throw explainFailure();
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      parserDepth++;
    } else if (event == XMLStreamConstants.END_ELEMENT && --parserDepth == 0) {
      input.drain();
    }
    if (parserDepth > MAX_DEPTH || event == XMLStreamConstants.END_DOCUMENT) {
      throw WorkbookErrors.damaged(line);
    }
    return event;
  }

  /**
   * Returns the error to report after the XML parser has failed.
   *
   * @throws IOException the failure of the underlying stream, if that is what stopped the parser
   */
  private InputException explainFailure() throws IOException {
    if (input.failure != null) {
      throw input.failure;
    }
    return input.remainingBytes < 0
        ? new InputException(line, RowLimits.CELL_TOO_LONG)
        : WorkbookErrors.damaged(line);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  /**
   * A stream that pretends to end after {@code remainingBytes} bytes, so that one huge XML tag or
   * text cannot fill the heap. The stream also keeps any {@link IOException} that it throws,
   * because the XML parser hides that exception inside one of its own.
   */
  private static final class LimitedInputStream extends FilterInputStream {
    private int remainingBytes = MAX_BYTES_PER_EVENT;
    private @Nullable IOException failure;

    LimitedInputStream(InputStream part) {
      super(part);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      try {
        int count = remainingBytes < 0 ? -1 : in.read(target, offset, length);
        remainingBytes -= Math.max(count, 0);
        return count;
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    /**
     * Reads the rest of the stream, because a zip entry's checksum is verified only when its last
     * byte is read.
     */
    void drain() throws IOException {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
