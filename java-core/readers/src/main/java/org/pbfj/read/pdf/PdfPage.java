package org.pbfj.read.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.jspecify.annotations.Nullable;

/** Follows a page's operators to find where its glyphs and its small drawings stand. */
final class PdfPage {
  private static final int MAX_FORM_DEPTH = 32;
  private static final int INVISIBLE = 3;

  /** The part of the graphics state that places text (ISO 32000, 8.4 and 9.3). */
  private static final class State {
    AffineTransform toPage = new AffineTransform();
    @Nullable Rectangle2D visible;
    @Nullable PdfFont font;
    double size;
    double characterSpacing;
    double wordSpacing;
    double stretch = 1;
    double leading;
    double rise;
    int rendering;

    State copy() {
      State copy = new State();
      copy.toPage = new AffineTransform(toPage);
      copy.visible = visible;
      copy.font = font;
      copy.size = size;
      copy.characterSpacing = characterSpacing;
      copy.wordSpacing = wordSpacing;
      copy.stretch = stretch;
      copy.leading = leading;
      copy.rise = rise;
      copy.rendering = rendering;
      return copy;
    }
  }

  private final PdfResources loaded;
  private final List<PlacedGlyph> glyphs = new ArrayList<>();
  private final PdfMarks marks = new PdfMarks();
  private State state = new State();
  private AffineTransform line = new AffineTransform();

  /** How far the text has moved along the line since its start, in text space. */
  private double advance;

  PdfPage(COSDictionary page, PdfResources loaded) throws IOException {
    this.loaded = loaded;
    cropTo(PDPageTree.getInheritableAttribute(page, COSName.MEDIA_BOX));
    cropTo(PDPageTree.getInheritableAttribute(page, COSName.CROP_BOX));
    draw(PdfFile.contentOf(page), PDPageTree.getInheritableAttribute(page, COSName.RESOURCES), 0);
  }

  List<PlacedGlyph> glyphs() {
    return glyphs;
  }

  PdfMarks marks() {
    return marks;
  }

  private void draw(byte[] content, @Nullable COSBase resources, int depth) throws IOException {
    Deque<State> saved = new ArrayDeque<>();
    PdfOperators in = new PdfOperators(content);
    for (String operator = in.next(); !operator.isEmpty(); operator = in.next()) {
      switch (operator) {
        case "q" -> saved.push(state.copy());
        case "Q" -> state = saved.isEmpty() ? state : saved.pop();
        case "cm" -> state.toPage.concatenate(in.matrix());
        case "Tf" -> setFont(PdfResources.find(resources, COSName.FONT, in.name()), in.number(0));
        case "gs" -> setFontOf(PdfResources.find(resources, COSName.EXT_G_STATE, in.name()));
        case "Do" -> {
          if (PdfResources.find(resources, COSName.XOBJECT, in.name())
              instanceof COSStream object) {
            drawObject(object, resources, depth);
          }
        }
        case "BT", "Tm" -> startLine(in.matrix());
        case "Td" -> moveLine(in.number(0), in.number(1));
        case "TD" -> {
          state.leading = -in.number(1);
          moveLine(in.number(0), in.number(1));
        }
        case "T*" -> moveLine(0, -state.leading);
        case "Tc" -> state.characterSpacing = in.number(0);
        case "Tw" -> state.wordSpacing = in.number(0);
        case "Tz" -> state.stretch = in.number(0) / 100;
        case "TL" -> state.leading = in.number(0);
        case "Ts" -> state.rise = in.number(0);
        case "Tr" -> state.rendering = (int) in.number(0);
        case "Tj", "TJ" -> show(in.shown());
        case "'", "\"" -> {
          if (operator.equals("\"")) {
            state.wordSpacing = in.number(0);
            state.characterSpacing = in.number(1);
          }
          moveLine(0, -state.leading);
          show(in.shown());
        }
        default -> marks.follow(operator, in, state.toPage);
      }
    }
  }

  private void drawObject(COSStream object, @Nullable COSBase resources, int depth)
      throws IOException {
    if (!COSName.FORM.equals(object.getCOSName(COSName.SUBTYPE))) {
      marks.addImage(state.toPage);
    } else if (depth < MAX_FORM_DEPTH) {
      State outside = state;
      state = state.copy();
      COSArray matrix = object.getCOSArray(COSName.MATRIX);
      if (matrix != null && matrix.size() == 6) {
        state.toPage.concatenate(new AffineTransform(matrix.toFloatArray()));
      }
      cropTo(object.getDictionaryObject(COSName.BBOX));
      COSDictionary own = object.getCOSDictionary(COSName.RESOURCES);
      draw(loaded.contentOf(object), own == null ? resources : own, depth + 1);
      state = outside;
    }
  }

  /** A figure that was cropped from another document may carry that whole page with it. */
  private void cropTo(@Nullable COSBase box) {
    if (box instanceof COSArray array && array.size() == 4) {
      float[] corners = array.toFloatArray();
      Rectangle2D own = new Rectangle2D.Double();
      own.setFrameFromDiagonal(corners[0], corners[1], corners[2], corners[3]);
      if (!own.isEmpty()) {
        Rectangle2D onPage = state.toPage.createTransformedShape(own).getBounds2D();
        state.visible = state.visible == null ? onPage : onPage.createIntersection(state.visible);
      }
    }
  }

  private void setFontOf(@Nullable COSBase parameters) {
    COSArray font = parameters instanceof COSDictionary all ? all.getCOSArray(COSName.FONT) : null;
    if (font != null && font.size() == 2 && font.getObject(1) instanceof COSNumber size) {
      setFont(font.getObject(0), size.floatValue());
    }
  }

  private void setFont(@Nullable COSBase font, double size) {
    state.font = loaded.font(font);
    state.size = size;
  }

  private void startLine(AffineTransform matrix) {
    line = matrix;
    advance = 0;
  }

  private void moveLine(double x, double y) {
    line.translate(x, y);
    advance = 0;
  }

  private void show(List<Object> operands) {
    PdfFont font = state.font == null ? loaded.font(null) : state.font;
    AffineTransform toPage = new AffineTransform(state.toPage);
    toPage.concatenate(line);
    toPage.translate(0, state.rise);
    double scale = Math.sqrt(square(toPage.getScaleX()) + square(toPage.getShearY()));
    double em = state.size * state.stretch;
    double cos = Math.signum(em) * toPage.getScaleX() / scale;
    double sin = Math.signum(em) * toPage.getShearY() / scale;
    double size = Math.abs(state.size * font.em() * toPage.getDeterminant() / scale);
    for (Object operand : operands) {
      if (!(operand instanceof byte[] string)) {
        advance -= (Double) operand / 1000 * em;
        continue;
      }
      for (int code : font.codes(string)) {
        Glyph glyph = font.glyph(code);
        double x = toPage.getTranslateX() + advance * toPage.getScaleX();
        double y = toPage.getTranslateY() + advance * toPage.getShearY();
        if (size > 0 && isVisible(x, y, size)) {
          // Invisible text lies over a scan, whose signs it may have misread.
          Glyph shown = state.rendering == INVISIBLE ? glyph.asUnseen() : glyph;
          double width = glyph.width() * Math.abs(em) * scale;
          glyphs.add(new PlacedGlyph(shown, x, y, cos, sin, size, width));
        }
        double spacing = state.characterSpacing + (font.isWordSpace(code) ? state.wordSpacing : 0);
        advance += glyph.width() * em + spacing * state.stretch;
      }
    }
  }

  private boolean isVisible(double x, double y, double size) {
    return state.visible == null
        || state.visible.intersects(x - size, y - size, 2 * size, 2 * size);
  }

  private static double square(double x) {
    return x * x;
  }
}
