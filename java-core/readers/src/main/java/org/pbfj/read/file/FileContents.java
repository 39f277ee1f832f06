package org.pbfj.read.file;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.read.markup.Html;
import org.pbfj.read.markup.Node;
import org.pbfj.read.markup.ProseWriter;
import org.pbfj.read.markup.TaggedText;
import org.pbfj.read.markup.WordText;
import org.pbfj.read.markup.Xml;
import org.pbfj.read.pdf.PdfText;
import org.pbfj.read.prose.Parser;
import org.pbfj.read.table.ArticleTable;

/**
 * What a file holds: running text, or sheets. Each way to get it throws {@link
 * IllegalArgumentException} with the cause if the file cannot be read.
 *
 * @param paged whether the pages are those of a PDF
 * @param pages the text of each page of a PDF, or else the whole text
 * @param unseen the offsets in {@link #text} at which a PDF may show a sign that the text lacks:
 *     characters that could not be checked, and a number's first one after a small drawing
 * @param tables the tables of a JATS, HTML or DOCX file, whose cells are part of the text
 * @param sheets the rows of each sheet by its name, which a CSV file lacks
 * @param unreadable the cause for each worksheet that is damaged, or that seems to hold tests but
 *     has no usable header
 */
public record FileContents(
    boolean paged,
    List<String> pages,
    BitSet unseen,
    List<ArticleTable> tables,
    Map<String, Grid> sheets,
    Map<String, String> unreadable) {
  public static final int MAX_BYTES = 100 << 20;

  private static final Pattern PDF = Pattern.compile("(?m)^(?:ï»¿)?%PDF-\\d");
  private static final Pattern HTML =
      Pattern.compile(
          "(?is)\\s*+(?:<\\?xml[^>]*+>\\s*+)?(?:<!--.{0,2000}?-->\\s*+){0,9}<(?:!doctype\\s+html|html|head|body)");
  private static final Pattern XML =
      Pattern.compile("\\s*+<(?:\\?xml|!DOCTYPE|article[\\s>]|TEI[\\s>]|pmc-articleset)");
  private static final Pattern LATEX_COMMENT = Pattern.compile("(?<!\\\\)%.*");

  public static void requireSize(double bytes) {
    if (bytes == 0) {
      throw Fault.UNREADABLE_FILE.because("the file is empty");
    }
    if (bytes > MAX_BYTES) {
      throw Fault.UNREADABLE_FILE.because(
          "the file has %s MB, beyond the limit of %s MB",
          Decimals.upTo(bytes / (1 << 20), 1), MAX_BYTES >> 20);
    }
  }

  private static boolean isPdf(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(1024, bytes.length), StandardCharsets.ISO_8859_1);
    return PDF.matcher(head).find();
  }

  /** Goes by the bytes, and by the name only where they leave a choice. */
  public static FileContents of(String name, byte[] bytes) {
    requireSize(bytes.length);
    try {
      return read(name, bytes);
    } catch (NumberFormatException damage) {
      throw Fault.UNREADABLE_FILE.because(
          "the file is damaged: its markup has a bad number", damage);
    } catch (IllegalArgumentException refusal) {
      throw refusal;
    } catch (RuntimeException damage) {
      throw Fault.UNREADABLE_FILE.because("the file is damaged: it cannot be parsed", damage);
    } catch (StackOverflowError tooDeep) {
      throw Fault.UNREADABLE_FILE.because(Node.TOO_DEEP, tooDeep);
    } catch (OutOfMemoryError tooLarge) {
      throw Fault.UNREADABLE_FILE.because(
          "the file needs more memory than Java has: raise its -Xmx", tooLarge);
    }
  }

  private static FileContents read(String name, byte[] bytes) {
    if (isPdf(bytes)) {
      PdfText pdf = PdfText.of(bytes);
      return new FileContents(true, pdf.pages(), pdf.unseen(), List.of(), Map.of(), Map.of());
    }
    if (Decoding.startsWith(bytes, 'P', 'K', 3, 4)) {
      try (Archive archive = new Archive(bytes)) {
        return ofArchive(archive);
      }
    }
    if (Decoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw unsupported("it is an old Office file, or one locked with a password");
    }
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return ofText(Decoding.of(bytes), extension);
  }

  /** All the pages as one text, so that a result which crosses two is found. */
  public String text() {
    return pages.size() == 1 ? pages.get(0) : String.join("\n", pages);
  }

  /** Returns where each page starts in {@link #text}. */
  public NavigableMap<Integer, Integer> pageStarts() {
    NavigableMap<Integer, Integer> starts = new TreeMap<>();
    for (int page = 0, start = 0; paged && page < pages.size(); page++) {
      starts.put(start, page + 1);
      start += pages.get(page).length() + 1;
    }
    return starts;
  }

  private static FileContents ofArchive(Archive archive) {
    if (archive.has("mimetype") && archive.text("mimetype").contains("opendocument.text")) {
      return ofPage(OdtText.of(archive), List.of());
    }
    Optional<String> main =
        new Relationships(archive, "")
            .ofType("officeDocument")
            .or(
                () ->
                    Stream.of("word/document.xml", "xl/workbook.xml")
                        .filter(archive::has)
                        .findFirst())
            .filter(part -> !part.endsWith(".bin"));
    if (main.isPresent()) {
      Node root = archive.root(main.get());
      Relationships links = new Relationships(archive, main.get());
      if (root.is("document")) {
        return ofPage(WordText.of(root, links::related));
      }
      if (root.is("workbook")) {
        return Workbook.read(archive, links, root);
      }
    }
    throw unsupported("it is a damaged archive, or not a DOCX, ODT or XLSX");
  }

  private static FileContents ofText(String text, String extension) {
    int controls = 0;
    for (int i = 0; i < Math.min(text.length(), 8192); i++) {
      char c = text.charAt(i);
      controls += c < 9 || (c > 13 && c < 26) ? 1 : 0;
    }
    if (text.startsWith("{\\rtf") || controls > 2 + Math.min(text.length(), 8192) / 40) {
      throw unsupported(
          text.startsWith("{\\rtf") ? "it is RTF" : "it is neither text nor a known document");
    }
    if (HTML.matcher(text).lookingAt() || (extension.matches("x?html?") && text.contains("</"))) {
      return ofPage(TaggedText.of(Html.parse(text)));
    }
    if (XML.matcher(text).lookingAt()
        || (extension.endsWith("xml") && text.stripLeading().startsWith("<"))) {
      return ofXml(Xml.parse(text));
    }
    if (extension.matches("pdf|docx|odt|xlsx")
        && Parser.scan(text, Parser.ALL).isEmpty()
        && Delimited.read(text, false).isEmpty()) {
      throw Fault.UNREADABLE_FILE.because(
          "the file is damaged, or is not the %s that its name says",
          extension.toUpperCase(Locale.ROOT));
    }
    Optional<Grid> sheet = Delimited.read(text, extension.matches("[ct]sv|tab"));
    if (sheet.isPresent()) {
      return new FileContents(
          false, List.of(), new BitSet(), List.of(), Map.of("", sheet.get()), Map.of());
    }
    boolean latex = extension.equals("tex") || text.contains("\\documentclass");
    return ofPage(latex ? LATEX_COMMENT.matcher(text).replaceAll("") : text, List.of());
  }

  private static FileContents ofPage(ProseWriter prose) {
    return ofPage(prose.toString(), prose.tables().all());
  }

  private static FileContents ofPage(String text, List<ArticleTable> tables) {
    if (text.chars().allMatch(c -> c == '¶' || Character.isWhitespace(c))) {
      throw Fault.UNREADABLE_FILE.because("the file holds no text");
    }
    return new FileContents(false, List.of(text), new BitSet(), tables, Map.of(), Map.of());
  }

  /** Word and LibreOffice can also save a document as one XML file. */
  private static FileContents ofXml(Node document) {
    Node root = document.elements().get(0);
    if (root.attribute("mimetype").contains("opendocument.text")) {
      return ofPage(OdtText.ofFlat(root), List.of());
    }
    if (root.is("worddocument")) {
      return ofPage(WordText.of(root.child("body"), root::child));
    }
    Node parts = new Node("");
    root.children("part").forEach(part -> part.child("xmldata").elements().forEach(parts::add));
    return ofPage(
        parts.child("document").exists()
            ? WordText.of(parts.child("document"), parts::child)
            : TaggedText.of(document));
  }

  private static IllegalArgumentException unsupported(String why) {
    return Fault.UNREADABLE_FILE.because(
        "the file is not supported: %s. Save it as PDF, DOCX, ODT, HTML, XML, text, CSV or XLSX",
        why);
  }
}
