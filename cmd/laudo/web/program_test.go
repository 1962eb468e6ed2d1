package web

import (
	"archive/zip"
	"bufio"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
)

var buildDir string

func TestMain(m *testing.M) {
	var err error
	if buildDir, err = os.MkdirTemp("", "laudo-web-"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(buildDir)
	m.Run()
}

var build = sync.OnceValues(func() ([]byte, error) {
	return exec.Command("go", "build", "-o", filepath.Join(buildDir, "laudo.exe"), "laudo/cmd/laudo").CombinedOutput()
})

// laudo prepares a run of the real program, with no series but the embedded ones.
func laudo(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	if out, err := build(); err != nil {
		t.Fatalf("go build: %v\n%s", err, out)
	}
	cmd := exec.CommandContext(t.Context(), filepath.Join(buildDir, "laudo.exe"), args...)
	cmd.Env = append(os.Environ(), "LAUDO_DADOS="+t.TempDir())
	return cmd
}

func output(t *testing.T, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	cmd := laudo(t, args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("laudo %v: %v\n%s", args, err, &complaints)
	}
	return string(out)
}

var printedAddress = regexp.MustCompile(`http://127\.0\.0\.1:(\d+)/`)

// program is a run of laudo web.
type program struct {
	address, port string
	stop          func()
}

func startProgram(t *testing.T, port string) program {
	t.Helper()
	cmd := laudo(t, "web", "--porta", port, "--sem-navegador")
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	stop := func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	}
	t.Cleanup(stop)
	line, _ := bufio.NewReader(out).ReadString('\n')
	match := printedAddress.FindStringSubmatch(line)
	if match == nil {
		t.Fatalf("laudo web printed %q", line)
	}
	return program{address: match[0], port: match[1], stop: stop}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func writeFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func unzip(t *testing.T, path, dir string) {
	t.Helper()
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	for _, f := range archive.File {
		content, err := fs.ReadFile(archive, f.Name)
		if err == nil {
			err = os.WriteFile(filepath.Join(dir, f.Name), content, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

// need skips a test for want of a program, unless CI=true: there that would hide a fault.
func need(t *testing.T, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	switch {
	case err != nil && os.Getenv("CI") == "true":
		t.Fatalf("%s is required when CI=true: %v", program, err)
	case err != nil:
		t.Skipf("%s is not installed", program)
	}
	return path
}
