package main

import (
	"fmt"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"golang.org/x/exp/apidiff"
)

var scratch string

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "released"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

// workingTree builds the program as it is, and gives it the release's files.
var workingTree = sync.OnceValues(func() (*program, error) {
	root, err := filepath.Abs(strings.Repeat("../", strings.Count(packageDir, "/")+1))
	if err != nil {
		return nil, err
	}
	if err := dependOnSources(root); err != nil {
		return nil, err
	}
	p, err := build(root, scratch, "next")
	if err != nil {
		return nil, err
	}
	archive, err := os.ReadFile(filepath.Join(snapshotDir, archiveFile))
	if err != nil {
		return nil, err
	}
	return p, unpack(archive, p.files)
})

// dependOnSources looks at every file of the repository. go test repeats a cached
// result unless a file that the test looked at has changed, and does not see what go build reads.
func dependOnSources(root string) error {
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case path != root && entry.IsDir() && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		}
		_, _ = os.Stat(path) // the look is all that counts
		return nil
	})
}

func current(t *testing.T) *program {
	t.Helper()
	p, err := workingTree()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func write(t *testing.T, dir string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		if err := writeFiles(dir, map[string][]byte{name: []byte(text)}); err != nil {
			t.Fatal(err)
		}
	}
}

// copyOf returns a copy of one of the release's folders.
func copyOf(t *testing.T, p *program, folder string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), folder)
	if err := os.CopyFS(dir, os.DirFS(filepath.Join(p.files, folder))); err != nil {
		t.Fatal(err)
	}
	return dir
}

// succeed runs the program in a folder, and returns all that it printed.
func succeed(t *testing.T, p *program, dir string, args ...string) string {
	t.Helper()
	out, err := p.command(dir, args...).CombinedOutput()
	if err != nil {
		t.Fatalf("laudo %v: %v\n%s", args, err, out)
	}
	return string(out)
}

func expectKept(t *testing.T, broken []string) {
	t.Helper()
	if len(broken) > 0 {
		t.Errorf("users of release %.7s rely on these:\n%s", read(t, snapshotDir, commitFile), strings.Join(broken, "\n"))
	}
}

// brokenAPI returns what apidiff finds incompatible between released declarations and a module.
func brokenAPI(t *testing.T, released string, m *module) []string {
	t.Helper()
	later, err := declareAPI(m)
	if err != nil {
		t.Fatal(err)
	}
	check := func(name, text string) *types.Package {
		positions := token.NewFileSet()
		file, err := parser.ParseFile(positions, name, text, 0)
		if err != nil {
			t.Fatal(err)
		}
		pkg, err := m.check("api", positions, file)
		if err != nil {
			t.Fatal(err)
		}
		return pkg
	}
	var broken []string
	for _, change := range apidiff.Changes(check(apiFile, released), check("the working tree", string(later))).Changes {
		if !change.Compatible {
			broken = append(broken, change.Message)
		}
	}
	return broken
}

func TestGoNamesAreKept(t *testing.T) {
	expectKept(t, brokenAPI(t, read(t, snapshotDir, apiFile), current(t).module))
}

func TestListingsAreKept(t *testing.T) {
	for name, list := range listings {
		t.Run(name, func(t *testing.T) {
			released := parseListing(read(t, snapshotDir, name))
			if len(released) == 0 {
				t.Fatal("nothing was recorded")
			}
			later, err := list(current(t))
			if err != nil {
				t.Fatal(err)
			}
			expectKept(t, released.brokenBy(later))
		})
	}
}

func TestTemplateFieldsAreKept(t *testing.T) {
	p, dir := current(t), t.TempDir()
	released := read(t, p.files, templatesDir, fieldsFile)
	if len(parseFields(released)["Caso"]) == 0 {
		t.Fatal("no field was recorded")
	}
	succeed(t, p, dir, "modelos", "modelos")
	expectKept(t, brokenFields(released, read(t, dir, "modelos", fieldsFile)))
}

func TestReleasedSamplesGiveTheirDocuments(t *testing.T) {
	p := current(t)
	for name, options := range map[string][]string{
		"embedded templates": nil,
		"released templates": {"--modelos", filepath.Join(p.files, templatesDir)},
	} {
		t.Run(name, func(t *testing.T) {
			dir, samples := t.TempDir(), p.cases(samplesDir)
			if len(samples) == 0 {
				t.Fatal("no sample was recorded")
			}
			succeed(t, p, dir, append([]string{"lote", filepath.Join(p.files, samplesDir), "--formatos", "pdf,docx,xlsx"}, options...)...)
			for _, sample := range samples {
				stem := strings.TrimSuffix(filepath.Base(sample), "yaml")
				for format, start := range map[string]string{"pdf": "%PDF-", "docx": "PK", "xlsx": "PK"} {
					if !strings.HasPrefix(read(t, dir, "saida", stem+format), start) {
						t.Errorf("%s%s does not start with %s", stem, format, start)
					}
				}
			}
		})
	}
}

// The copy draws one warning, at its list of fields: that it is of another version.
// Any other would be about a template that the program cannot use.
func TestEveryReleasedTemplateIsInUse(t *testing.T) {
	p := current(t)
	out := succeed(t, p, p.files, "validar", filepath.Join(samplesDir, smallSample), "--modelos", templatesDir)
	for line := range strings.Lines(out) {
		if strings.HasPrefix(line, templatesDir) && !strings.Contains(line, fieldsFile) {
			t.Error(line)
		}
	}
}

func TestAReleasedIndexStoreOpens(t *testing.T) {
	p := current(t)
	dir := filepath.Dir(copyOf(t, p, storeDir))
	expectShown := func(texts ...string) {
		t.Helper()
		shown := succeed(t, p, dir, "indices", "mostrar", storedSeries)
		for _, text := range texts {
			if !strings.Contains(shown, text) {
				t.Errorf("%s is missing from:\n%s", text, shown)
			}
		}
	}
	expectShown("1,25", "0,75", "2,5")
	write(t, dir, map[string]string{"abril.csv": "data;valor\n01/04/2020;3,25\n"})
	succeed(t, p, dir, "indices", "importar", storedSeries, "abril.csv")
	expectShown("1,25", "0,75", "2,5", "3,25")
}

// A batch keeps a copy of each document that its state does not know as its own.
func TestAReleasedBatchStateOpens(t *testing.T) {
	p := current(t)
	document := filepath.Join("saida", strings.TrimSuffix(smallSample, "yaml")+"docx")
	for name, c := range map[string]struct {
		changed map[string]string
		copies  int
	}{
		"as it was left":          {nil, 0},
		"with an edited document": {map[string]string{document: "edited"}, 1},
		"with the state spoilt":   {map[string]string{"saida/.laudo-lote": "spoilt"}, 2},
	} {
		t.Run(name, func(t *testing.T) {
			dir := copyOf(t, p, batchDir)
			write(t, dir, c.changed)
			before := read(t, dir, document)
			out := succeed(t, p, dir, storedBatch...)
			if read(t, dir, document) == before {
				t.Errorf("the document was not written again:\n%s", out)
			}
			if copies, _ := fs.Glob(os.DirFS(dir), "saida/*(anterior)*"); len(copies) != c.copies {
				t.Errorf("kept %v, want %d copies:\n%s", copies, c.copies, out)
			}
		})
	}
}
