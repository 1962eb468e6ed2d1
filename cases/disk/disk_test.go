package disk

import (
	"context"
	"errors"
	"io/fs"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"
	"time"
)

func failure(code syscall.Errno) error { return &fs.PathError{Op: "open", Path: "a.pdf", Err: code} }

func TestErrorsAreKnownByTheirCodes(t *testing.T) {
	for system, wants := range map[string]map[syscall.Errno]string{
		"linux": {
			syscall.ENOSPC: "cheio", syscall.EDQUOT: "cota", syscall.EROFS: "somente de leitura", syscall.EACCES: "permissão",
			syscall.ENAMETOOLONG: "longo", syscall.ENOTDIR: "não uma pasta", syscall.EIO: "falhou", syscall.EMFILE: "arquivos demais",
			syscall.EBUSY: "outro programa", 9999: "erro 9999 do sistema",
		},
		"windows": {
			112: "cheio", 1295: "cota", 19: "somente de leitura", 5: "permissão", 206: "longo", 267: "não uma pasta",
			1117: "falhou", 4: "arquivos demais", 32: "outro programa", 9999: "erro 9999 do sistema",
		},
	} {
		for code, want := range wants {
			if got := classify(failure(code), system).reason; !strings.Contains(got, want) {
				t.Errorf("%s, code %d: %q, want %q", system, uintptr(code), got, want)
			}
		}
	}
	if worded := errors.New("no space left on device"); Full(worded) || strings.Contains(Reason(worded), "space") {
		t.Errorf("an error with no code gives %q", Reason(worded))
	}
	if !Full(failure(syscall.EDQUOT)) || Full(failure(syscall.EIO)) || Full(nil) {
		t.Error("Full is wrong")
	}
	if !held(failure(5), "windows") || !held(failure(32), "windows") || held(failure(112), "windows") || held(failure(syscall.EACCES), "linux") {
		t.Error("held is wrong")
	}
}

func TestRetryWaitsOnlyForAFileInUse(t *testing.T) {
	for name, c := range map[string]struct {
		code              syscall.Errno
		lasts, stop, took time.Duration
		want              error
	}{
		"released":    {syscall.EBUSY, time.Second, time.Hour, time.Second, nil},
		"kept":        {syscall.EBUSY, time.Hour, time.Hour, 2 * time.Second, syscall.EBUSY},
		"interrupted": {syscall.EBUSY, time.Hour, 70 * time.Millisecond, 70 * time.Millisecond, context.DeadlineExceeded},
		"full":        {syscall.ENOSPC, time.Hour, time.Hour, 0, syscall.ENOSPC},
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithTimeout(t.Context(), c.stop)
			defer cancel()
			start := time.Now()
			err := Retry(ctx, func() error {
				if time.Since(start) < c.lasts {
					return failure(c.code)
				}
				return nil
			})
			if !errors.Is(err, c.want) || time.Since(start) != c.took {
				t.Errorf("%s: %v after %s", name, err, time.Since(start))
			}
		})
	}
}
