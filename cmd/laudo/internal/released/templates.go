package main

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	documentKinds = []string{"laudo", "parecer", "memoria"}
	documentKey   = regexp.MustCompile(`(?m)^documento:.*$`)
)

// writeEveryKind writes each released case to a folder, once as each kind of document, and returns the names.
func writeEveryKind(p *program, dir string) ([]string, error) {
	files := map[string][]byte{}
	var names []string
	for _, path := range slices.Concat(p.cases(samplesDir), p.cases(casesDir)) {
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		for _, kind := range documentKinds {
			name := kind + "-" + strings.TrimSuffix(filepath.Base(path), ".yaml")
			files[name+".yaml"] = fmt.Appendf(documentKey.ReplaceAll(content, nil), "\ndocumento: %s\n", kind)
			names = append(names, name)
		}
	}
	return names, writeFiles(dir, files)
}

// listTemplates tells which kinds of document print each released template. It
// starts each with a mark of its own, and looks for the marks in the documents.
func listTemplates(p *program) (listing, error) {
	dir, err := p.newDir()
	if err != nil {
		return nil, err
	}
	templates, err := markTemplates(filepath.Join(p.files, templatesDir), filepath.Join(dir, "modelos"))
	if err != nil {
		return nil, err
	}
	names, err := writeEveryKind(p, filepath.Join(dir, "casos"))
	if err != nil {
		return nil, err
	}
	if _, err := output(p.command(dir, "lote", "casos", "--modelos", "modelos", "--formatos", "docx")); err != nil {
		return nil, err
	}
	l := listing{}
	for _, template := range templates {
		l.add(template)
	}
	for _, name := range names {
		text, err := documentMarkup(filepath.Join(dir, "saida", name+".docx"))
		if err != nil {
			return nil, err
		}
		kind, _, _ := strings.Cut(name, "-")
		for _, found := range markPattern.FindAllString(text, -1) {
			l.add(templates[found], kind)
		}
	}
	return l, nil
}

var markPattern = regexp.MustCompile(`MARK\d+X`)

// markTemplates copies a folder of templates, and returns the name of each by its mark.
func markTemplates(from, to string) (map[string]string, error) {
	if err := os.CopyFS(to, os.DirFS(from)); err != nil {
		return nil, err
	}
	names, _ := fs.Glob(os.DirFS(to), "*/*.txt") // the pattern is well formed
	for _, kind := range documentKinds {
		names = append(names, kind+".txt")
	}
	templates, marked := map[string]string{}, map[string][]byte{}
	for i, name := range names {
		content, err := os.ReadFile(filepath.Join(to, name))
		if err != nil {
			return nil, err
		}
		mark := fmt.Sprintf("MARK%dX", i)
		templates[mark], marked[name] = name, append([]byte(mark+"\n"), content...)
	}
	return templates, writeFiles(to, marked)
}

// documentMarkup returns the body, the headers and the footers of a DOCX.
func documentMarkup(path string) (string, error) {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return "", err
	}
	defer archive.Close()
	parts, _ := fs.Glob(archive, "word/*.xml") // the pattern is well formed
	var markup strings.Builder
	for _, part := range parts {
		content, err := fs.ReadFile(archive, part)
		if err != nil {
			return "", err
		}
		markup.Write(content)
	}
	return markup.String(), nil
}
