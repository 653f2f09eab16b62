package secco.stores.export;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells any text so that TeX prints it and obeys none of it. A character that TeX lacks is shown by its code point. */
final class TexText {
    private static final Map<Integer, String> MATHEMATICS = table("""
            < <   > >   | |   \\ \\backslash   { \\{   } \\}   ~ \\sim   * \\ast   ¬ \\neg   · \\cdot   × \\times   ÷ \\div
            $ \\$   ± \\pm   … \\ldots   ↦ \\mapsto   → \\to   ← \\leftarrow   ↔ \\leftrightarrow   ⇒ \\Rightarrow   ⇐ \\Leftarrow
            ⇔ \\Leftrightarrow   ∀ \\forall   ∃ \\exists   ∅ \\emptyset   ∈ \\in   ∉ \\notin   ∧ \\wedge   ∨ \\vee
            ∩ \\cap   ∪ \\cup   ⋂ \\bigcap   ⋃ \\bigcup   ≜ \\triangleq   ≙ \\mathrel{\\widehat{=}}   ≠ \\neq   ≤ \\leq   ≥ \\geq   ≡ \\equiv   ≈ \\approx
            ⊂ \\subset   ⊆ \\subseteq   ⊃ \\supset   ⊇ \\supseteq   ▷ \\rhd   ◁ \\lhd   ⩤ \\rlap{$-$}\\lhd   ⩥ \\rlap{$-$}\\rhd
            ⟨ \\langle   ⟩ \\rangle   ⊕ \\oplus   ⊗ \\otimes   ⊖ \\ominus   ⊙ \\odot   ∘ \\circ   † \\dagger   ⊢ \\vdash
            ⊨ \\models   ⊤ \\top   ⊥ \\bot   ⊑ \\sqsubseteq   ⊓ \\sqcap   ⊔ \\sqcup   ≺ \\prec   ≼ \\preccurlyeq   ∞ \\infty
            □ \\Box   ◇ \\Diamond   ∑ \\sum   ∏ \\prod   ∖ \\setminus   − -   ⌢ \\frown   ⌊ \\lfloor   ⌋ \\rfloor   ∣ \\mid
            ℕ \\mathbb{N}   ℤ \\mathbb{Z}   ℚ \\mathbb{Q}   ℝ \\mathbb{R}   ℂ \\mathbb{C}   𝔹 \\mathbb{B}   ℙ \\mathbb{P}
            α \\alpha   β \\beta   γ \\gamma   δ \\delta   ε \\varepsilon   ζ \\zeta   η \\eta   θ \\theta   ι \\iota
            κ \\kappa   λ \\lambda   μ \\mu   ν \\nu   ξ \\xi   π \\pi   ρ \\rho   σ \\sigma   τ \\tau   υ \\upsilon
            φ \\varphi   χ \\chi   ψ \\psi   ω \\omega   Γ \\Gamma   Δ \\Delta   Θ \\Theta   Λ \\Lambda   Ξ \\Xi   Π \\Pi
            Σ \\Sigma   Φ \\Phi   Ψ \\Psi   Ω \\Omega   ′ {}'   ″ {}''   ≻ \\succ   ≪ \\ll   ≫ \\gg   ≃ \\simeq   ≅ \\cong
            ∼ \\sim   ↑ \\uparrow   ↓ \\downarrow   ⊸ \\multimap   ⊒ \\sqsupseteq   ⊎ \\uplus   • \\bullet   ⋆ \\star
            ⌈ \\lceil   ⌉ \\rceil   ∥ \\parallel   ⊣ \\dashv   ⊩ \\Vdash   ∄ \\nexists   ∋ \\ni   ⟦ [\\![   ⟧ ]\\!]
            """);
    private static final Map<Integer, String> TEXT = table("""
            # \\#   % \\%   & \\&   _ \\_   ^ \\^{}   " \\texttt{\\char34}   ` {`}   ' {'}   - {-}   – {--}   — {---}
            ‘ {`}   ’ {'}   “ {``}   ” {''}   ß \\ss{}   æ \\ae{}   Æ \\AE{}   ø \\o{}   Ø \\O{}   œ \\oe{}   ł \\l{}
            """);
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    /** TeX reads a line of its input into a buffer of fixed size. */
    private static final int LONGEST_LINE = 2000;

    private TexText() {}

    static String of(String text) {
        StringBuilder out = new StringBuilder();
        int lineStart = 0;
        for (int c : text.replaceAll("\\s+", " ").codePoints().toArray()) {
            if (out.length() - lineStart > LONGEST_LINE && c != ' ') {
                lineStart = out.append("%\n").length();
            }
            out.append(of(c));
        }
        return out.toString();
    }

    private static String of(int c) {
        if (MATHEMATICS.containsKey(c)) {
            return "\\(" + MATHEMATICS.get(c) + "\\)";
        }
        if (c >= '₀' && c <= '₉') {
            return "\\({}_" + (c - '₀') + "\\)";
        }
        if (TEXT.containsKey(c) || (c >= ' ' && c <= '~')) {
            return TEXT.getOrDefault(c, Character.toString(c));
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        int accent = parts.matches("[A-Za-z].") ? ACCENTS.indexOf(parts.charAt(1)) : -1;
        return accent >= 0
                ? "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}"
                : "\\texttt{[U+%04X]}".formatted(c);
    }

    /** Reads characters, each followed by its spelling. */
    private static Map<Integer, String> table(String pairs) {
        return Pattern.compile("(\\S) (\\S+)")
                .matcher(pairs)
                .results()
                .collect(Collectors.toMap(pair -> pair.group(1).codePointAt(0), pair -> pair.group(2)));
    }
}
