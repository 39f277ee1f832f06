package org.pbfj.read.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Bytes to text, by what the bytes themselves show. */
public final class Decoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE = 4096;

  private Decoding() {}

  /** UTF-8, in which each stray byte is read as Windows-1252 where it stands. */
  public static String ofUtf8(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
    }
    return out.flip().toString();
  }

  /** A whole file, without its byte-order mark. */
  static String of(byte[] bytes) {
    String wide = wideCharset(bytes);
    String text =
        wide.isEmpty() ? ofUtf8(bytes, 0, bytes.length) : new String(bytes, Charset.forName(wide));
    return text.replaceFirst("^\uFEFF+", "");
  }

  /** A part of an Office file, in UTF-8 or in UTF-16 with a mark. A parser must not see that. */
  static Reader reader(InputStream part) throws IOException {
    PushbackInputStream in = new PushbackInputStream(part, 3);
    byte[] start = in.readNBytes(3);
    if (!startsWith(start, 0xEF, 0xBB, 0xBF)) {
      in.unread(start);
    }
    boolean wide = startsWith(start, 0xFF, 0xFE) || startsWith(start, 0xFE, 0xFF);
    return new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }

  /** Without a mark, UTF-16 shows in the zero that is half of each Latin letter. */
  private static String wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return "UTF-32";
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return "UTF-16";
    }
    int length = Math.min(SAMPLE, bytes.length);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    boolean oneSided =
        Math.max(zeros[0], zeros[1]) > length / 4 && Math.min(zeros[0], zeros[1]) <= length / 50;
    return !oneSided ? "" : zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
  }
}
