// Command released records what a release promises its users, so that this
// package's tests fail when a later change breaks a promise. After a release,
//
//	make released COMMIT=v1.2.0
//
// builds that commit and replaces testdata/release with:
//
//	commit.txt     the commit's name
//	api.go.txt     the exported Go names, as declarations
//	commands.txt   the commands and their flags
//	routes.txt     the page's routes, and what each answers
//	json.txt       the fields of each JSON that the program writes
//	schema.txt     the keys of a case file
//	summary.txt    the sheets and columns of a batch's summary
//	templates.txt  the kinds of document that print each template
//	files.zip      the cases and templates, an index store and a batch's output
//
// Only the recording needs git. The tests compare the working tree with those files.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const (
	// packageDir is this folder, from the root of the repository.
	packageDir  = "cmd/laudo/internal/released"
	snapshotDir = "testdata/release"
	commitFile  = "commit.txt"
	apiFile     = "api.go.txt"
	archiveFile = "files.zip"
)

// listings gives, by the name of its file, each part of the snapshot that is a listing.
var listings = map[string]func(*program) (listing, error){
	"commands.txt":  listCommands,
	"routes.txt":    listRoutes,
	"json.txt":      listJSON,
	"schema.txt":    listSchema,
	"summary.txt":   listSummary,
	"templates.txt": listTemplates,
}

func main() {
	if len(os.Args) != 2 || os.Args[1] == "" {
		fmt.Fprintln(os.Stderr, "usage: make released COMMIT=NAME")
		os.Exit(2)
	}
	if err := record(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func record(revision string) error {
	if _, err := os.Stat(packageDir); err != nil {
		return errors.New("run this command from the root of the repository")
	}
	out, err := output(exec.Command("git", "rev-parse", "--verify", "--end-of-options", revision+"^{commit}"))
	if err != nil {
		return err
	}
	commit := strings.TrimSpace(string(out))
	scratch, err := os.MkdirTemp("", "released")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	source := filepath.Join(scratch, "source")
	if err := export(commit, source); err != nil {
		return err
	}
	p, err := build(source, scratch, commit[:7])
	if err != nil {
		return err
	}
	files, err := snapshot(p)
	if err != nil {
		return err
	}
	files[commitFile] = []byte(commit + "\n")
	return writeFiles(filepath.Join(packageDir, snapshotDir), files)
}

// export writes the files of a commit to a new folder.
func export(commit, dir string) error {
	archive, err := output(exec.Command("git", "archive", "--format=zip", commit))
	if err != nil {
		return err
	}
	return unpack(archive, dir)
}

// snapshot describes a program, by the names of the snapshot's files.
func snapshot(p *program) (map[string][]byte, error) {
	archive, err := recordFiles(p)
	if err != nil {
		return nil, err
	}
	api, err := declareAPI(p.module)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{archiveFile: archive, apiFile: api}
	for name, list := range listings {
		l, err := list(p)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		files[name] = []byte(l.String())
	}
	return files, nil
}
