// Package output writes files whole or not at all.
package output

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"
)

// File is a file to write.
type File struct {
	Path string
	Data []byte
}

// Write puts the files in place, creating their folders. All are written under
// temporary names before any is renamed, so a full disk, an interrupt or a
// workbook open in Excel leaves the earlier files as they were. Its error is in Portuguese.
func Write(ctx context.Context, files []File) error {
	temporary := make([]string, 0, len(files))
	defer func() {
		for _, name := range temporary {
			_ = os.Remove(name) // gone already when all went well
		}
	}()
	for _, f := range files {
		name := filepath.Join(filepath.Dir(f.Path), temporaryPrefix+rand.Text()[:10]+temporarySuffix)
		temporary = append(temporary, name)
		if err := stage(f, name); err != nil {
			return explain(f.Path, err)
		}
	}
	if err := ctx.Err(); err != nil {
		return fmt.Errorf("interrompido; nada foi gravado%.0w", err)
	}
	for i, f := range files {
		if err := os.Rename(temporary[i], f.Path); err != nil {
			return explain(f.Path, err)
		}
	}
	return nil
}

const temporaryPrefix, temporarySuffix = ".laudo-", ".tmp"

// Sweep removes from a folder the temporary files of a Write whose process was
// killed. Recent ones may belong to a process that still runs, and stay.
func Sweep(folder string) {
	entries, _ := os.ReadDir(folder) // a folder not yet made has none
	for _, e := range entries {
		if !strings.HasPrefix(e.Name(), temporaryPrefix) || !strings.HasSuffix(e.Name(), temporarySuffix) {
			continue
		}
		if info, err := e.Info(); err == nil && time.Since(info.ModTime()) > time.Minute {
			_ = os.Remove(filepath.Join(folder, e.Name())) // it is only litter
		}
	}
}

var errFolder = errors.New("já existe uma pasta com esse nome")

func stage(f File, name string) error {
	if err := os.MkdirAll(filepath.Dir(f.Path), 0o777); err != nil {
		return err
	}
	// Windows cannot replace a file that another program holds; better to learn it now.
	if info, err := os.Lstat(f.Path); err == nil && info.IsDir() {
		return errFolder
	} else if err == nil && info.Mode().IsRegular() {
		old, err := os.OpenFile(f.Path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		_ = old.Close() // nothing was written
	}
	out, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = out.Write(f.Data)
	return errors.Join(err, out.Close())
}

// Windows' own codes for a file in use and for a full disk.
const (
	sharingViolation syscall.Errno = 32
	lockViolation    syscall.Errno = 33
	handleDiskFull   syscall.Errno = 39
	diskFull         syscall.Errno = 112
)

// DiskFull reports whether a write failed for want of space.
func DiskFull(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || onWindows(err, diskFull, handleDiskFull)
}

func onWindows(err error, a, b syscall.Errno) bool {
	return runtime.GOOS == "windows" && (errors.Is(err, a) || errors.Is(err, b))
}

func explain(path string, err error) error {
	var reason string
	switch {
	case DiskFull(err):
		reason = "o disco está cheio; libere espaço e repita o comando"
	case onWindows(err, sharingViolation, lockViolation):
		reason = "o arquivo está aberto em outro programa (Excel, Word ou o leitor de PDF); feche-o e repita o comando"
	case errors.Is(err, fs.ErrPermission):
		reason = "sem permissão; feche o arquivo, se estiver aberto, ou escolha outra pasta"
	case errors.Is(err, syscall.ENOTDIR), errors.Is(err, fs.ErrExist):
		reason = "parte do caminho é um arquivo, não uma pasta; escolha outra pasta"
	case errors.Is(err, syscall.ENAMETOOLONG):
		reason = "o nome é longo demais"
	default:
		reason = err.Error()
	}
	return fmt.Errorf("%s: não foi possível gravar: %s%.0w", path, reason, err)
}
