package org.pbfj.read.pdf;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;

/**
 * The pages and streams of a PDF, which PDFBox parses and decrypts. PDFBox's own document and font
 * classes are not used, because they load AWT's native libraries, scan the system's fonts and write
 * a cache in the home folder.
 */
final class PdfFile extends PDFParser implements AutoCloseable {
  private static final int MAX_STREAM = 200 << 20;
  private static final int ZLIB_HEADER = 2;

  PdfFile(byte[] bytes) throws IOException {
    super(new RandomAccessReadBuffer(bytes));
  }

  List<COSDictionary> pages() throws IOException {
    setLenient(true);
    parsePDFHeader();
    initialParse();
    List<COSDictionary> pages = new ArrayList<>();
    COSDictionary catalog = document.getTrailer().getCOSDictionary(COSName.ROOT);
    collect(
        catalog.getDictionaryObject(COSName.PAGES),
        pages,
        Collections.newSetFromMap(new IdentityHashMap<>()));
    if (pages.isEmpty()) {
      throw new IOException("it has no pages");
    }
    return pages;
  }

  /** PDFBox would drop the lost pages of a file that was cut short, and say nothing. */
  @Override
  protected void checkPages(COSDictionary catalog) {}

  private static void collect(@Nullable COSBase node, List<COSDictionary> pages, Set<COSBase> seen)
      throws IOException {
    if (!(node instanceof COSDictionary branch)) {
      throw new IOException("page " + (pages.size() + 1) + " is lost");
    }
    COSArray kids = branch.getCOSArray(COSName.KIDS);
    if (kids == null) {
      pages.add(branch);
    } else if (seen.add(branch)) {
      for (int i = 0; i < kids.size(); i++) {
        collect(kids.getObject(i), pages, seen);
      }
    }
  }

  /** The operators that draw a page, which may be spread over several streams. */
  static byte[] contentOf(COSDictionary page) throws IOException {
    COSBase contents = page.getDictionaryObject(COSName.CONTENTS);
    List<@Nullable COSBase> parts = new ArrayList<>();
    if (contents instanceof COSArray several) {
      for (int i = 0; i < several.size(); i++) {
        parts.add(several.getObject(i));
      }
    } else if (contents != null || page.getItem(COSName.CONTENTS) instanceof COSObject) {
      parts.add(contents);
    }
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (COSBase part : parts) {
      if (!(part instanceof COSStream stream)) {
        throw new IOException("the content of a page is lost");
      }
      whole.write(bytesOf(stream));
      whole.write('\n');
    }
    return whole.toByteArray();
  }

  static byte[] bytesOf(COSStream stream) throws IOException {
    if (!stream.hasData()) {
      return new byte[0];
    }
    boolean onlyDeflated =
        COSName.FLATE_DECODE.equals(stream.getFilters())
            && !stream.containsKey(COSName.DECODE_PARMS);
    try (InputStream in =
        onlyDeflated ? stream.createRawInputStream() : stream.createInputStream()) {
      return onlyDeflated ? inflate(in) : in.readAllBytes();
    }
  }

  /** PDFBox's filter has no limit, and gives the start of a corrupt stream as if it were all. */
  private static byte[] inflate(InputStream deflated) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 13];
    Inflater inflater = new Inflater(true);
    try (InputStream in = new InflaterInputStream(deflated, inflater, buffer.length)) {
      deflated.readNBytes(ZLIB_HEADER);
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        bytes.write(buffer, 0, read);
        if (bytes.size() > MAX_STREAM) {
          throw new IOException("a stream is beyond the limit of " + (MAX_STREAM >> 20) + " MB");
        }
      }
      return bytes.toByteArray();
    } catch (EOFException unfinished) { // Some writers leave out the block that ends a stream.
      return bytes.toByteArray();
    } finally {
      inflater.end();
    }
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
