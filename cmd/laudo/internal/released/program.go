package main

import (
	"bytes"
	_ "embed" // for the probe
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// program is one version of laudo: its sources, and a binary built from them.
type program struct {
	module  *module
	binary  string
	scratch string // where it runs
	files   string // the folder that files.zip holds
}

// probe is compiled into the binary, which can then list its own commands.
//
//go:embed testdata/probe.go.txt
var probe []byte

// build compiles the sources in a folder, and writes only under scratch. Both paths are absolute.
func build(source, scratch, version string) (*program, error) {
	m, err := loadModule(source)
	if err != nil {
		return nil, err
	}
	p := &program{module: m, binary: filepath.Join(scratch, "laudo.exe"), scratch: scratch, files: filepath.Join(scratch, "files")}
	overlay, err := json.Marshal(map[string]map[string]string{
		"Replace": {filepath.Join(source, "cmd", "laudo", "released_probe.go"): filepath.Join(scratch, "probe.go")},
	})
	if err != nil {
		return nil, err
	}
	if err := writeFiles(scratch, map[string][]byte{"probe.go": probe, "overlay.json": overlay}); err != nil {
		return nil, err
	}
	cmd := exec.Command("go", "build", "-buildvcs=false", "-overlay", filepath.Join(scratch, "overlay.json"),
		"-ldflags", "-s -w -X laudo/cmd/laudo/internal/job.release="+version, "-o", p.binary, "./cmd/laudo")
	cmd.Dir = source
	_, err = output(cmd)
	return p, err
}

// command runs the binary in a folder, whose subfolder storeDir stands for the user's data.
func (p *program) command(dir string, args ...string) *exec.Cmd {
	cmd := exec.Command(p.binary, args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "LAUDO_DADOS="+filepath.Join(dir, storeDir))
	return cmd
}

// run returns the standard output of a command that has no index store.
func (p *program) run(args ...string) ([]byte, error) { return output(p.command(p.scratch, args...)) }

// newDir returns an empty folder.
func (p *program) newDir() (string, error) { return os.MkdirTemp(p.scratch, "run") }

// output is cmd.Output with the command's complaint in the error.
func output(cmd *exec.Cmd) ([]byte, error) {
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%v: %w\n%s", cmd.Args, err, &stderr)
	}
	return out, nil
}
