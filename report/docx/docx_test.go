package docx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"laudo/report/internal/doc"
	"laudo/report/internal/specimen"
	"laudo/report/internal/testtool"
)

var writer = specimen.Writer(Write)

func TestWriter(t *testing.T)     { writer.Check(t) }
func BenchmarkWrite(b *testing.B) { writer.Benchmark(b) }

func unzip(t *testing.T, d *doc.Document) map[string]string {
	t.Helper()
	file := writer.Bytes(t, d)
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string]string{}
	for _, f := range archive.File {
		r, err := f.Open()
		if err != nil {
			t.Fatal(err)
		}
		content, err := io.ReadAll(r)
		if err != nil {
			t.Fatal(err)
		}
		parts[f.Name] = string(content)
	}
	return parts
}

// short keeps a specimen's upright pages and the start of its first annex.
func short(d *doc.Document) *doc.Document {
	annex := &d.Sections[len(d.Sections)-1]
	table := annex.Blocks[1].(doc.Table)
	table.Rows = table.Rows[:50]
	annex.Blocks = []doc.Block{annex.Blocks[0], table}
	return d
}

// sequences has the order in which ECMA-376 wants the children of each element.
var sequences = map[string]string{
	"p":          "pPr",
	"pPr":        "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs spacing ind jc outlineLvl rPr sectPr",
	"rPr":        "rStyle rFonts b i color sz highlight vertAlign lang",
	"tbl":        "tblPr tblGrid tr",
	"tblPr":      "tblStyle tblW jc tblInd tblBorders shd tblLayout tblCellMar",
	"tblBorders": "top left bottom right insideH insideV",
	"tblCellMar": "top left bottom right",
	"tr":         "trPr tc",
	"tcPr":       "tcW gridSpan tcBorders shd vAlign",
	"tcBorders":  "top left bottom right",
	"sectPr":     "headerReference footerReference type pgSz pgMar titlePg",
	"style":      "name basedOn next qFormat pPr rPr",
	"settings":   "defaultTabStop compat themeFontLang decimalSymbol listSeparator",
	"inline":     "extent effectExtent docPr cNvGraphicFramePr graphic",
	"wsp":        "cNvPr cNvSpPr spPr txbx bodyPr",
	"spPr":       "xfrm custGeom prstGeom noFill solidFill ln",
	"ln":         "noFill solidFill custDash round",
}

type node struct {
	XMLName  xml.Name
	Children []node `xml:",any"`
}

func (n node) check(t *testing.T) {
	name, last := n.XMLName.Local, 0
	order := strings.Fields(sequences[name])
	for i, child := range n.Children {
		at := slices.Index(order, child.XMLName.Local)
		if name == "p" && (at == 0) != (i == 0) || name != "p" && len(order) > 0 && at < last {
			t.Fatalf("%s is out of place in %s", child.XMLName.Local, name)
		}
		last = at
		child.check(t)
	}
	if name == "tc" && n.Children[len(n.Children)-1].XMLName.Local != "p" {
		t.Fatal("a cell does not end in a paragraph")
	}
}

func TestMarkupIsWhatWordRequires(t *testing.T) {
	for _, d := range []*doc.Document{short(specimen.Laudo()), short(specimen.Hostile()), {}} {
		parts := unzip(t, d)
		for name, content := range parts {
			var root node
			if err := xml.Unmarshal([]byte(content), &root); err != nil && !strings.HasSuffix(name, ".jpg") {
				t.Fatalf("%s: %v", name, err)
			}
			root.check(t)
		}
		text := parts["word/document.xml"]
		for _, ref := range []struct{ use, definition, where string }{
			{`pStyle w:val=("\w+")`, "w:styleId=", "word/styles.xml"},
			{`r:(?:id|embed)=("\w+")`, "Id=", "word/_rels/document.xml.rels"},
			{`w:anchor=("\w+")`, "w:name=", "word/document.xml"},
		} {
			for _, use := range regexp.MustCompile(ref.use).FindAllStringSubmatch(text, -1) {
				if !strings.Contains(parts[ref.where], ref.definition+use[1]) {
					t.Fatalf("%s is not defined", use[0])
				}
			}
		}
		if strings.Count(text, `"begin"`) != strings.Count(text, `"end"`) || strings.Contains(text, "</w:tbl><w:tbl>") {
			t.Error("a field is left open, or two tables touch")
		}
	}
}

func TestUsesWordsOwnFeatures(t *testing.T) {
	parts := unzip(t, short(specimen.Laudo()))
	for name, wants := range map[string][]string{
		"word/document.xml": {`"Heading1"`, `TOC \o "1-2"`, " NUMPAGES ", "<w:tblHeader/>", `w:orient="landscape"`},
		"docProps/core.xml": {">2020-03-01T12:00:00Z</dcterms:created>", ">2020-03-01T12:00:00Z</dcterms:modified>"},
		"word/styles.xml":   {`"heading 1"`, `<w:lang w:val="pt-BR"/>`},
		"word/footer1.xml":  {" PAGE ", " NUMPAGES "},
	} {
		for _, want := range wants {
			if !strings.Contains(parts[name], want) {
				t.Errorf("no %s in %s", want, name)
			}
		}
	}
}

func TestLibreOfficeShowsItAsTypeset(t *testing.T) {
	laudo, dir := short(specimen.Laudo()), t.TempDir()
	profile := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(dir), "/") + "/profile"}
	testtool.Run(t, "soffice", "-env:UserInstallation="+profile.String(), "--headless", "--convert-to", "pdf", "--outdir", dir,
		testtool.Save(t, "laudo.docx", writer.Bytes(t, laudo)), testtool.Save(t, "hostile.docx", writer.Bytes(t, short(specimen.Hostile()))))
	read := func(name string) []string {
		pages := strings.Split(testtool.Run(t, "pdftotext", "-layout", filepath.Join(dir, name), "-"), "\f")
		for i, page := range pages {
			pages[i] = strings.Join(strings.Fields(regexp.MustCompile(`\.{2,}`).ReplaceAllString(page, " ")), " ")
		}
		return pages[:len(pages)-1]
	}
	pages := read("laudo.pdf")
	all, n := strings.Join(pages, " "), len(pages)
	for _, want := range []string{fmt.Sprintf("tem %d páginas", n), fmt.Sprintf("página %d de %[1]d", n), "Juros simples", "140.000"} {
		if !strings.Contains(all, want) {
			t.Errorf("no %q", want)
		}
	}
	if !strings.Contains(pages[n-1], "Vencimento") {
		t.Error("the table's headings do not repeat")
	}
	if annex := laudo.Sections[len(laudo.Sections)-1].Title(); annex == "" || !strings.Contains(pages[n-1], annex) {
		t.Errorf("the last page does not name its annex, %q", annex)
	}
	// Word shows the stored page numbers until the contents are updated.
	stored := regexp.MustCompile(`PAGEREF .*?<w:t [^>]*>(\d+)`).FindAllStringSubmatch(unzip(t, laudo)["word/document.xml"], -1)
	for i, h := range slices.DeleteFunc(laudo.Headings(), func(h doc.Heading) bool { return h.Level > 2 }) {
		at := 3 + slices.IndexFunc(pages[2:], func(page string) bool { return strings.Contains(page, h.Label()) })
		if stored[i][1] != fmt.Sprint(at) || !strings.Contains(pages[1], fmt.Sprint(h.Label(), " ", at)) {
			t.Errorf("%q is on page %d, stored as %s; the contents are %q", h.Label(), at, stored[i][1], pages[1])
		}
	}
	hostile := strings.Join(read("hostile.pdf"), " ")
	if !strings.Contains(hostile, `<script>alert(1)</script> & "aspas"`) || strings.Count(hostile, "ÚLTIMA") != 3 {
		t.Error("odd text, or the end of a row or box taller than a page, is missing")
	}
}
