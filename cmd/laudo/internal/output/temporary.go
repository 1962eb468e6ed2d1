package output

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"
)

const temporaryPrefix, temporarySuffix = ".laudo-", ".tmp"

// machinePrefix starts the temporary names made on this computer, since a folder may be shared.
var machinePrefix = sync.OnceValue(func() string {
	host, _ := os.Hostname() // with no name, computers are just not told apart
	return temporaryPrefix + Digest([]byte(host))[:8] + "-"
})

// temporaryPath names the process, so that Sweep can tell whether the file is still wanted.
func temporaryPath(folder string) string {
	return filepath.Join(folder, fmt.Sprintf("%s%d-%s%s", machinePrefix(), os.Getpid(), rand.Text()[:10], temporarySuffix))
}

// Sweep removes from a folder the temporary files of processes that were
// killed. It must be called before this process writes there.
func Sweep(folder string) {
	entries, _ := os.ReadDir(folder) // a folder not yet made has none
	for _, e := range entries {
		if strings.HasPrefix(e.Name(), temporaryPrefix) && strings.HasSuffix(e.Name(), temporarySuffix) && abandoned(e) {
			_ = os.Remove(filepath.Join(folder, e.Name())) // it is only litter
		}
	}
}

// abandoned judges a file of this computer by its process, and any other by its age.
func abandoned(e fs.DirEntry) bool {
	rest, local := strings.CutPrefix(e.Name(), machinePrefix())
	number, _, _ := strings.Cut(rest, "-")
	if pid, err := strconv.Atoi(number); local && err == nil {
		return pid == os.Getpid() || !running(pid)
	}
	info, err := e.Info()
	return err == nil && time.Since(info.ModTime()) > time.Minute
}

// running relies on FindProcess on Windows, and on the null signal elsewhere.
func running(pid int) bool {
	process, err := os.FindProcess(pid)
	if err != nil {
		return errors.Is(err, fs.ErrPermission)
	}
	defer func() { _ = process.Release() }()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
