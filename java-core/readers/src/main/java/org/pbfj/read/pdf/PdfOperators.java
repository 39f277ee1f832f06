package org.pbfj.read.pdf;

import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Steps through the operators of a content stream (ISO 32000, 7.8.2). It makes no object for a
 * number, because most of a page with a figure is coordinates.
 */
final class PdfOperators {
  private static final boolean[] ENDS_A_WORD = new boolean[256];

  static {
    "\0\t\n\f\r ()<>[]{}/%".chars().forEach(c -> ENDS_A_WORD[c] = true);
  }

  private final byte[] bytes;
  private final double[] numbers = new double[6];
  private final List<Object> shown = new ArrayList<>();
  private int at;
  private int count;
  private int imageStart;
  private boolean inArray;
  private String name = "";

  PdfOperators(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the next operator, or "" at the end. An inline image is one operator, "BI". */
  String next() {
    count = 0;
    inArray = false;
    shown.clear();
    while (at < bytes.length) {
      int c = bytes[at] & 0xFF;
      if ((c >= '0' && c <= '9') || c == '-' || c == '.' || c == '+') {
        readNumber();
      } else if (ENDS_A_WORD[c]) {
        at++;
        readDelimited(c);
      } else {
        String operator = word(true);
        if (operator.equals("BI")) {
          skipImage();
        } else if (operator.equals("d") && (peek() == '0' || peek() == '1')) {
          at++; // The digit of "d0" or "d1" is no operand of the next operator.
        }
        return operator;
      }
    }
    return "";
  }

  double number(int index) {
    return index < count ? numbers[index] : 0;
  }

  AffineTransform matrix() {
    return count == numbers.length ? new AffineTransform(numbers) : new AffineTransform();
  }

  String name() {
    return name;
  }

  /** The operands that show text: each is a string's bytes, or a {@code Double} that moves on. */
  List<Object> shown() {
    return shown;
  }

  /** The inline image that was just passed, from its "BI" to its "EI". */
  byte[] image() {
    return Arrays.copyOfRange(bytes, imageStart, at + 1);
  }

  private void readDelimited(int opening) {
    switch (opening) {
      case '(' -> shown.add(literalString());
      case '<' -> {
        if (peek() == '<') {
          at++;
        } else {
          shown.add(hexString());
        }
      }
      case '[', ']' -> inArray = opening == '[';
      case '/' -> name = unescaped(word(false));
      case '%' -> {
        while (at < bytes.length && peek() != '\n' && peek() != '\r') {
          at++;
        }
      }
      default -> {}
    }
  }

  private void readNumber() {
    boolean negative = peek() == '-';
    while (peek() == '-' || peek() == '+') {
      at++;
    }
    double digits = 0;
    double divisor = 0;
    for (int c = peek(); (c >= '0' && c <= '9') || (c == '.' && divisor == 0); c = peek()) {
      digits = c == '.' ? digits : 10 * digits + (c - '0');
      divisor = c == '.' ? 1 : 10 * divisor;
      at++;
    }
    double value = (negative ? -digits : digits) / Math.max(1, divisor);
    if (inArray) {
      shown.add(value);
    } else if (count < numbers.length) {
      numbers[count++] = value;
    }
  }

  /** Some writers leave no space between an operator and the number after it. */
  private String word(boolean endsAtNumber) {
    int start = at;
    while (at < bytes.length
        && !ENDS_A_WORD[peek()]
        && !(endsAtNumber && peek() >= '-' && peek() <= '9')) {
      at++;
    }
    return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
  }

  private static String unescaped(String name) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream(name.length());
    for (int i = 0; i < name.length(); i++) {
      boolean escaped = name.charAt(i) == '#' && i + 2 < name.length();
      int high = escaped ? Character.digit(name.charAt(i + 1), 16) : -1;
      int low = escaped ? Character.digit(name.charAt(i + 2), 16) : -1;
      plain.write(high < 0 || low < 0 ? name.charAt(i) : 16 * high + low);
      i += high < 0 || low < 0 ? 0 : 2;
    }
    // A name must be decoded as PDFBox decodes the keys of the resources.
    String decoded = plain.toString(StandardCharsets.UTF_8);
    return decoded.indexOf('\uFFFD') < 0
        ? decoded
        : plain.toString(Charset.forName("windows-1252"));
  }

  private byte[] literalString() {
    ByteArrayOutputStream string = new ByteArrayOutputStream();
    int depth = 1;
    while (at < bytes.length) {
      int c = bytes[at++];
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        break;
      }
      if (c == '\\') {
        readEscape(string);
      } else {
        string.write(c);
      }
    }
    return string.toByteArray();
  }

  private void readEscape(ByteArrayOutputStream string) {
    int start = at;
    int octal = 0;
    while (at < start + 3 && peek() >= '0' && peek() <= '7') {
      octal = 8 * octal + bytes[at++] - '0';
    }
    if (at > start) {
      string.write(octal);
      return;
    }
    int c = peek();
    at++;
    if (c == '\r' && peek() == '\n') {
      at++;
    } else if (c != '\r' && c != '\n') {
      int letter = "nrtbf".indexOf(c);
      string.write(letter < 0 ? c : "\n\r\t\b\f".charAt(letter));
    }
  }

  private byte[] hexString() {
    ByteArrayOutputStream string = new ByteArrayOutputStream();
    int high = -1;
    for (; at < bytes.length && peek() != '>'; at++) {
      int digit = Character.digit(peek(), 16);
      if (digit >= 0 && high >= 0) {
        string.write(16 * high + digit);
        high = -1;
      } else if (digit >= 0) {
        high = digit;
      }
    }
    if (high >= 0) {
      string.write(16 * high);
    }
    return string.toByteArray();
  }

  /** An image's data may hold the letters "EI", but seldom with only text after them. */
  private void skipImage() {
    imageStart = at - 2;
    while (at + 1 < bytes.length && !(bytes[at] == 'E' && bytes[at + 1] == 'I' && textFollows())) {
      at++;
    }
    at = Math.min(at + 2, bytes.length);
  }

  private boolean textFollows() {
    for (int i = at + 2; i < Math.min(at + 12, bytes.length); i++) {
      if (!Character.isWhitespace(bytes[i]) && (i == at + 2 || bytes[i] < ' ')) {
        return false;
      }
    }
    return true;
  }

  private int peek() {
    return at < bytes.length ? bytes[at] & 0xFF : -1;
  }
}
