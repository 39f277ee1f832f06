package org.pbfj.read.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.jspecify.annotations.Nullable;

/** The glyphs of a Type 3 font, which are small drawings: filled paths, or TeX's bitmaps. */
final class Type3Program implements FontProgram {
  private static final double USUAL_WIDTH = 0.55;
  private static final int MAX_PIXELS = 1 << 20;

  private final COSDictionary font;
  private final AffineTransform matrix;
  private final double em;

  Type3Program(COSDictionary font) {
    this.font = font;
    float[] given = numbers(COSName.FONT_MATRIX);
    matrix =
        given.length == 6
            ? new AffineTransform(given)
            : AffineTransform.getScaleInstance(0.001, 0.001);
    float[] widths = numbers(COSName.WIDTHS);
    double mean =
        IntStream.range(0, widths.length)
            .mapToDouble(i -> widths[i] * Math.abs(matrix.getScaleX()))
            .filter(width -> width > 0)
            .average()
            .orElse(USUAL_WIDTH);
    // A bitmap font may be measured in pixels, and then only its widths tell its size.
    em = mean > 0.15 && mean < 1.5 ? 1 : mean / USUAL_WIDTH;
  }

  double em() {
    return em;
  }

  /** The length of one unit of the font's widths. */
  double unit() {
    return Math.abs(matrix.getScaleX());
  }

  @Override
  public String nameOf(int code) {
    return "";
  }

  @Override
  public @Nullable Path2D outline(int code, String name) throws IOException {
    if (!(PdfResources.find(font, COSName.CHAR_PROCS, name) instanceof COSStream drawing)) {
      return null;
    }
    // A font that hangs below its baseline is set with a mirrored text matrix.
    float[] box = numbers(COSName.FONT_BBOX);
    boolean mirrored = box.length == 4 && (box[1] + box[3]) * matrix.getScaleY() < 0;
    AffineTransform toEm =
        AffineTransform.getScaleInstance(1000 / em, (mirrored ? -1000 : 1000) / em);
    toEm.concatenate(matrix);
    return trace(new PdfOperators(PdfFile.bytesOf(drawing)), toEm);
  }

  private static @Nullable Path2D trace(PdfOperators in, AffineTransform start) throws IOException {
    Deque<AffineTransform> saved = new ArrayDeque<>();
    AffineTransform toEm = start;
    Path2D ink = new Path2D.Float();
    Path2D path = new Path2D.Float();
    for (String operator = in.next(); !operator.isEmpty(); operator = in.next()) {
      double x = in.number(0);
      double y = in.number(1);
      switch (operator) {
        case "q" -> saved.push(new AffineTransform(toEm));
        case "Q" -> toEm = saved.isEmpty() ? toEm : saved.pop();
        case "cm" -> toEm.concatenate(in.matrix());
        case "m" -> path.moveTo(x, y);
        case "l" -> path.lineTo(x, y);
        case "v", "y" -> path.quadTo(x, y, in.number(2), in.number(3));
        case "c" -> path.curveTo(x, y, in.number(2), in.number(3), in.number(4), in.number(5));
        case "re" -> path.append(rectangle(x, y, in.number(2), in.number(3)), false);
        case "n" -> path.reset();
        case "f", "F", "f*", "B", "B*", "b", "b*" -> {
          ink.append(path.getPathIterator(toEm), false);
          path.reset();
        }
        case "BI" -> ink.append(bitmap(in.image()).getPathIterator(toEm), false);
        case "S", "s", "Do", "Tj", "TJ" -> {
          return null;
        }
        default -> {}
      }
    }
    return ink;
  }

  private static Rectangle2D rectangle(double x, double y, double width, double height) {
    Rectangle2D rectangle = new Rectangle2D.Double();
    rectangle.setFrameFromDiagonal(x, y, x + width, y + height);
    return rectangle;
  }

  /** Traces an inline image mask in the unit square, with a rectangle for each run of pixels. */
  private static Path2D bitmap(byte[] inline) throws IOException {
    Operator image = (Operator) new PDFStreamParser(inline).parseNextToken();
    COSDictionary mask = image.getImageParameters();
    int width = mask.getInt(COSName.W, COSName.WIDTH);
    int height = mask.getInt(COSName.H, COSName.HEIGHT);
    if (!mask.getBoolean(COSName.IM, COSName.IMAGE_MASK, false)
        || (long) width * height > MAX_PIXELS) {
      throw new IOException("the glyph is a picture");
    }
    byte[] bits = decoded(image.getImageData(), mask);
    int inked =
        mask.getDictionaryObject(COSName.D, COSName.DECODE) instanceof COSArray decode
            ? decode.getInt(0)
            : 0;
    Path2D runs = new Path2D.Float();
    for (int row = 0; row < height; row++) {
      int first = row * ((width + 7) / 8);
      for (int x = 0, from = 0; x <= width; x++) {
        if (x == width || ((bits[first + x / 8] >> (7 - x % 8)) & 1) != inked) {
          if (x > from) {
            runs.append(new Rectangle2D.Float(from, height - row - 1f, x - from, 1), false);
          }
          from = x + 1;
        }
      }
    }
    runs.transform(AffineTransform.getScaleInstance(1.0 / width, 1.0 / height));
    return runs;
  }

  private static byte[] decoded(byte[] data, COSDictionary mask) throws IOException {
    COSBase given = mask.getDictionaryObject(COSName.F, COSName.FILTER);
    COSArray filters = given instanceof COSArray several ? several : new COSArray();
    if (given instanceof COSName) {
      filters.add(given);
    }
    byte[] bytes = data;
    for (int i = 0; i < filters.size(); i++) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      FilterFactory.INSTANCE
          .getFilter(filters.getName(i))
          .decode(new ByteArrayInputStream(bytes), out, mask, i);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private float[] numbers(COSName key) {
    COSArray array = font.getCOSArray(key);
    return array == null ? new float[0] : array.toFloatArray();
  }
}
