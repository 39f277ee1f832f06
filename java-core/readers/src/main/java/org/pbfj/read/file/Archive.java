package org.pbfj.read.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pbfj.base.Fault;
import org.pbfj.read.markup.Node;
import org.pbfj.read.markup.Xml;

/**
 * The parts of a zipped document, each inflated only while it is read. The sizes that a zip states
 * are not trusted.
 */
final class Archive implements AutoCloseable {
  private static final int MAX_UNZIPPED = 200 << 20;

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private long unzipped;

  /** The bytes of the current part that were unzipped, and not yet handed over. */
  private long held;

  private int handedOver;

  Archive(byte[] bytes) {
    try {
      zip = open(bytes);
    } catch (ZipException | EOFException damage) {
      throw damaged("its list of parts is lost", damage);
    } catch (IOException noRoom) {
      throw Fault.UNREADABLE_FILE.because(
          "the file cannot be unzipped, since Java cannot write to its temporary folder, java.io.tmpdir",
          noRoom);
    }
    zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  /**
   * The JDK reaches a part by its name only in a file on disk. That copy is private, and is gone
   * once it is closed.
   */
  private static ZipFile open(byte[] bytes) throws IOException {
    Path copy = Files.createTempFile("pbfj", ".zip");
    try {
      // Under Latin-1, no name of a part is malformed.
      return new ZipFile(
          Files.write(copy, bytes).toFile(),
          ZipFile.OPEN_READ | ZipFile.OPEN_DELETE,
          StandardCharsets.ISO_8859_1);
    } catch (IOException failure) {
      Files.deleteIfExists(copy);
      throw failure;
    }
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  String text(String part) {
    try (InputStream in = inflated(part)) {
      return Decoding.of(in.readAllBytes());
    } catch (IOException damage) {
      throw damaged(part + " cannot be unzipped", damage);
    }
  }

  Node root(String part) {
    return Xml.parse(text(part)).elements().get(0);
  }

  /** Hands over a part's elements of the given names. Only a malformed part is held whole. */
  void stream(String part, Consumer<Node> reader, String... names) {
    Predicate<String> wanted = Set.of(names)::contains;
    handedOver = 0;
    try (InputStream in = inflated(part)) {
      if (!Xml.stream(Decoding.reader(in), wanted, reader.andThen(element -> release()))) {
        Xml.parse(text(part)).find(wanted).skip(handedOver).forEach(reader);
      }
    } catch (IOException damage) {
      throw damaged(part + " cannot be unzipped", damage);
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void release() {
    held = 0;
    handedOver++;
  }

  /** Returns the bytes of a part, which are counted against the limit and checked at their end. */
  private InputStream inflated(String part) throws IOException {
    ZipEntry entry = entries.get(key(part));
    if (entry == null) {
      throw Fault.UNREADABLE_FILE.because("the file is damaged: it lacks its part %s", part);
    }
    held = 0;
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("the checksum is wrong");
        }
        unzipped += Math.max(0, read);
        held += Math.max(0, read);
        Xml.requireSize(held);
        if (unzipped > MAX_UNZIPPED) {
          throw Fault.UNREADABLE_FILE.because(
              "unzipped, the file is beyond the limit of %s MB", MAX_UNZIPPED >> 20);
        }
        return read;
      }
    };
  }

  /** The names of parts have no case, and some writers put backslashes in them. */
  private static String key(String part) {
    return part.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException damaged(String why, Exception cause) {
    return Fault.UNREADABLE_FILE.because(
        "the file is a damaged or locked zip archive: " + why, cause);
  }
}
