package org.pbfj.read.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.pbfj.base.Fault;
import org.pbfj.read.markup.Node;
import org.pbfj.read.markup.Xml;

/**
 * The parts of a zipped document, each inflated only while it is read. The JDK can reach a part by
 * its name only in a file on disk. The sizes that a zip states for its parts are not trusted.
 */
final class Archive {
  private static final int MAX_UNZIPPED = 200 << 20;
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int ENTRY_SIGNATURE = 0x02014b50;

  /** Zip64 puts this in a field whose value stands elsewhere. */
  private static final int ELSEWHERE = -1;

  private record Entry(boolean deflated, int checksum, int header, int length) {}

  private final ByteBuffer zip;
  private final Map<String, Entry> entries = new HashMap<>();
  private long unzipped;

  /** Reads the central directory, whose offsets are those of the zip format's APPNOTE, 4.3. */
  Archive(byte[] bytes) {
    zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    try {
      int end = bytes.length - 22;
      while (zip.getInt(end) != END_SIGNATURE) {
        end--;
      }
      int at = zip.getInt(end + 16);
      at = at == ELSEWHERE ? zip.getInt(zip.getInt(end - 12) + 48) : at;
      while (zip.getInt(at) == ENTRY_SIGNATURE) {
        at = readEntry(at);
      }
    } catch (IndexOutOfBoundsException cutShort) {
      throw damaged("its list of parts is lost", cutShort);
    }
  }

  private int readEntry(int at) {
    int extras = at + 46 + zip.getChar(at + 28);
    int extrasEnd = extras + zip.getChar(at + 30);
    int zip64 = extras;
    while (zip64 < extrasEnd && zip.getChar(zip64) != 1) {
      zip64 += 4 + zip.getChar(zip64 + 2);
    }
    int[] sizeLengthHeader = {zip.getInt(at + 24), zip.getInt(at + 20), zip.getInt(at + 42)};
    for (int i = 0, wide = zip64 + 4; i < sizeLengthHeader.length; i++) {
      if (sizeLengthHeader[i] == ELSEWHERE) {
        sizeLengthHeader[i] = zip.getInt(wide);
        wide += Long.BYTES;
      }
    }
    entries.put(
        key(Decoding.ofUtf8(zip.array(), at + 46, extras)),
        new Entry(
            zip.getChar(at + 10) != 0,
            zip.getInt(at + 16),
            sizeLengthHeader[2],
            sizeLengthHeader[1]));
    return extrasEnd + zip.getChar(at + 32);
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  String text(String part) {
    try (InputStream in = new Part(part)) {
      byte[] bytes = in.readNBytes(Xml.MAX_MARKUP + 1);
      Xml.requireSize(bytes.length);
      return Decoding.of(bytes);
    } catch (IOException damage) {
      throw damaged(part + " cannot be unzipped", damage);
    }
  }

  Node root(String part) {
    return Xml.parse(text(part)).elements().get(0);
  }

  /** Hands over a part's elements of the given names, without holding the part in memory. */
  void stream(String part, Consumer<Node> reader, String... names) {
    try (InputStream in = new Part(part)) {
      Xml xml = Xml.stream(Decoding.reader(in), names);
      for (Node element = xml.next(); element != null; element = xml.next()) {
        reader.accept(element);
      }
    } catch (IOException | UncheckedIOException damage) {
      throw damaged(part + " cannot be unzipped", damage);
    }
  }

  /** The names of parts have no case, and some writers put backslashes in them. */
  private static String key(String part) {
    return part.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException damaged(String why, Exception cause) {
    return Fault.UNREADABLE_FILE.because(
        "the file is a damaged or locked zip archive: " + why, cause);
  }

  /** The bytes of a part, which are counted against the limit and checked at their end. */
  private final class Part extends InputStream {
    private final Inflater inflater = new Inflater(true);
    private final Entry entry;
    private final CheckedInputStream in;

    Part(String name) {
      Entry found = entries.get(key(name));
      if (found == null) {
        throw Fault.UNREADABLE_FILE.because("the file is damaged: it lacks its part " + name);
      }
      entry = found;
      int header = entry.header();
      int start = header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28);
      InputStream stored = new ByteArrayInputStream(zip.array(), start, entry.length());
      in =
          new CheckedInputStream(
              entry.deflated() ? new InflaterInputStream(stored, inflater, 1 << 13) : stored,
              new CRC32());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      if (read < 0 && (int) in.getChecksum().getValue() != entry.checksum()) {
        throw new ZipException("the checksum is wrong");
      }
      unzipped += Math.max(0, read);
      if (unzipped > MAX_UNZIPPED) {
        throw Fault.UNREADABLE_FILE.because(
            "unzipped, the file is beyond the limit of " + (MAX_UNZIPPED >> 20) + " MB");
      }
      return read;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public void close() {
      inflater.end();
    }
  }
}
