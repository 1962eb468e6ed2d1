package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const modulePath = "laudo"

// module is the compiled packages of a source tree, with those that they import.
type module struct {
	dir      string
	packages map[string]listedPackage // by import path
	importer types.Importer
}

// listedPackage is what go list tells of a package.
type listedPackage struct {
	ImportPath, Name, Dir string
	Export                string // the file with its compiled types
	GoFiles               []string
}

func loadModule(dir string) (*module, error) {
	cmd := exec.Command("go", "list", "-buildvcs=false", "-export", "-deps", "-json=ImportPath,Name,Dir,Export,GoFiles", "./...")
	cmd.Dir = dir
	out, err := output(cmd)
	if err != nil {
		return nil, err
	}
	m := &module{dir: dir, packages: map[string]listedPackage{}}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p listedPackage
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		m.packages[p.ImportPath] = p
	}
	m.importer = importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(m.packages[path].Export)
	})
	return m, nil
}

func inModule(path string) bool { return strings.HasPrefix(path+"/", modulePath+"/") }

// importable reports whether an outside program can import a package of the module.
func (m *module) importable(path string) bool {
	p := m.packages[path]
	return inModule(path) && p.Name != "main" && len(p.GoFiles) > 0 && !slices.Contains(strings.Split(path, "/"), "internal")
}

func (m *module) parse(path string) (*token.FileSet, []*ast.File, error) {
	p, ok := m.packages[path]
	if !ok {
		return nil, nil, fmt.Errorf("there is no package %s", path)
	}
	positions := token.NewFileSet()
	var files []*ast.File
	for _, name := range p.GoFiles {
		file, err := parser.ParseFile(positions, filepath.Join(p.Dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, nil, err
		}
		files = append(files, file)
	}
	return positions, files, nil
}

func (m *module) check(path string, positions *token.FileSet, files ...*ast.File) (*types.Package, error) {
	config := types.Config{Importer: m.importer, IgnoreFuncBodies: true}
	return config.Check(path, positions, files, nil)
}

// lookupType reads the package's sources, since compiled types leave out the unexported ones.
func (m *module) lookupType(path, name string) (types.Type, error) {
	positions, files, err := m.parse(path)
	if err != nil {
		return nil, err
	}
	pkg, err := m.check(path, positions, files...)
	if err != nil {
		return nil, err
	}
	found, ok := pkg.Scope().Lookup(name).(*types.TypeName)
	if !ok {
		return nil, fmt.Errorf("%s has no type %s", path, name)
	}
	return found.Type(), nil
}
