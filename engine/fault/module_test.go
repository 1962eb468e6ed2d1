package fault_test

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// module is the program's packages, without their tests.
type module struct {
	files    *token.FileSet
	listed   []listedPackage
	importer types.Importer
	packages []*checkedPackage
}

// listedPackage is what go list says of a package.
type listedPackage struct {
	ImportPath, Dir, Export string
	GoFiles                 []string
}

type checkedPackage struct {
	*types.Package
	syntax []*ast.File
	info   *types.Info
}

func listModule(t *testing.T) *module {
	list := exec.Command("go", "list", "-export", "-deps", "-json=ImportPath,Dir,Export,GoFiles", "laudo/cmd/laudo", "laudo/cases/...", "laudo/engine/...", "laudo/report/...")
	list.Stderr = os.Stderr
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	m, exports := &module{files: token.NewFileSet()}, map[string]string{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p listedPackage
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		exports[p.ImportPath] = p.Export
		if strings.HasPrefix(p.ImportPath, "laudo/") {
			m.listed = append(m.listed, p)
		}
	}
	m.importer = importer.ForCompiler(m.files, "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	return m
}

func loadModule(t *testing.T) *module {
	m := listModule(t)
	for _, p := range m.listed {
		if _, err := os.ReadDir(p.Dir); err != nil { // so that go test's cache notices a new file
			t.Fatal(err)
		}
		var syntax []*ast.File
		for _, name := range p.GoFiles {
			file, err := parser.ParseFile(m.files, filepath.Join(p.Dir, name), nil, parser.SkipObjectResolution)
			if err != nil {
				t.Fatal(err)
			}
			syntax = append(syntax, file)
		}
		m.packages = append(m.packages, m.check(t, p.ImportPath, syntax))
	}
	return m
}

func (m *module) check(t *testing.T, path string, syntax []*ast.File) *checkedPackage {
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}
	checked, err := (&types.Config{Importer: m.importer}).Check(path, m.files, syntax, info)
	if err != nil {
		t.Fatal(err)
	}
	return &checkedPackage{checked, syntax, info}
}
