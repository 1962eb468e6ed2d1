package store

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"laudo/cases/disk"
	"laudo/engine/fault"
)

// lockWait bounds the wait for another writer. A writer holds the lock only
// while it merges and writes, never while it downloads.
var lockWait = 10 * time.Second

// Change reads the store under its lock, lets edit change it, and replaces the
// file in one rename. If anything fails, the file is as it was.
func Change(ctx context.Context, dir string, edit func(*Store) error) error {
	if dir == "" {
		return fault.Fault{Code: fault.StoreWithoutFolder, Message: "não há pasta de dados do usuário onde guardar os índices. Indique uma em LAUDO_DADOS"}
	}
	lockFile, err := lock(ctx, dir)
	if err != nil {
		return err
	}
	defer lockFile.Close()
	s, err := Read(dir)
	if err != nil {
		return err
	}
	if err := edit(s); err != nil || !s.changed {
		return err
	}
	data, err := s.bytes()
	if err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	err = replace(ctx, s.path, data)
	if err != nil && !errors.Is(err, ctx.Err()) {
		return unwritable(dir, err)
	}
	return err
}

// lock takes the system's lock on a file beside the store. Closing the file
// releases it, and so does the death of the process: no lock is ever stale.
func lock(ctx context.Context, dir string) (*os.File, error) {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return nil, unwritable(dir, err)
	}
	f, err := os.OpenFile(filepath.Join(dir, "indices.lock"), os.O_CREATE|os.O_RDWR, 0o644)
	if err != nil {
		return nil, unwritable(dir, err)
	}
	giveUp := time.After(lockWait)
	for {
		locked, err := tryLock(f)
		if locked {
			return f, nil
		}
		if err != nil {
			f.Close()
			return nil, unwritable(dir, err)
		}
		select {
		case <-time.After(20 * time.Millisecond):
		case <-ctx.Done():
			f.Close()
			return nil, ctx.Err()
		case <-giveUp:
			f.Close()
			return nil, fault.Fault{Place: fault.Place{File: dir}, Code: fault.StoreInUse,
				Message: "outra atualização dos índices está gravando nesta pasta. Espere que termine e repita o comando"}
		}
	}
}

// replace writes path through a temporary file. The lock makes a fixed name
// safe, and the next write reuses a file that a killed process left behind.
func replace(ctx context.Context, path string, data []byte) error {
	temporary := path + ".novo"
	f, err := os.Create(temporary)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Sync(), f.Close()); err == nil {
		err = disk.Retry(ctx, func() error { return os.Rename(temporary, path) })
	}
	if err != nil {
		os.Remove(temporary)
	}
	return err
}

func unwritable(dir string, err error) error {
	return fault.Fault{Place: fault.Place{File: dir}, Code: fault.StoreNotWritten,
		Message: fmt.Sprintf("não foi possível gravar os índices (%s). Confira a pasta e o espaço em disco, ou indique outra em LAUDO_DADOS", disk.Reason(err))}
}
