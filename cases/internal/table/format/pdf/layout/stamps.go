package layout

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/typed"
)

// stampPattern matches, in folded text, what PJe, eSAJ, eproc, Projudi and browsers print over a page.
var stampPattern = typed.Pattern(`^(?:(?:este_)?documento_(?:eletronico_)?(?:foi_)?(?:assinado|gerado_pelo|e_copia)|assinado_(?:eletronica|digital)mente|copia_d[eo]_(?:documento|original)|` +
	`para_conferir_o_original|numero_do_documento:_?\d{15}|num\._\d+_pag\._\d+|\(?(?:e_stj_)?fls?\.?:?_?\d+\)?$|projudi_processo|validacao_deste_em|` +
	`processo_[\d_.]{20,}.*evento_\d|evento_\d+,.*pagina_\d|\d\d/\d\d/\d{4}:_juntada_de|(?:https?|file)://|about:blank|` +
	`(?:pagina|pag\.?|folha|page):?_\d+(?:_?(?:de|of|/)_?\d+)?$|\(?continua(?:cao)?\.*\)?$|continua_na_proxima)`)

// withoutStamps takes the stamps from among a page's words. A stamp may be printed
// over the page's own text, so it is looked for among words of one size and baseline.
func withoutStamps(words []page.Word, sheet *leaf) (rest []page.Word, stamps []*line) {
	var groups [][]page.Word
	if sheet.scanned {
		groups = byHeight(words, true)
	} else {
		slices.SortStableFunc(words, func(a, b page.Word) int { return cmp.Or(cmp.Compare(a.Size, b.Size), cmp.Compare(a.Bottom, b.Bottom)) })
		groups = runs(words, func(a, b page.Word) bool { return near(a.Size, b.Size, 0.01) && near(a.Bottom, b.Bottom, 0.05) })
	}
	rest = make([]page.Word, 0, len(words))
	for _, group := range groups {
		slices.SortStableFunc(group, func(a, b page.Word) int { return cmp.Compare(a.Left, b.Left) })
		var stamped []page.Word
		for _, phrase := range runs(group, func(a, b page.Word) bool { return b.Left-a.Right < a.Size }) {
			if isStamp(phrase) && !slices.ContainsFunc(group, func(w page.Word) bool { return isAmount(w.Text) }) {
				stamped = append(stamped, phrase...)
			} else {
				rest = append(rest, phrase...)
			}
		}
		if stamped != nil {
			l := newLine(stamped, sheet)
			l.stamp, stamps = true, append(stamps, l)
		}
	}
	return rest, stamps
}

func isStamp(phrase []page.Word) bool {
	if first := phrase[0].Text; first[0] >= '0' && first[0] <= '9' && !strings.HasSuffix(first, ":") {
		return false
	}
	var texts []string
	for _, w := range phrase[:min(len(phrase), 14)] {
		texts = append(texts, w.Text)
	}
	return stampPattern().MatchString(typed.Fold(strings.Join(texts, " ")))
}

// markFooters marks as stamps the last lines that most pages have at one height, but for their
// digits, and that no page has higher up. They would otherwise join the row above them.
func markFooters(pages [][]*line) {
	const lastLines = 3
	type place struct {
		text   string
		height int
	}
	wording := func(l *line) string {
		return strings.Map(func(r rune) rune {
			if r >= '0' && r <= '9' {
				return -1
			}
			return r
		}, l.text())
	}
	found, higherUp := map[place][]*line{}, map[string]bool{}
	for _, lines := range pages {
		last := len(lines)
		for last > 0 && len(lines)-last < lastLines && (lines[last-1].stamp || !lines[last-1].isData()) {
			last--
		}
		for i, l := range lines {
			if at := (place{wording(l), int(l.top / 2)}); i < last {
				higherUp[at.text] = true
			} else if len(at.text) > 8 && len(l.phrases()) < 3 {
				found[at] = append(found[at], l)
			}
		}
	}
	for at, lines := range found {
		if len(lines) >= 2 && 2*len(lines) > len(pages) && !higherUp[at.text] {
			for _, l := range lines {
				l.stamp = true
			}
		}
	}
}
