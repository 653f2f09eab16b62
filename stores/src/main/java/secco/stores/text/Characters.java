package secco.stores.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Tells apart characters that look alike, for messages. */
public final class Characters {
    /** In each group, the characters that word processors, symbol pickers and other alphabets offer for the first. */
    private static final Map<Integer, Integer> SHAPES = shapes("""
            -‐‑‒–—―−  '‘’‚′ʼ´  "“”„″«»  ·⋅∙•・  ×✕✖⨯⨉  *∗⁎  |∣│ǀ  :∶꞉  \\∖⧵  /∕⁄  ~∼˜  ^ˆ  <‹˂  >›˃
            ∧⋀ΛɅ˄  ∨⋁˅  ∩⋂  ∪⋃  ∈∊ϵє  ∅Ø⌀  ¬⌐  ≤⩽≦  ≥⩾≧  ≜≝≙≔  ↦⟼  →⟶➔  ⇒⟹⇨  ⇔⟺  ↔⟷  ⊥⟂  ⊤⟙  ∃Ǝ  ∀Ɐ
            ⟨〈〈  ⟩〉〉  □◻☐⬜  ◇◊⋄♢  ◁⊲◅  ▷⊳▻  ∘◦○°  †✝  ⊕⨁  ⊗⨂  Δ∆  Σ∑  Π∏
            AАΑ  BВΒ  CС  EЕΕ  HНΗ  IІΙİ  JЈ  KКΚ  MМΜ  NΝ  OОΟ  PРΡ  SЅ  TТΤ  XХΧ  YУΥ  ZΖ
            aа  cс  eе  iіı  jј  oоο  pр  sѕ  vν  xх  yу
            """);

    private Characters() {}

    /** Such as {@code U+2013 (en dash)}. */
    public static String name(int c) {
        String name = Objects.requireNonNullElse(Character.getName(c), "unassigned");
        return String.format(Locale.ROOT, "U+%04X (%s)", c, name.toLowerCase(Locale.ROOT));
    }

    /** As it is written in a literal. */
    public static String escape(int c) {
        return Character.toString(c)
                .chars()
                .mapToObj(unit -> String.format(Locale.ROOT, "\\u%04x", unit))
                .collect(Collectors.joining());
    }

    /** The same for any two texts that look alike. */
    public static String shape(String text) {
        if (text.chars().allMatch(c -> c < 0x80)) {
            return text;
        }
        StringBuilder shape = new StringBuilder();
        text.codePoints().forEach(c -> {
            String plain = c < 0x80 || SHAPES.containsKey(c)
                    ? Character.toString(c)
                    : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
            plain.codePoints().forEach(part -> shape.appendCodePoint(SHAPES.getOrDefault(part, part)));
        });
        return shape.toString();
    }

    private static Map<Integer, Integer> shapes(String groups) {
        Map<Integer, Integer> shapes = new HashMap<>();
        for (String group : groups.strip().split("\\s+", -1)) {
            group.codePoints().forEach(c -> shapes.put(c, group.codePointAt(0)));
        }
        return shapes;
    }
}
