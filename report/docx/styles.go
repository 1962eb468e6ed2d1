package docx

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// style is a paragraph style. Word's built-in ones must have their English
// names, which it shows translated; ours are named in Portuguese.
type style struct {
	id, name string
	layout.Style
	// early holds the properties that the schema puts before the spacing.
	early string
	// outline is the depth of a heading, or zero.
	outline int
}

const (
	spacerStyle = "Espaco"
	keepNext    = `<w:keepNext/><w:keepLines/>`
	boxSuffix   = "NoQuadro"
)

var paragraphStyles = [...]struct{ id, name string }{
	doc.Body:       {"BodyText", "Body Text"},
	doc.Plain:      {"TextoSemRecuo", "Texto sem recuo"},
	doc.Addressing: {"Enderecamento", "Endereçamento"},
	doc.Title:      {"Title", "Title"},
	doc.Centered:   {"Centralizado", "Centralizado"},
	doc.Formula:    {"Formula", "Fórmula"},
	doc.Quote:      {"Quote", "Quote"},
	doc.Note:       {"Nota", "Nota"},
	doc.Bullet:     {"ListBullet", "List Bullet"},
}

func textStyle(role doc.Style, boxed bool) style {
	if int(role) >= len(paragraphStyles) {
		role = doc.Body
	}
	s := style{id: paragraphStyles[role].id, name: paragraphStyles[role].name, Style: layout.ParagraphStyle(role, boxed)}
	if boxed {
		s.id, s.name = s.id+boxSuffix, "Quadro "+strconv.Itoa(int(role)+1)
	}
	switch role {
	case doc.Title:
		s.early = keepNext
	case doc.Quote:
		s.early = `<w:pBdr>` + border("left", 1.5, 8, layout.RuleGrey) + `</w:pBdr>`
	case doc.Bullet:
		s.early, s.First = `<w:numPr><w:numId w:val="1"/></w:numPr>`, -layout.MarkOffset
	default:
	}
	return s
}

// headingStyle returns the style of a heading. Word's contents gather only the
// built-in styles, so an unlisted heading has another that looks the same.
func headingStyle(depth int, unlisted bool) style {
	n := strconv.Itoa(depth)
	s := style{id: "Heading" + n, name: "heading " + n, Style: layout.HeadingStyle(depth), early: keepNext, outline: depth}
	if unlisted {
		s.id, s.name = "ForaDoSumario"+n, "Título "+n+" fora do sumário"
	}
	return s
}

func contentsStyle(depth int) style {
	n := strconv.Itoa(depth)
	return style{
		id: "TOC" + n, name: "toc " + n, Style: layout.ContentsStyle(depth),
		early: leaderTab(layout.SheetFor(false).TextWidth()),
	}
}

func leaderTab(at float64) string {
	return fmt.Sprintf(`<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="%d"/></w:tabs>`, twips(at))
}

func cellStyle(size float64, align doc.Align) style {
	side := [...]string{doc.Left: "à esquerda", doc.Right: "à direita", doc.Center: "ao centro"}[min(align, doc.Center)]
	return style{
		id:    fmt.Sprintf("Celula%.0f%s", size*10, justification(layout.Style{Align: align})),
		name:  "Célula " + strings.Replace(fmt.Sprint(size), ".", "pt", 1) + " " + side, // a comma would start an alias
		Style: layout.Style{Size: size, Leading: layout.Grid{Size: size}.Leading(), Align: align},
	}
}

var (
	contentsTitle = style{id: "TOCHeading", name: "TOC Heading", Style: layout.ContentsTitle, early: keepNext}
	caption       = style{id: "Caption", name: "caption", Style: layout.Caption, early: keepNext}
	sourceNote    = style{id: "Fonte", name: "Nota de tabela ou gráfico", Style: layout.SourceNote}
	boxTitle      = style{id: "TituloDoQuadro", name: "Título do quadro", Style: layout.BoxTitle, early: keepNext}
	fact          = style{id: "Dado", name: "Dado", Style: layout.Fact}
	place         = style{id: "LocalEData", name: "Local e data", Style: layout.Place, early: keepNext}
	signer        = style{id: "Signature", name: "Signature", Style: layout.Signer, early: `<w:keepLines/>`}
	office        = style{id: "Timbre", name: "Timbre", Style: layout.Office}
	officeName    = style{id: "NomeNoTimbre", name: "Nome no timbre", Style: layout.OfficeName}
	picture       = style{id: "Figura", name: "Figura", Style: layout.Style{Size: 1, Align: doc.Center}}
	chartLabel    = style{id: "Rotulo", name: "Rótulo de gráfico", Style: layout.Style{Size: chart.LabelSize, Leading: labelHeight}}
	spacer        = style{id: spacerStyle, name: "Espaço", Style: layout.Style{Size: 1, Leading: 1}}
	officeRule    = style{
		id: "LinhaDoTimbre", name: "Linha do timbre", early: ruleBelow(0.75, 0, layout.Black),
		Style: layout.Style{Size: 1, Leading: 4, After: layout.LetterheadGap},
	}
	signingRule = style{
		id: "LinhaDeAssinatura", name: "Linha de assinatura", early: keepNext + ruleBelow(0.5, 0, layout.Black),
		Style: layout.Style{Size: 11, Leading: layout.SigningRoom, After: 2.5},
	}
)

func ruleBelow(width float64, distance int, c chart.Colour) string {
	return `<w:pBdr>` + border("bottom", width, distance, c) + `</w:pBdr>`
}

func allStyles(cellSizes map[float64]bool) []style {
	folio := layout.Running
	folio.Align = doc.Right
	all := []style{
		contentsTitle, caption, sourceNote, boxTitle, fact, place, signer, office, officeName,
		picture, chartLabel, spacer, officeRule, signingRule,
		{id: "Header", name: "header", Style: layout.Running, early: ruleBelow(0.5, 1, layout.RuleGrey)},
		{id: "Footer", name: "footer", Style: folio},
	}
	for role := range doc.Style(len(paragraphStyles)) {
		all = append(all, textStyle(role, false), textStyle(role, true))
	}
	for depth := 1; depth <= 3; depth++ {
		all = append(all, headingStyle(depth, false), headingStyle(depth, true), contentsStyle(depth))
	}
	for _, size := range slices.Sorted(maps.Keys(cellSizes)) {
		all = append(all, cellStyle(size, doc.Left), cellStyle(size, doc.Right), cellStyle(size, doc.Center))
	}
	return all
}

func styles(cellSizes map[float64]bool) []byte {
	const family = `"Times New Roman"`
	var m markup
	m.raw(prolog, `<w:styles`, wordNS, `><w:docDefaults><w:rPrDefault><w:rPr>`,
		`<w:rFonts w:ascii=`, family, ` w:hAnsi=`, family, ` w:eastAsia=`, family, ` w:cs=`, family, `/>`,
		`<w:sz w:val="23"/><w:lang w:val="pt-BR"/></w:rPr></w:rPrDefault>`,
		`<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>`,
		`<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>`,
		`<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>`)
	for _, s := range allStyles(cellSizes) {
		m.style(s)
	}
	m.raw(`</w:styles>`)
	return m.Bytes()
}

func (m *markup) style(s style) {
	m.raw(`<w:style w:type="paragraph" w:styleId="`, s.id, `"><w:name w:val="`, s.name, `"/><w:basedOn w:val="Normal"/>`)
	if s.outline > 0 {
		m.raw(`<w:next w:val="`, paragraphStyles[doc.Body].id, `"/>`)
	}
	if s.outline > 0 || s.Justify && !strings.HasSuffix(s.id, boxSuffix) {
		m.raw(`<w:qFormat/>`) // shown in Word's gallery
	}
	m.format(`<w:pPr>%s<w:spacing w:before="%d" w:after="%d"`, s.early, twips(s.Before), twips(s.After))
	// An exact height would crop a picture that the expert pastes into the text.
	if s.Leading > 0 {
		rule := "atLeast"
		if s.Leading < 1.15*s.Size {
			rule = "exact"
		}
		m.format(` w:line="%d" w:lineRule="%s"`, twips(s.Leading), rule)
	}
	m.raw(`/>`, indent(s.Style, 0), `<w:jc w:val="`, justification(s.Style), `"/>`)
	if s.outline > 0 {
		m.format(`<w:outlineLvl w:val="%d"/>`, s.outline-1)
	}
	m.raw(`</w:pPr><w:rPr>`)
	if s.Face&fonts.Bold != 0 {
		m.raw(`<w:b/>`)
	}
	if s.Face&fonts.Italic != 0 {
		m.raw(`<w:i/>`)
	}
	m.format(`<w:sz w:val="%.0f"/></w:rPr></w:style>`, 2*s.Size)
}

func justification(s layout.Style) string {
	switch {
	case s.Justify:
		return "both"
	case s.Align == doc.Right:
		return "right"
	case s.Align == doc.Center:
		return "center"
	}
	return "left"
}

func numbering() []byte {
	var m markup
	m.raw(prolog, `<w:numbering`, wordNS, `><w:abstractNum w:abstractNumId="0"><w:multiLevelType w:val="singleLevel"/>`,
		`<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>`,
		`<w:pPr>`, indent(textStyle(doc.Bullet, false).Style, 0), `</w:pPr></w:lvl></w:abstractNum>`,
		`<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`)
	return m.Bytes()
}
