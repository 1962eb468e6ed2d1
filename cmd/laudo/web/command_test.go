package web

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"

	"laudo/cmd/laudo/internal/usage"
)

// start runs the command until the test ends or stop is called, and returns the address that it opened.
func start(t *testing.T, usual int, args ...string) (address string, stop func() error) {
	t.Helper()
	opened, ended := make(chan string, 1), make(chan error, 1)
	cmd := command(usual, func(address string) error { opened <- address; return nil })
	cmd.SetArgs(append([]string{}, args...))
	cmd.SetOut(io.Discard)
	cmd.SetErr(io.Discard)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		ended <- cmd.ExecuteContext(ctx)
		close(ended)
		close(opened)
	}()
	stop = func() error { cancel(); return <-ended }
	t.Cleanup(func() { _ = stop() })
	return <-opened, stop
}

func portOf(t *testing.T, address string) int {
	t.Helper()
	match := printedAddress.FindStringSubmatch(address)
	if match == nil {
		t.Fatalf("%q is not an address of the loopback", address)
	}
	number, _ := strconv.Atoi(match[1])
	return number
}

func TestASecondRunOpensTheSamePage(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("LAUDO_DADOS", dir)
	first, stop := start(t, 0)
	number := portOf(t, first)
	if second, end := start(t, number); second != first || end() != nil {
		t.Errorf("the second run opened %q, want %q", second, first)
	}
	reply, err := http.Get(first)
	if err != nil {
		t.Fatal(err)
	}
	defer reply.Body.Close()
	if line, _ := bufio.NewReader(reply.Body).ReadString('\n'); line != "<!doctype html>\n" {
		t.Errorf("the page starts with %q", line)
	}
	if err := stop(); err != nil || (port{number: number, dataDir: dir}).marked() {
		t.Errorf("the first run ended with %v, or left its marker", err)
	}
}

func TestATakenPort(t *testing.T) {
	t.Setenv("LAUDO_DADOS", t.TempDir())
	stranger, err := net.Listen("tcp4", loopback+":0")
	if err != nil {
		t.Fatal(err)
	}
	defer stranger.Close()
	taken := stranger.Addr().(*net.TCPAddr).Port
	if address, _ := start(t, taken); portOf(t, address) <= taken {
		t.Errorf("with the usual port taken it opened %s", address)
	}
	if _, stop := start(t, 0, "--porta", strconv.Itoa(taken)); !strings.Contains(stop().Error(), "ocupada") {
		t.Error("a port that was asked for must not be swapped")
	}
	if _, stop := start(t, 0, "--porta", "70000"); !errors.As(stop(), new(usage.Error)) {
		t.Error("a port that does not exist is wrong usage")
	}
}

func TestItListensOnTheLoopbackOnly(t *testing.T) {
	p, err := claim(0, false, "")
	if err != nil {
		t.Fatal(err)
	}
	defer p.release()
	if address := p.listener.Addr().(*net.TCPAddr); !address.IP.IsLoopback() {
		t.Errorf("it listens on %v", address)
	}
}

func TestDoubleClick(t *testing.T) {
	for _, c := range []struct {
		args, want     []string
		clicked, waits bool
		status         int
	}{
		{clicked: true, want: []string{"web"}},
		{clicked: true, want: []string{"web"}, status: 1, waits: true},
		{clicked: true, args: []string{"web", "--porta", "9000"}, want: []string{"web", "--porta", "9000"}},
		{status: 2},
	} {
		var got []string
		waited := false
		status := launch(c.args, c.clicked, func(args []string) int { got = args; return c.status }, func() { waited = true })
		if !slices.Equal(got, c.want) || waited != c.waits || status != c.status {
			t.Errorf("%+v: ran %q, waited %v, status %d", c, got, waited, status)
		}
	}
}
