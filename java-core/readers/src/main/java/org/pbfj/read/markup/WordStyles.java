package org.pbfj.read.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a run of a DOCX file looks, through the styles that it inherits (ECMA-376, part 1, 17.7). */
final class WordStyles {
  /** A longer chain of styles is a circle. */
  private static final int LONGEST_CHAIN = 50;

  record Look(boolean hidden, Baseline level, boolean inSymbolFont) {}

  private final Map<String, Node> styles = new HashMap<>();
  private final Map<String, String> usualOfType = new HashMap<>();
  private final Node defaults;

  WordStyles(Node part) {
    defaults = part.child("docdefaults").child("rprdefault").child("rpr");
    for (Node style : part.children("style")) {
      styles.put(style.attribute("styleId"), style);
      if (style.isSet("default")) {
        usualOfType.put(style.attribute("type"), style.attribute("styleId"));
      }
    }
  }

  /** Returns the run properties that a paragraph or a table hands down, the nearest first. */
  List<Node> inherited(Node styleReference, String type) {
    String id = styleReference.attribute("val");
    Node style = styles.get(styles.containsKey(id) ? id : usualOfType.getOrDefault(type, ""));
    List<Node> chain = new ArrayList<>();
    for (; style != null && chain.size() < LONGEST_CHAIN; style = parentOf(style)) {
      chain.add(style.child("rpr"));
    }
    return chain;
  }

  private @Nullable Node parentOf(Node style) {
    Node parent = style.child("basedon");
    return parent.exists() ? styles.get(parent.attribute("val")) : null;
  }

  Look of(Node run, List<Node> ofParagraph) {
    // The run of an equation has properties of its own before those of Word's text.
    List<Node> direct = run.children("rpr");
    List<Node> ofCharacter = inherited(first(direct, "rstyle"), "character");
    List<Node> all = new ArrayList<>(direct);
    all.addAll(ofCharacter);
    all.addAll(ofParagraph);
    all.add(defaults);
    boolean hidden =
        isToggled("vanish", direct, ofCharacter, ofParagraph)
            || isToggled("strike", direct, ofCharacter, ofParagraph)
            || first(all, "dstrike").isOn();
    // A paragraph that is raised as a whole has only moved its baseline.
    List<Node> around = all.subList(direct.size() + ofCharacter.size(), all.size());
    double shift = halfPoints(first(all, "position")) - halfPoints(first(around, "position"));
    Baseline moved = Math.abs(shift) < 2 ? Baseline.BASE : Baseline.ofShift(shift);
    Baseline level = Baseline.named(first(all, "vertalign").attribute("val")).within(moved);
    return new Look(hidden, level, first(all, "rfonts").attribute("ascii").equals("Symbol"));
  }

  /** A run's own setting is final, but in two styles such a property switches itself off again. */
  private boolean isToggled(
      String name, List<Node> direct, List<Node> character, List<Node> paragraph) {
    Node own = first(direct, name);
    return own.exists()
        ? own.isOn()
        : defaults.child(name).isOn()
            || first(character, name).isOn() != first(paragraph, name).isOn();
  }

  private static Node first(List<Node> properties, String name) {
    for (Node each : properties) {
      if (each.child(name).exists()) {
        return each.child(name);
      }
    }
    return new Node("");
  }

  /** Strict documents give a length with its unit, which is in practice the point. */
  private static double halfPoints(Node position) {
    String value = position.attribute("val");
    return value.isEmpty()
        ? 0
        : Double.parseDouble(value.replaceFirst("[a-z]+$", "")) * (value.endsWith("pt") ? 2 : 1);
  }
}
