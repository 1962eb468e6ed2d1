package extract

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strconv"
	"sync"
	"testing"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"laudo/cases/internal/datadir"
)

// compiled is PDFium as machine code, made when the first PDF is read.
var compiled = sync.OnceValues(func() (pdfium.Pool, error) { return compile(cacheDir()) })

// cacheDir is where the machine code is kept between runs. Tests share a folder that is not the user's.
func cacheDir() string {
	if testing.Testing() {
		return filepath.Join(os.TempDir(), "laudo-test-pdfium-"+strconv.Itoa(os.Getuid()))
	}
	if dir := datadir.Path(); dir != "" {
		return filepath.Join(dir, "leitor-de-pdf")
	}
	return ""
}

// compile starts the runtime. A cache that is damaged is made again, and one that cannot be written is done without.
func compile(dir string) (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(maxMemory >> 16).
		WithCloseOnContextDone(true) // or a loop in PDFium could not be stopped
	if dir == "" || !dropDamaged(dir) {
		return start(config)
	}
	cache, err := wazero.NewCompilationCacheWithDir(dir)
	if err != nil {
		return start(config)
	}
	pool, err := start(config.WithCompilationCache(cache))
	if err != nil {
		// If it was the writing that failed, the code is still in memory, and this takes no time.
		dropAll(dir)
		if pool, err = start(config.WithCompilationCache(cache)); err != nil {
			return start(config)
		}
	}
	if sealNew(dir) {
		debug.FreeOSMemory() // compiling takes far more than reading
	}
	return pool, nil
}

func start(config wazero.RuntimeConfig) (pdfium.Pool, error) {
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), min(runtime.GOMAXPROCS(0), 4)),
		MaxTotal:      -1,
		RuntimeConfig: config,
		FSConfig:      wazero.NewFSConfig(), // empty: with none, the whole disk is mounted
		Stdout:        io.Discard,
		Stderr:        io.Discard,
	})
}
