// Command dist builds the archives that users download, and their checksums. It
// runs from the top of the repository. One commit and toolchain give the same bytes.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

const allTargets = "windows/amd64 windows/arm64 darwin/amd64 darwin/arm64 linux/amd64 linux/arm64"

func main() {
	version := flag.String("version", "", "what laudo --version says")
	targets := flag.String("targets", "", "`list` of system/architecture (default "+allTargets+")")
	out := flag.String("out", "dist", "`folder` of the archives")
	flag.Parse()
	if *targets == "" {
		*targets = allTargets
	}
	if err := release(*version, strings.Fields(*targets), *out); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func release(version string, targets []string, out string) error {
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(version) {
		return errors.New("name the release with letters, digits, dots and dashes: make dist VERSION=v1.0.0")
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums []byte
	for _, target := range targets {
		system, arch, _ := strings.Cut(target, "/")
		files, err := contents(version, system, arch)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		folder := strings.Join([]string{"laudo", version, strings.Replace(system, "darwin", "macos", 1), arch}, "-")
		name, pack := folder+".tar.gz", packTar
		if system == "windows" {
			name, pack = folder+".zip", packZip
		}
		archive, err := pack(folder, files)
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o666); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums, 0o666)
}

// goFor runs the go command for a target, without cgo, and returns what it printed.
func goFor(system, arch string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch), os.Stderr
	out, err := cmd.Output()
	return string(out), err
}

func build(version, system, arch string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "laudo-dist-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	binary := filepath.Join(dir, "laudo")
	linker := "-s -w -X laudo/cmd/laudo/internal/job.release=" + version
	if _, err := goFor(system, arch, "build", "-trimpath", "-ldflags", linker, "-o", binary, "./cmd/laudo"); err != nil {
		return nil, err
	}
	return os.ReadFile(binary)
}
