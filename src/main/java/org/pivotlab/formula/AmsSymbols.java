package org.pivotlab.formula;

import static org.pivotlab.formula.TexSymbols.pairs;

import java.util.Map;

/** The further symbols of LaTeX and amssymb that a lesson's formulas may use. */
final class AmsSymbols {
    static final Map<String, String> OPERATORS = pairs(
            """
            leqq ≦ geqq ≧ nleq ≰ ngeq ≱ nless ≮ ngtr ≯ lneq ⪇ gneq ⪈ lneqq ≨ gneqq ≩ lesssim ≲ gtrsim ≳ lessgtr ≶
            gtrless ≷ lesseqgtr ⋚ gtreqless ⋛ lesseqqgtr ⪋ gtreqqless ⪌ lll ⋘ ggg ⋙ prec ≺ succ ≻ preceq ⪯
            preccurlyeq ≼ succcurlyeq ≽ nprec ⊀ nsucc ⊁ npreceq ⋠ nsucceq ⋡ precsim ≾ succsim ≿ sim ∼ nsim ≁ simeq ≃
            cong ≅ ncong ≇ approxeq ≊ asymp ≍ doteq ≐ triangleq ≜ propto ∝ perp ⟂ parallel ∥ nparallel ∦ nmid ∤
            models ⊨ vdash ⊢ dashv ⊣ ni ∋ supset ⊃ supseteq ⊇ subsetneq ⊊ supsetneq ⊋ subsetneqq ⫋ supsetneqq ⫌
            subseteqq ⫅ supseteqq ⫆ nsubseteq ⊈ nsupseteq ⊉ sqsubseteq ⊑ sqsupseteq ⊒ sqcup ⊔ sqcap ⊓ uplus ⊎ wedge ∧
            mp ∓ ast ∗ star ⋆ circ ∘ diamond ⋄ oplus ⊕ ominus ⊖ otimes ⊗ oslash ⊘ odot ⊙ boxplus ⊞ boxtimes ⊠ amalg ⨿
            bowtie ⋈ ltimes ⋉ rtimes ⋊ wr ≀ veebar ⊻ triangleleft ◁ triangleright ▷ trianglelefteq ⊴ trianglerighteq ⊵
            Leftarrow ⇐ leftrightarrow ↔ longrightarrow ⟶ longleftarrow ⟵ longleftrightarrow ⟷ Longrightarrow ⟹
            Longleftarrow ⟸ Longleftrightarrow ⟺ mapsto ↦ longmapsto ⟼ hookrightarrow ↪ hookleftarrow ↩ nearrow ↗
            searrow ↘ swarrow ↙ nwarrow ↖ updownarrow ↕ Uparrow ⇑ Downarrow ⇓ Updownarrow ⇕ rightsquigarrow ⇝
            rightrightarrows ⇉ rightleftarrows ⇄ leftrightarrows ⇆ rightleftharpoons ⇌ rightharpoonup ⇀
            twoheadrightarrow ↠ curvearrowright ↷ nrightarrow ↛ nleftarrow ↚ nRightarrow ⇏ nLeftarrow ⇍
            nLeftrightarrow ⇎ therefore ∴ because ∵ coloneqq ≔ eqqcolon ≕
            """);
    static final Map<String, String> SYMBOLS = pairs(
            """
            Xi Ξ Upsilon Υ Psi Ψ ddots ⋱ nexists ∄ bot ⊥ intercal ⊺ prime ′ dagger † ddagger ‡ aleph ℵ hbar ℏ wp ℘
            Re ℜ Im ℑ angle ∠ triangle △ triangledown ▽ blacktriangle ▲ blacktriangleright ▶ square □ blacksquare ■
            lozenge ◊ bigstar ★ bigcirc ◯ checkmark ✓ complement ∁ sharp ♯ flat ♭ natural ♮ clubsuit ♣ spadesuit ♠
            heartsuit ♡ diamondsuit ♢ langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ llbracket ⟦ rrbracket ⟧
            backslash \\ vert | lbrack [ rbrack ] int ∫ iint ∬ iiint ∭ oint ∮ coprod ∐ bigcup ⋃ bigcap ⋂ bigvee ⋁
            bigwedge ⋀ bigoplus ⨁ bigotimes ⨂ bigodot ⨀ biguplus ⨄ bigsqcup ⨆ S § P ¶ pounds £ euro € degree °
            """);
    static final Map<String, String> LETTERS =
            pairs("iota ι upsilon υ vartheta ϑ varpi ϖ varrho ϱ varsigma ς varkappa ϰ imath ı jmath ȷ");

    /** Commands that are shown as another is. */
    static final Map<String, String> SYNONYMS = pairs(
            """
            gets leftarrow land wedge lor vee lnot neg varnothing emptyset smallsetminus setminus impliedby Leftarrow
            leadsto rightsquigarrow owns ni lvert vert rvert vert Vert | lVert | rVert | lbrace { rbrace } dotsc ldots
            dotso ldots hdots ldots dotsb cdots dotsm cdots dotsi cdots cdotp cdot centerdot cdot Box square qed square
            qedsymbol square Diamond lozenge bigtriangleup triangle vartriangle triangle bigtriangledown triangledown
            dag dagger ddag ddagger coloneq coloneqq nleqslant nleq ngeqslant ngeq varGamma Gamma varDelta Delta
            varTheta Theta varLambda Lambda varPi Pi varSigma Sigma varPhi Phi varPsi Psi varOmega Omega lhd
            triangleleft rhd triangleright thicksim sim thickapprox approx textdollar $ texteuro euro textdegree degree
            textbackslash backslash textbullet bullet textellipsis ldots textbar vert textunderscore _ texttimes times
            """);

    /** What an export writes for the characters that have no command in amssymb, or need none. */
    static final Map<String, String> COMPOSED = pairs(
            """
            ≔ \\mathrel{:=} ≕ \\mathrel{=:} ⟦ [\\![ ⟧ ]\\!] € \\text{\\texteuro} ° {}^\\circ | | [ {[} ] {]} ≢ \\not\\equiv
            ⊄ \\not\\subset ⊅ \\not\\supset ∌ \\not\\ni ≉ \\not\\approx § \\text{\\S} ¶ \\text{\\P} £ \\text{\\pounds}
            """);

    private AmsSymbols() {}
}
