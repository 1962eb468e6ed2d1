// Package output writes a set of files whole and together, or not at all, and
// never loses one that the user made. Its errors are in Portuguese.
package output

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"

	"laudo/cases/disk"
	"laudo/cmd/laudo/internal/interrupt"
)

// File is a file to write.
type File struct {
	Path string
	Data []byte
	// keepAs, if not empty, is the path that the file now at Path moves to.
	keepAs string
}

// Write puts the files in place, creating their folders. If one cannot be
// written or replaced, or the context ends first, all stay as they were.
func Write(ctx context.Context, files []File) error {
	return write(ctx, files, os.Rename, func() {})
}

// move is a rename, made for the sake of the file at target.
type move struct{ from, to, target string }

// write calls staged once every file is on the disk under a temporary name.
//
// All the old files then leave their names before any new one takes its own. So
// at no instant, even if the process is killed, is a new file beside an old one.
func write(ctx context.Context, files []File, rename func(from, to string) error, staged func()) error {
	defer interrupt.Hold()()
	var leaving, arriving []move
	var temporaries []string
	defer func() {
		for _, name := range temporaries {
			_ = os.Remove(name) // what stays is swept by a later run
		}
	}()
	temporaryFor := func(f File) string {
		name := temporaryPath(filepath.Dir(f.Path))
		temporaries = append(temporaries, name)
		return name
	}
	for _, f := range files {
		exists, err := checkTarget(f.Path)
		if err != nil {
			return explain(f.Path, err)
		}
		name := temporaryFor(f)
		if err := create(ctx, name, f.Data); err != nil {
			return explain(f.Path, err)
		}
		arriving = append(arriving, move{name, f.Path, f.Path})
		switch {
		case exists && f.keepAs != "":
			leaving = append(leaving, move{f.Path, f.keepAs, f.Path})
		case exists && len(files) > 1: // a file alone is replaced in one step
			leaving = append(leaving, move{f.Path, temporaryFor(f), f.Path})
		}
	}
	staged()
	return moveAll(ctx, slices.Concat(leaving, arriving), rename)
}

// checkTarget reports whether something is at a path, and refuses a folder or a read-only file.
func checkTarget(path string) (exists bool, err error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return false, err
	}
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return false, nil
	case err != nil:
		return false, err
	case info.IsDir():
		return true, syscall.EISDIR
	case !info.Mode().IsRegular():
		return true, nil
	}
	old, err := os.OpenFile(path, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrPermission) {
		return true, err
	}
	_ = old.Close() // any other failure, such as a file in use, is for the rename to meet
	return true, nil
}

func create(ctx context.Context, path string, data []byte) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	out, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = out.Write(data)
	return errors.Join(err, flush(out), out.Close(), ctx.Err())
}

// flush makes a file's content outlast a power cut, on the disks that can promise it.
func flush(f *os.File) error {
	err := f.Sync()
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}

// moveAll makes the moves in order, and takes them back if one fails.
func moveAll(ctx context.Context, moves []move, rename func(from, to string) error) error {
	for i, m := range moves {
		err := disk.Retry(ctx, func() error { return rename(m.from, m.to) })
		if err == nil {
			continue
		}
		err = explain(m.target, err)
		if !takeBack(context.WithoutCancel(ctx), moves[:i], rename) {
			return fmt.Errorf("%w. Os arquivos anteriores não puderam ser repostos; se algum tinha sido editado, está na mesma pasta, com (anterior) no nome", err)
		}
		if len(moves) > 1 && ctx.Err() == nil {
			return fmt.Errorf("%w. Nenhum dos arquivos foi alterado", err)
		}
		return err
	}
	return nil
}

// takeBack stops at its first failure, since to go on would put old files beside a new one.
func takeBack(ctx context.Context, made []move, rename func(from, to string) error) bool {
	for _, m := range slices.Backward(made) {
		if disk.Retry(ctx, func() error { return rename(m.to, m.from) }) != nil {
			return false
		}
	}
	return true
}

// explain wraps the error without printing it, since its own text is in English.
func explain(path string, err error) error {
	if errors.Is(err, context.Canceled) {
		return Interrupted(err)
	}
	return fmt.Errorf("%s: não foi possível gravar: %s; %s%.0w", path, disk.Reason(err), disk.Remedy(err), err)
}

// Interrupted words the error of a context that ended before anything was written.
func Interrupted(err error) error { return fmt.Errorf("interrompido; nada foi gravado%.0w", err) }
