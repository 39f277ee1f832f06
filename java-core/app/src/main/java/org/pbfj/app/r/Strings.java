package org.pbfj.app.r;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Each distinct text of a {@link Table}, by the number that stands for it there. Any thread may add
 * one.
 */
final class Strings {
  private final List<String> all = new ArrayList<>();
  private final Map<String, Integer> numbers = new ConcurrentHashMap<>();

  /** Returns the number of a text. They start at 1, as R's indices do. */
  int numberOf(String text) {
    Integer known = numbers.get(text);
    return known != null ? known : numbers.computeIfAbsent(text, this::add);
  }

  synchronized int add(String text) {
    all.add(text);
    return all.size();
  }

  /** Returns them in order, once nothing adds to them. */
  List<String> all() {
    return all;
  }
}
