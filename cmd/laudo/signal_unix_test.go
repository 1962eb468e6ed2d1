//go:build unix

package main

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"laudo/cmd/laudo/internal/bench/unit"
)

// process prepares a run of the program as a process of its own.
func process(t *testing.T, args string) (*exec.Cmd, *strings.Builder) {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), self, strings.Fields(args)...)
	cmd.Env, cmd.Stderr = append(os.Environ(), asProgram+"=1"), &stderr
	return cmd, &stderr
}

func startProcess(t *testing.T, cmd *exec.Cmd) {
	t.Helper()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
}

// pressCtrlC returns the exit status of a process, which must end within a second.
func pressCtrlC(t *testing.T, cmd *exec.Cmd) int {
	t.Helper()
	start := time.Now()
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	_ = cmd.Wait() // the status tells
	if took := time.Since(start); took > time.Second {
		t.Errorf("%s took %s to stop", cmd.Args[1:], took)
	}
	return cmd.ProcessState.ExitCode()
}

// namedPipe makes a file that shows when the program opens it: the function
// returned waits for that, and gives the end to write to.
func namedPipe(t *testing.T, path string) func() *os.File {
	t.Helper()
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	return func() *os.File {
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { f.Close() })
		return f
	}
}

func waitForFile(t *testing.T, path string) {
	t.Helper()
	for start := time.Now(); time.Since(start) < time.Minute; time.Sleep(2 * time.Millisecond) {
		if _, err := os.Stat(path); err == nil {
			return
		}
	}
	t.Fatal(path, "was not written")
}

// slowCase takes some seconds, and fits the budget of a document.
func slowCase() []byte { return unit.LatePayments(25_000) }

func TestCtrlCStopsALargeCase(t *testing.T) {
	for _, command := range []string{"gerar", "calcular", "validar"} {
		t.Chdir(t.TempDir())
		opened := namedPipe(t, "caso.yaml")
		cmd, stderr := process(t, command+" caso.yaml")
		startProcess(t, cmd)
		file := opened()
		if _, err := file.Write(slowCase()); err != nil {
			t.Fatal(err)
		}
		file.Close()
		time.Sleep(100 * time.Millisecond)
		if status := pressCtrlC(t, cmd); status != atFault {
			t.Errorf("%s: exit %d", command, status)
		}
		contains(t, stderr.String(), "interrompido; nada foi gravado")
		folderHolds(t, ".", "caso.yaml")
	}
}

func TestCtrlCStopsACommandThatIsStuck(t *testing.T) {
	t.Chdir(t.TempDir())
	opened := namedPipe(t, "serie.csv")
	cmd, stderr := process(t, "indices importar inpc serie.csv")
	startProcess(t, cmd)
	opened()
	if status := pressCtrlC(t, cmd); status != atFault {
		t.Errorf("exit %d", status)
	}
	contains(t, stderr.String(), "interrompid")
}

func TestCtrlCStopsThePage(t *testing.T) {
	cmd, _ := process(t, "web --porta 0 --sem-navegador")
	stdout, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	startProcess(t, cmd)
	if _, err := bufio.NewReader(stdout).ReadString('\n'); err != nil {
		t.Fatal(err)
	}
	if status := pressCtrlC(t, cmd); status != done {
		t.Errorf("exit %d", status)
	}
}

func TestStoppedBatchKeepsItsProgress(t *testing.T) {
	for _, killed := range []bool{false, true} {
		t.Chdir(t.TempDir())
		makeFolder(t, "casos")
		for i := 1; i <= 4; i++ {
			save(t, fmt.Sprintf("casos/%d.yaml", i), loanOf(1000*i))
		}
		save(t, "casos/5.yaml", string(slowCase()))
		const args = "lote casos --formatos json"
		cmd, stderr := process(t, args)
		cmd.Env = append(cmd.Env, "GOMAXPROCS=1") // so that the cases go in order
		startProcess(t, cmd)
		waitForFile(t, "saida/4.json")
		if killed {
			_ = cmd.Process.Kill()
			_ = cmd.Wait()
		} else {
			pressCtrlC(t, cmd)
			contains(t, stderr.String(), "interrompido")
		}
		save(t, "casos/4.yaml", loanOf(9000))
		save(t, "casos/5.yaml", loanOf(5000))
		contains(t, succeed(t, strings.Fields(args)...), "2 gerados, 3 sem mudança")
		folderHolds(t, "saida", "1.json", "2.json", "3.json", "4.json", "5.json", "resumo.xlsx")
	}
}

func TestClosedPipeIsExitOneAndSilent(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	cmd, stderr := process(t, "esquema")
	cmd.Stdout = writer
	_ = cmd.Run() // the status tells
	if cmd.ProcessState.ExitCode() != atFault || stderr.Len() > 0 {
		t.Errorf("%s\n%s", cmd.ProcessState, stderr)
	}
}
