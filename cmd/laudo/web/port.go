package web

import (
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strconv"
)

const (
	loopback = "127.0.0.1"
	// sparePorts are tried in order, so that a port that is always taken always leads to the same other.
	sparePorts = 10
)

// port is where the page is served.
type port struct {
	number   int
	listener net.Listener // nil if another run of the program already serves there
	dataDir  string
}

// claim listens on a port of the loopback. If it is taken and flexible is set,
// claim settles for a page that is already open, or else for a spare port.
func claim(number int, flexible bool, dataDir string) (port, error) {
	for p := (port{number: number, dataDir: dataDir}); ; p.number++ {
		listener, err := net.Listen("tcp4", net.JoinHostPort(loopback, strconv.Itoa(p.number)))
		switch {
		case err == nil:
			p.listener, p.number = listener, listener.Addr().(*net.TCPAddr).Port
			p.mark()
			return p, nil
		case flexible && p.marked():
			return p, nil
		case !flexible || p.number == number+sparePorts:
			return port{}, fmt.Errorf("a porta %d está ocupada ou não é permitida; feche o programa que a usa ou escolha outra com --porta", number)
		}
	}
}

func (p port) address() string { return fmt.Sprintf("http://%s:%d/", loopback, p.number) }

// marker is an empty file that exists while the page is served. By it a second
// double click tells this program from another, without talking to a stranger.
func (p port) marker() string { return filepath.Join(p.dataDir, fmt.Sprintf("pagina-%d", p.number)) }

// mark may fail: a second run then takes a spare port.
func (p port) mark() {
	if p.dataDir != "" && os.MkdirAll(p.dataDir, 0o755) == nil {
		_ = os.WriteFile(p.marker(), nil, 0o644)
	}
}

func (p port) marked() bool {
	_, err := os.Stat(p.marker())
	return p.dataDir != "" && err == nil
}

func (p port) release() {
	if p.listener == nil {
		return
	}
	_ = p.listener.Close()
	if p.dataDir != "" {
		_ = os.Remove(p.marker())
	}
}
