package org.pbfj.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.nodes.Document;

/** The XML parts of a zipped document. The sizes that a zip states are not trusted. */
final class Archive {
  private static final int MAX_UNZIPPED = 200 << 20;
  private static final Pattern WANTED =
      Pattern.compile(
          "mimetype|content\\.xml|word/(?:document|footnotes|endnotes)\\.xml|xl/(?:workbook\\.xml|sharedStrings\\.xml|_rels/workbook\\.xml\\.rels|worksheets/[^/]+\\.xml)");

  private final Map<String, byte[]> parts = new HashMap<>();

  Archive(byte[] bytes) {
    long unzipped = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        boolean wanted = WANTED.matcher(entry.getName()).matches();
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        for (int read = zip.read(buffer); read >= 0; read = zip.read(buffer)) {
          unzipped += read;
          if (unzipped > MAX_UNZIPPED) {
            throw new IllegalArgumentException(
                "unzipped, the file is beyond the limit of " + (MAX_UNZIPPED >> 20) + " MB");
          }
          part.write(buffer, 0, wanted ? read : 0);
          Prose.requireSize(part.size());
        }
        if (wanted) {
          parts.put(entry.getName(), part.toByteArray());
        }
      }
    } catch (IOException damage) {
      throw new IllegalArgumentException(
          "the file is a damaged or locked zip archive: " + damage.getMessage(), damage);
    }
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  String text(String part) {
    byte[] bytes = parts.get(part);
    if (bytes == null) {
      throw new IllegalArgumentException("the file is damaged: it lacks its part " + part);
    }
    return Decoding.of(bytes);
  }

  Document xml(String part) {
    return Prose.parseXml(text(part));
  }
}
