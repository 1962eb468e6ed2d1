package main

import (
	_ "embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// pdfiumNotices are kept here because go-pdfium, which embeds PDFium, has only its own licence.
//
//go:embed LICENSE-pdfium.txt
var pdfiumNotices []byte

type file struct {
	name string
	mode fs.FileMode
	data []byte
}

// contents returns the program, the licences that must go with it, and the docs.
func contents(version, system, arch string) ([]file, error) {
	binary, err := build(version, system, arch)
	if err != nil {
		return nil, err
	}
	notices, err := libraryLicences(system, arch)
	if err != nil {
		return nil, err
	}
	fonts, err := os.ReadFile("report/internal/fonts/LICENSE")
	if err != nil {
		return nil, err
	}
	files := []file{{"laudo", 0o755, binary}, {"LICENSE-fonts.txt", 0o644, fonts}, {"LICENSE-libraries.txt", 0o644, notices}, {"LICENSE-pdfium.txt", 0o644, pdfiumNotices}}
	if system == "windows" {
		files[0].name += ".exe"
	}
	err = fs.WalkDir(os.DirFS("."), "docs", func(name string, e fs.DirEntry, err error) error {
		if err != nil || e.IsDir() {
			return err
		}
		data, err := os.ReadFile(name)
		files = append(files, file{name, 0o644, data})
		return err
	})
	return files, err
}

var licenceName = regexp.MustCompile(`(?i)^(licen[sc]e|copying|notice)`)

// libraryLicences gathers those of Go and of each module linked for a target.
func libraryLicences(system, arch string) ([]byte, error) {
	const format = `{{if eq .ImportPath "runtime"}}Go|{{.Root}}{{else if and (not .Standard) (not .Module.Main)}}{{.Module.Path}} {{.Module.Version}}|{{.Module.Dir}}{{end}}`
	listing, err := goFor(system, arch, "list", "-deps", "-f", format, "./cmd/laudo")
	if err != nil {
		return nil, err
	}
	var all []byte
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(listing))) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), "|")
		entries, err := os.ReadDir(dir)
		if err != nil {
			return nil, err
		}
		before := len(all)
		for _, e := range entries {
			if e.IsDir() || !licenceName.MatchString(e.Name()) {
				continue
			}
			text, err := os.ReadFile(filepath.Join(dir, e.Name()))
			if err != nil {
				return nil, err
			}
			all = fmt.Appendf(all, "===== %s: %s =====\n\n%s\n", module, e.Name(), text)
		}
		if len(all) == before {
			return nil, fmt.Errorf("no licence for %s in %s", module, dir)
		}
	}
	return all, nil
}
