package main

import (
	"errors"
	"fmt"
	"io"
	"syscall"

	"laudo/cases/disk"
)

// checkedWriter remembers its first failure and writes nothing after it, so
// that no command need check what it prints.
type checkedWriter struct {
	out io.Writer
	err error
}

func (w *checkedWriter) Write(data []byte) (n int, err error) {
	if w.err == nil {
		n, w.err = w.out.Write(data)
	}
	return n, w.err
}

// complain tells of the failure, unless the reader just had enough, as head does.
func (w *checkedWriter) complain(stderr io.Writer) {
	if !errors.Is(w.err, syscall.EPIPE) {
		fmt.Fprintln(stderr, "não foi possível escrever na saída padrão: "+disk.Reason(w.err))
	}
}
