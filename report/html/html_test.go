package html

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"laudo/report/internal/doc"
	"laudo/report/internal/specimen"
)

var writer = specimen.Writer(Write)

func TestWriter(t *testing.T)     { writer.Check(t) }
func BenchmarkWrite(b *testing.B) { writer.Benchmark(b) }

var (
	elements = strings.Fields(`article section header nav div p blockquote ul ol li a h2 h3 h4 strong i sup sub mark br img
		table caption thead tbody tr th td figure figcaption svg polygon polyline text`)
	attributes = strings.Fields(`class lang id href alt src width height scope colspan role tabindex aria-label xmlns viewBox
		font-family font-size x y text-anchor points fill stroke stroke-width stroke-dasharray stroke-linejoin`)
)

// read returns a fragment's text, having checked that its tags are balanced and
// that none of them could run a script or break a content security policy.
func read(t *testing.T, fragment []byte) string {
	t.Helper()
	decoder := xml.NewDecoder(bytes.NewReader(regexp.MustCompile(`<(br|img[^>]*)>`).ReplaceAll(fragment, []byte("<$1/>"))))
	var text strings.Builder
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text.String()
		} else if err != nil {
			t.Fatal(err)
		}
		switch v := token.(type) {
		case xml.CharData:
			text.Write(v)
		case xml.StartElement:
			foreign := func(a xml.Attr) bool { return !slices.Contains(attributes, a.Name.Local) }
			if !slices.Contains(elements, v.Name.Local) || slices.ContainsFunc(v.Attr, foreign) {
				t.Fatalf("unexpected %v", v)
			}
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const want = "<script>alert(1)</script> & \"aspas\" (a\\b) {nb} ]]> \U0001F600 中 [U+0007][U+0000] [U+FFFD] [U+202E] é Σ≤₢ fim"
	if !strings.Contains(read(t, writer.Bytes(t, specimen.Hostile())), want) {
		t.Errorf("no %q", want)
	}
}

func TestStructure(t *testing.T) {
	page := writer.Bytes(t, specimen.Laudo())
	read(t, page)
	for _, want := range []string{
		`<article class="laudo" lang="pt-BR">`, `<a href="#laudo-3">2.1 Prestação</a>`, `<h3 id="laudo-3">2.1 Prestação</h3>`,
		`<th scope="col">Juros</th>`, `<tr class="marked">`, `<td colspan="14">`, "<sup>−n</sup>", "<mark>[completar",
		"Este laudo tem 62 páginas",
	} {
		if !bytes.Contains(page, []byte(want)) {
			t.Errorf("no %s", want)
		}
	}
}

func TestChartAlone(t *testing.T) {
	c := specimen.Balances()
	c.Lines = append(c.Lines, doc.Line{Name: `"><script>`})
	var out bytes.Buffer
	if err := Chart(&out, c); err != nil {
		t.Fatal(err)
	}
	named := strings.Contains(out.String(), `role="img" aria-label="Gráfico 1 – Saldo devedor por cenário. Legenda: Conforme o contrato;`)
	if text := read(t, out.Bytes()); !named || !strings.Contains(text, "140.000") {
		t.Errorf("got %.400s", out.String())
	}
}

func TestStylesheetIsScoped(t *testing.T) {
	for rule := range strings.SplitSeq(regexp.MustCompile(`\([^)]*\)`).ReplaceAllString(Stylesheet, ""), "}") {
		selectors, _, found := strings.Cut(rule, "{")
		for selector := range strings.SplitSeq(selectors, ",") {
			if found && !strings.HasPrefix(strings.TrimSpace(selector), ".laudo") {
				t.Errorf("%q is not under .laudo", selector)
			}
		}
	}
}
