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
 * A forward-only cursor over the elements of one XML file in a workbook, which uses little memory.
 * It skips the elements that are not part of the standard. It identifies elements by their local
 * names, which are the same in the Strict and Transitional forms of Open XML.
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

  /** Creates a cursor at the root element of {@code part}. The root has depth 1. */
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

  /** Sets the row number of the sheet that error messages report. */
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
   * Moves to the next element, at any level, inside the enclosing element at {@code parentDepth}.
   * Returns false on reaching the end of that enclosing element.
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
   * Moves to the next element called {@code name} inside the enclosing element at {@code
   * parentDepth}. Returns false on reaching the end of that enclosing element.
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

  /** Reads the text inside the current element, and moves to the end of the element. */
  String readText() throws IOException, InputException {
    textBuffer.setLength(0);
    appendText();
    return unescape(textBuffer.toString());
  }

  /**
   * Reads the text of a rich string, which may consist of several runs in different fonts, and
   * moves to the end of the string's element.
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
   * Moves to the next XML event, leaving out the markup that is not part of the standard, and
   * returns the event's type.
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
   * A stream that reports the end of the input once {@code remainingBytes} is used up, so that one
   * huge tag or text cannot fill the heap. It also remembers any I/O failure, which the XML parser
   * would wrap.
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
