package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// barred lists, by folder, the imports that would point backwards or give the engine a way out.
var barred = map[string][]string{
	"engine/":     {"laudo/cases", "laudo/report", "laudo/templates", "laudo/cmd", "os", "io", "net", "math/rand"},
	"cases/":      {"laudo/report", "laudo/templates", "laudo/cmd"},
	"report/":     {"laudo/cases", "laudo/cmd", "net/http"},
	"report/pdf/": {"laudo/engine/calc", "laudo/report/internal/tables", "laudo/report/internal/facts"},
	"templates/":  {"laudo"},
}

func TestImportsPointForwards(t *testing.T) {
	root, checked := filepath.Join("..", ".."), 0
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, path), nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		checked++
		for _, spec := range file.Imports {
			name := strings.Trim(spec.Path.Value, `"`)
			under := func(prefix string) bool { return strings.HasPrefix(name+"/", prefix+"/") }
			wrong := strings.Contains(name, "gofpdf") && !strings.HasPrefix(path, "report/pdf/") && !strings.HasPrefix(path, "cmd/laudo/internal/specimen/")
			for folder, list := range barred {
				wrong = wrong || strings.HasPrefix(path, folder) && slices.ContainsFunc(list, under)
			}
			if wrong {
				t.Errorf("%s imports %s", path, name)
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("%d files checked: %v", checked, err)
	}
}
