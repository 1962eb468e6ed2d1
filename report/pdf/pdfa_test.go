package pdf

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/color"
	"image/color/palette"
	"image/draw"
	"image/jpeg"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"laudo/cases"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/report"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/specimen"
	"laudo/report/internal/testtool"
)

// filesToValidate returns, by name, files with all that a PDF can hold. The
// commands, the batch and the page write theirs with [Write] alone.
func filesToValidate(t *testing.T) map[string][]byte {
	endless := strings.Repeat("\U0001F600", 20_000)
	all := map[string]*doc.Document{
		"empty":           {},
		"every-character": inEveryFace(printable('!', 0xffff)),
		"pile-of-accents": inEveryFace("x" + strings.Repeat("\u0301", 20_000)),
		"endless-metadata": {Title: endless, Author: endless, Subject: endless, Sections: []doc.Section{{Blocks: []doc.Block{
			doc.Heading{Level: 1, Text: strings.Repeat("i", 20_000)},
		}}}},
		"pdf-syntax": {Title: pdfSyntax, Author: pdfSyntax, Subject: " ", Sections: []doc.Section{{Blocks: []doc.Block{
			doc.Contents{}, doc.Heading{Level: 1, Text: pdfSyntax},
		}}}},
	}
	for name, file := range logos(t) {
		all[name] = &doc.Document{Letterhead: doc.Letterhead{Logo: file}}
	}
	// Each kind of document, as an office with a letterhead has it written.
	in := compute(t, []byte(oddCase))
	var faults fault.List
	in.Templates, faults = report.LoadTemplates(fstest.MapFS{
		"logo.png":   {Data: logos(t)["png-alpha"]},
		"timbre.txt": {Data: []byte("Escritório \u2696\ufe0f\nRua 中, 1")},
	}, "escritorio")
	if faults != nil {
		t.Fatal(faults)
	}
	for _, kind := range []record.Kind{record.Laudo, record.Parecer, record.Memoria} {
		in.Record.Kind = kind
		all[string(kind)] = composeFrom(t, in)
	}

	files := map[string][]byte{"specimen": usual(t).file, "hostile": hostile(t).file}
	for name, d := range all {
		files[name] = writer.Bytes(t, d)
	}
	for _, sample := range cases.Samples() {
		files[sample.Name] = sampleFile(t, sample).file
	}
	return files
}

// oddCase has characters that the type lacks in the text, the header, the bookmarks and the metadata.
const oddCase = `processo: {numero: "1 😀", autor: "Ana 中", reu: Banco}
perito: {nome: "José 😀", parte: autor}
contrato: {tipo: bancario, assinatura: 10/01/2020, valor: 1000, prazo: 12, juros: 2% a.m.}
pagamentos: {em_dia_ate: 6}
cenarios: [{id: menor, titulo: "Juros menores 😀", juros: 1% a.m.}]
apuracao: {data: 15/06/2021}
`

// pdfSyntax is text that would break a file in which it was not escaped, or
// mislead the step that finishes it.
const pdfSyntax = ")>>\nendobj\nxref\n0000000009 00000 n \n/Names << /Subtype /Link %s </rdf:li> &amp; <?xpacket end='w'?> \\"

func logos(t *testing.T) map[string][]byte {
	bounds := image.Rect(0, 0, 16, 16)
	paint := func(picture draw.Image) image.Image {
		draw.Draw(picture, bounds.Inset(4), image.NewUniform(color.NRGBA{R: 200, G: 30, B: 90, A: 128}), image.Point{}, draw.Src)
		return picture
	}
	all := map[string][]byte{"jpeg-cmyk": cmykJPEG()}
	for name, picture := range map[string]image.Image{
		"png-alpha":   paint(image.NewNRGBA(bounds)),
		"png-palette": paint(image.NewPaletted(bounds, append(color.Palette{color.Transparent}, palette.WebSafe...))),
		"png-16-bit":  paint(image.NewNRGBA64(bounds)),
		"jpeg-rgb":    paint(image.NewRGBA(bounds)),
		"jpeg-grey":   paint(image.NewGray(bounds)),
	} {
		var file bytes.Buffer
		var err error
		if strings.HasPrefix(name, "png") {
			err = png.Encode(&file, picture)
		} else {
			err = jpeg.Encode(&file, picture, nil)
		}
		if err != nil {
			t.Fatal(err)
		}
		all[name] = file.Bytes()
	}
	if config, err := jpeg.DecodeConfig(bytes.NewReader(all["jpeg-cmyk"])); err != nil || config.ColorModel != color.CMYKModel {
		t.Fatalf("the CMYK picture is not one: %v", err)
	}
	return all
}

// cmykJPEG returns 8 × 8 pixels of one colour. Go's encoder writes no CMYK.
func cmykJPEG() []byte {
	segment := func(marker byte, content ...byte) []byte {
		return append([]byte{0xff, marker, 0, byte(len(content) + 2)}, content...)
	}
	oneCode := append([]byte{1}, make([]byte, 16)...) // of one bit, which stands for zero
	return slices.Concat(
		[]byte{0xff, 0xd8},
		segment(0xee, []byte("Adobe\x00\x64\x00\x00\x00\x00\x00")...),                   // the channels are CMYK
		segment(0xdb, append([]byte{0}, bytes.Repeat([]byte{1}, 64)...)...),             // quantisation
		segment(0xc0, 8, 0, 8, 0, 8, 4, 1, 0x11, 0, 2, 0x11, 0, 3, 0x11, 0, 4, 0x11, 0), // size and four channels
		segment(0xc4, slices.Concat([]byte{0x00}, oneCode, []byte{0x10}, oneCode)...),   // Huffman tables
		segment(0xda, 4, 1, 0, 2, 0, 3, 0, 4, 0, 0, 63, 0),                              // start of the data
		[]byte{0, 0xff, 0xd9}, // two bits a channel, and the end
	)
}

// veraReport is what veraPDF says of a list of files.
type veraReport struct {
	Jobs []struct {
		Path   string `xml:"item>name"`
		Result struct {
			Compliant bool     `xml:"isCompliant,attr"`
			Broken    []string `xml:"details>rule>description"`
		} `xml:"validationReport"`
	} `xml:"jobs>job"`
}

// One call checks all the files, since veraPDF takes seconds to start.
func TestEveryFileIsPDFA2b(t *testing.T) {
	veraPDF := testtool.Need(t, "verapdf")
	t.Parallel()
	files := filesToValidate(t)
	// A file made invalid on purpose shows that veraPDF's verdict is read.
	const invalid = "invalid"
	files[invalid] = bytes.Replace(files["pdf-syntax"], []byte("/Link /F 4"), []byte("/Link /F 0"), 1)
	folder := t.TempDir()
	for name, file := range files {
		if err := os.WriteFile(filepath.Join(folder, name+".pdf"), file, 0o600); err != nil {
			t.Fatal(err)
		}
	}

	command := exec.CommandContext(t.Context(), veraPDF, "--flavour", "2b", "--format", "xml", folder)
	// The run is too short for Java's optimising compiler to repay its work.
	command.Env = append(os.Environ(), "JAVA_OPTS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms256m")
	out, exit := command.Output() // it exits with 1 for the invalid file, so only its report tells
	var found veraReport
	if err := xml.Unmarshal(out, &found); err != nil || len(found.Jobs) != len(files) {
		t.Fatalf("veraPDF checked %d of %d files: %v\n%s", len(found.Jobs), len(files), errors.Join(exit, err), out)
	}
	for _, job := range found.Jobs {
		name := strings.TrimSuffix(filepath.Base(job.Path), ".pdf")
		if job.Result.Compliant != (name != invalid) {
			t.Errorf("%s: compliant is %v; rules broken: %q", name, job.Result.Compliant, job.Result.Broken)
		}
	}
}

// veraPDF does not compare the two for PDF/A-2, and other validators do.
func TestXMPSaysWhatTheInfoDictionarySays(t *testing.T) {
	d := specimen.Laudo()
	d.Title, d.Author, d.Sections = pdfSyntax, specimen.Odd, nil
	path := save(t, d)
	var xmp struct {
		Title   string `xml:"RDF>Description>title>Alt>li"`
		Author  string `xml:"RDF>Description>creator>Seq>li"`
		Subject string `xml:"RDF>Description>description>Alt>li"`
		Created string `xml:"RDF>Description>CreateDate"`
	}
	if err := xml.Unmarshal([]byte(testtool.Run(t, "pdfinfo", "-meta", path)), &xmp); err != nil {
		t.Fatal(err)
	}
	info := testtool.Run(t, "pdfinfo", "-isodates", path)
	for _, field := range []struct{ key, inXMP, want string }{
		{"Title", xmp.Title, fonts.OneLine(pdfSyntax)},
		{"Author", xmp.Author, fonts.Legible(specimen.Odd)},
		{"Subject", xmp.Subject, d.Subject},
		{"CreationDate", xmp.Created, "2020-03-01T12:00:00"},
	} {
		inInfo := regexp.MustCompile(`(?m)^` + field.key + `: +` + regexp.QuoteMeta(field.want) + `Z?$`).MatchString(info)
		if field.inXMP != field.want || !inInfo {
			t.Errorf("%s is %q in XMP, want %q; the Info dictionary has\n%s", field.key, field.inXMP, field.want, info)
		}
	}
}

func TestDifferentFilesHaveDifferentIdentifiersAndSubsetTags(t *testing.T) {
	one, other := writer.Bytes(t, inEveryFace("um")), writer.Bytes(t, inEveryFace("outro"))
	for _, pattern := range []string{`/ID \[<[0-9a-f]{32}>`, `/BaseFont /[A-Z]{6}\+`} {
		find := regexp.MustCompile(pattern).Find
		if find(one) == nil || bytes.Equal(find(one), find(other)) {
			t.Errorf("%s: %q and %q", pattern, find(one), find(other))
		}
	}
}

func TestAFileThatGofpdfDidNotWriteIsRefused(t *testing.T) {
	for name, file := range map[string][]byte{
		"empty":            nil,
		"wrong offsets":    []byte("%PDF-1.3\nxref\n" + strings.Repeat("0000000001 00000 n \n", 3)),
		"already finished": writer.Bytes(t, &doc.Document{}),
	} {
		if _, err := toPDFA(file); !errors.Is(err, errStructure) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
