package org.relaylab.figures.wording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The only commands that a {@link TexMath} may hold. LaTeX itself has them all, and each only sets type. */
public final class MathCommands {
    /** Commands with no argument, and what stands for each outside TeX. */
    public static final Map<String, String> SYMBOLS = table("""
            alpha α, beta β, gamma γ, delta δ, epsilon ε, varepsilon ε, zeta ζ, eta η, theta θ, vartheta θ, iota ι,
            kappa κ, lambda λ, mu μ, nu ν, xi ξ, pi π, rho ρ, varrho ρ, sigma σ, tau τ, upsilon υ, phi φ, varphi φ,
            chi χ, psi ψ, omega ω, Gamma Γ, Delta Δ, Theta Θ, Lambda Λ, Xi Ξ, Pi Π, Sigma Σ, Upsilon Υ, Phi Φ, Psi Ψ,
            Omega Ω, ell ℓ, infty ∞, partial ∂, sum ∑, prod ∏, int ∫, prime ′, circ °, star *, ast *, dagger †,
            le ≤, leq ≤, ge ≥, geq ≥, ne ≠, neq ≠, ll <<, gg >>, approx ≈, sim ~, equiv ≡, in ∈, to →, rightarrow →,
            leftarrow ←, pm ±, times ×, cdot ·, div ÷, mid |, ldots …, cdots …, dots …, | ||, { {, } }, % %, # #,
            log log, ln ln, lg lg, exp exp, min min, max max, arg arg, det det, lim lim, sup sup, inf inf, Pr Pr,
            sin sin, cos cos, tan tan""");

    /** Commands that set their argument in another alphabet. */
    public static final Set<String> ALPHABETS = Set.of("mathrm", "mathbf", "mathit", "mathsf", "mathcal", "mathbb");

    /** Commands that put a mark over their argument, and that mark as a combining character. */
    public static final Map<String, String> ACCENTS = table(
            "bar \u0304, overline \u0304, hat \u0302, widehat \u0302, tilde \u0303, widetilde \u0303, dot \u0307");

    /** Commands whose argument is words. */
    static final Set<String> WORDS = Set.of("text", "textrm", "mbox", "operatorname");

    /** Commands that leave a space. */
    static final Set<String> SPACES = Set.of(" ", ",", ";", "quad");

    /** Commands that only change sizes or spaces a little. They are dropped, since they have rules of their own. */
    static final Set<String> DROPPED = Set.of("left", "right", "big", "Big", "!");

    private MathCommands() {}

    /** Returns the command for a symbol. Of several, it is the one that looks most like it, such as varphi for φ. */
    public static Optional<String> nameOf(String symbol) {
        return SYMBOLS.keySet().stream()
                .filter(name -> symbol.equals(SYMBOLS.get(name)))
                .min(Comparator.comparing((String name) -> !name.matches("varepsilon|varphi|leq|geq"))
                        .thenComparing(name -> name));
    }

    private static Map<String, String> table(String pairs) {
        return Arrays.stream(pairs.split(",\\s"))
                .map(pair -> pair.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }
}
